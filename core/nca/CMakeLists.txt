beplan_add_layer(nca .)
target_link_libraries(beplan_nca PUBLIC beplan_data)
