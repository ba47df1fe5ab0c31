file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(beplan-cli ${cli_sources})
target_link_libraries(beplan-cli PRIVATE beplan_study CLI11::CLI11)
target_precompile_headers(beplan-cli PRIVATE <QCoreApplication> <QLocale> <functional> <map> <variant>)
if(NOT MSVC)
  # Nothing here is hot, and CLI11 is slow to optimise.
  target_compile_options(beplan-cli PRIVATE -O1)
endif()

add_executable(beplan WIN32 MACOSX_BUNDLE gui/main.cpp)
target_link_libraries(beplan PRIVATE beplan_ui beplan_resources)
