beplan_add_layer(charts .)
set_target_properties(beplan_charts PROPERTIES AUTOMOC ON)
target_link_libraries(beplan_charts PUBLIC beplan_study Qt6::Widgets PRIVATE Qt6::Charts)
target_precompile_headers(beplan_charts PRIVATE <QApplication> <QGraphicsView> <QPainter> <QPainterPath> <QTableView>)
