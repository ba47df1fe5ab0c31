beplan_add_layer(analysis .)
target_link_libraries(beplan_analysis PUBLIC beplan_data)
