beplan_add_layer(input .)
target_link_libraries(beplan_input PUBLIC beplan_numerics)
