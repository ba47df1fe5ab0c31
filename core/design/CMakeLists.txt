beplan_add_layer(design .)
target_link_libraries(beplan_design PUBLIC beplan_input)
