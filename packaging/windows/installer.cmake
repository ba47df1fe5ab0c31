target_sources(beplan PRIVATE ${CMAKE_CURRENT_LIST_DIR}/beplan.rc)
include(deploy_qt.cmake)
# vcpkg copies the other libraries beside the programs as it builds them.
install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT program
        FILES_MATCHING PATTERN "*.dll")
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY BEplan)
set(CPACK_PACKAGE_EXECUTABLES beplan BEplan)
set(CPACK_NSIS_DISPLAY_NAME BEplan)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_LIST_DIR}/beplan.ico)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX 'Software\Classes\.beplan' '' 'BEplan.Study'
  WriteRegStr SHCTX 'Software\Classes\BEplan.Study' '' 'BEplan study'
  WriteRegStr SHCTX 'Software\Classes\BEplan.Study\shell\open\command' '' '"$INSTDIR\bin\beplan.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX 'Software\Classes\.beplan'
  DeleteRegKey SHCTX 'Software\Classes\BEplan.Study']])
