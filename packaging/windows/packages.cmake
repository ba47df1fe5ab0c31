# Both packages hold one folder: the programs, and beside them everything that Windows does not have.
set(licences_destination licences)
include(licences.cmake)
set(qt_plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
set(qt_translations ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS})
set(dll_folders ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
configure_file(windows/bundle_runtime.cmake.in bundle_runtime.cmake @ONLY)
install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/bundle_runtime.cmake COMPONENT program)

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_PACKAGE_FILE_NAME beplan-${PROJECT_VERSION}-windows-x64)
# CPack finds NSIS.template.in here; its own template asks for administrator rights.
set(CPACK_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
cmake_path(NATIVE_PATH CMAKE_CURRENT_LIST_DIR CPACK_BEPLAN_WINDOWS_FOLDER)
