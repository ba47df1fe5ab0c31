beplan_add_layer(exact .)
target_link_libraries(beplan_exact PUBLIC beplan_design)
