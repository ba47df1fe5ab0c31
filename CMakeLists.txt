cmake_minimum_required(VERSION 3.22)
project(BEplan VERSION 2.0.0 DESCRIPTION "Planning of bioequivalence studies" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BEPLAN_TESTS "Build the tests and the benchmark" ON)
option(BEPLAN_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)
set(BEPLAN_LIGHT_OPTIMISATION -O1 CACHE STRING "How far the code outside the engines is optimised")
set(BEPLAN_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
# Eigen 5 turns down a request for 3.4, and 3.4 one for a range that ends in 5.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "BEplan needs Eigen 3.4 or later, not ${Eigen3_VERSION}")
endif()
find_package(hwy 1.0 REQUIRED CONFIG)
find_package(CLI11 2.1 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)

if(MSVC)
  add_compile_options(/W4 /utf-8 /permissive- $<$<BOOL:${BEPLAN_WARNINGS_AS_ERRORS}>:/WX>)
else()
  # No contraction into fused multiply-adds: one seed must give one result on every processor.
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off
                      -fno-math-errno $<$<BOOL:${BEPLAN_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports this for the payload of any empty std::optional (its bug 80635).
  add_compile_options(-Wno-maybe-uninitialized)
endif()
if(MINGW)
  # Every thread gets the stack that it has on Linux.
  add_link_options(LINKER:--stack,8388608)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC spills AVX registers with aligned moves, though Windows aligns the stack to 16 bytes only (its bug 54412).
  add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
endif()
if(BEPLAN_SANITIZERS)
  add_compile_options(-fsanitize=${BEPLAN_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${BEPLAN_SANITIZERS})
endif()

# A layer is a static library of every source below its folder. It may use the layers before it in core/CMakeLists.txt
# and ui/CMakeLists.txt, which scripts/check-layers enforces.
function(beplan_add_layer name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_library(beplan_${name} STATIC ${sources})
  target_include_directories(beplan_${name} PUBLIC ${PROJECT_SOURCE_DIR})
endfunction()

# For a target that only words, draws or wires what the engines compute, and is slow to optimise.
function(beplan_optimise_lightly target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE ${BEPLAN_LIGHT_OPTIMISATION})
  endif()
endfunction()

function(beplan_add_text_layer name)
  beplan_add_layer(${name} .)
  beplan_optimise_lightly(beplan_${name})
  target_precompile_headers(beplan_${name} PRIVATE <QCoreApplication> <QLocale> <QPointF> <functional> <memory> <span>
                            <variant>)
endfunction()

function(beplan_add_widget_layer name)
  beplan_add_layer(${name} .)
  beplan_optimise_lightly(beplan_${name})
  set_target_properties(beplan_${name} PROPERTIES AUTOMOC ON)
  target_precompile_headers(beplan_${name} PRIVATE <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QLabel>
                            <QLineEdit> <QPainter> <QPushButton> <QTableView> <QUndoStack> <span>)
endfunction()

include(packaging/windows/program.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(resources)
add_subdirectory(app)
add_subdirectory(packaging)
if(BEPLAN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
