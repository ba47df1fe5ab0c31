beplan_add_layer(study .)
target_link_libraries(beplan_study PUBLIC beplan_search beplan_analysis beplan_validation Qt6::Core)
target_compile_definitions(beplan_study PRIVATE BEPLAN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(beplan_study PRIVATE <QCoreApplication> <QLocale> <QPointF> <functional> <memory> <span> <variant>)
if(NOT MSVC)
  # The time is spent in the layers below.
  target_compile_options(beplan_study PRIVATE -O1)
endif()
