beplan_add_layer(study .)
target_link_libraries(beplan_study PUBLIC beplan_search Qt6::Core)
target_compile_definitions(beplan_study PRIVATE BEPLAN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(beplan_study PRIVATE <QCoreApplication> <QJsonObject> <QJsonArray> <QLocale> <functional>)
