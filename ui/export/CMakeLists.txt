pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)

beplan_add_layer(export .)
set_target_properties(beplan_export PROPERTIES AUTOMOC ON)
target_link_libraries(beplan_export PUBLIC beplan_charts PRIVATE Qt6::Svg PkgConfig::XLSXWRITER PkgConfig::LIBZIP)
target_precompile_headers(beplan_export PRIVATE <QApplication> <QDialog> <QFileInfo> <QPainter>)
