beplan_add_layer(validation .)
target_link_libraries(beplan_validation PUBLIC beplan_search)
