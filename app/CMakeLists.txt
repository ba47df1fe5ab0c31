file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(beplan-cli ${cli_sources})
target_link_libraries(beplan-cli PRIVATE beplan_reports beplan_validation CLI11::CLI11)
target_precompile_headers(beplan-cli PRIVATE <QCoreApplication> <QLocale> <functional> <map> <variant>)
beplan_optimise_lightly(beplan-cli)

add_executable(beplan WIN32 MACOSX_BUNDLE gui/main.cpp)
target_link_libraries(beplan PRIVATE beplan_window beplan_resources)
