beplan_add_layer(data .)
target_link_libraries(beplan_data PUBLIC beplan_design beplan_files)
