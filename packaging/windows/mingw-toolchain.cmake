# Builds for 64-bit Windows on Linux. BEPLAN_MINGW_PREFIX holds MinGW builds of the libraries; QT_HOST_PATH holds the
# same version of Qt for Linux, whose tools run during the build.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)

set(BEPLAN_MINGW_PREFIX "$ENV{BEPLAN_MINGW_PREFIX}" CACHE PATH "The prefix of the libraries built with MinGW")
if(NOT IS_DIRECTORY "${BEPLAN_MINGW_PREFIX}/include")
  message(FATAL_ERROR "Set BEPLAN_MINGW_PREFIX to the prefix of the MinGW libraries; see docs/building.md")
endif()
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES BEPLAN_MINGW_PREFIX)

# Debian has two compilers, of which only the one with POSIX threads has std::thread.
set(triplet x86_64-w64-mingw32)
find_program(CMAKE_C_COMPILER NAMES ${triplet}-gcc-posix ${triplet}-gcc REQUIRED)
find_program(CMAKE_CXX_COMPILER NAMES ${triplet}-g++-posix ${triplet}-g++ REQUIRED)
set(CMAKE_RC_COMPILER ${triplet}-windres)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

set(CMAKE_FIND_ROOT_PATH "${BEPLAN_MINGW_PREFIX}" /usr/${triplet})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} "${BEPLAN_MINGW_PREFIX}/lib/pkgconfig")
set(ENV{PKG_CONFIG_PATH} "")
# The prefix may have been built for another place.
set(PKG_CONFIG_ARGN --define-prefix)

set(QT_HOST_PATH /usr CACHE PATH "The prefix of Qt for Linux")
file(GLOB host_qt "${QT_HOST_PATH}/lib*/cmake/Qt6" "${QT_HOST_PATH}/lib/*/cmake/Qt6")
if(host_qt)
  list(GET host_qt 0 host_qt)
  cmake_path(GET host_qt PARENT_PATH host_packages)
  set(QT_HOST_PATH_CMAKE_DIR "${host_packages}" CACHE PATH "The CMake packages of Qt for Linux")
endif()
