find_package(Qt6 REQUIRED COMPONENTS Test)

# One program a folder, and in it one CTest test for each file NAME_test.cpp.
function(beplan_add_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  string(REPLACE "/" "-" program test-${folder})
  add_executable(${program} ${sources} support/test_main.cpp)
  set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${program} PRIVATE Qt6::Test ${ARGN})
  target_compile_definitions(${program} PRIVATE BEPLAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                BEPLAN_BINARY_DIR="${PROJECT_BINARY_DIR}/bin")
  target_precompile_headers(${program} PRIVATE <QTest>)
  if(NOT MSVC)
    target_compile_options(${program} PRIVATE -O1)
  endif()
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${folder}/${name} COMMAND ${program} ${name})
    set_tests_properties(${folder}/${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
  endforeach()
endfunction()

beplan_add_tests(charts beplan_export Qt6::Charts PkgConfig::LIBZIP)
