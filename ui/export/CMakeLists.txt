beplan_add_widget_layer(export)
target_link_libraries(beplan_export PUBLIC beplan_charts PRIVATE Qt6::Svg PkgConfig::LIBZIP)
