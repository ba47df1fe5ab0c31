# The commands are a library, so that a test can read arguments as the program does.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(beplan_commands STATIC ${cli_sources})
target_link_libraries(beplan_commands PUBLIC beplan_reports beplan_validation)
target_precompile_headers(beplan_commands PRIVATE <QCoreApplication> <QLocale> <functional> <map> <variant>)
beplan_optimise_lightly(beplan_commands)

add_library(beplan_console STATIC console.cpp console.h)
target_include_directories(beplan_console PUBLIC ${PROJECT_SOURCE_DIR})

add_executable(beplan-cli cli/main.cpp)
target_link_libraries(beplan-cli PRIVATE beplan_commands beplan_console CLI11::CLI11)
beplan_prepare_for_windows(beplan-cli "BEplan command line")
beplan_optimise_lightly(beplan-cli)

add_executable(beplan WIN32 MACOSX_BUNDLE gui/main.cpp)
target_link_libraries(beplan PRIVATE beplan_window beplan_console beplan_resources)
beplan_prepare_for_windows(beplan BEplan)
