beplan_add_widget_layer(charts)
target_link_libraries(beplan_charts PUBLIC beplan_document Qt6::Widgets PRIVATE Qt6::Charts)
