set_target_properties(beplan PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in)
install(FILES macos/beplan.icns DESTINATION beplan.app/Contents/Resources COMPONENT program)
set(licences_destination beplan.app/Contents/Resources/licences)
include(licences.cmake)

# macdeployqt finds the libraries through the programs' paths, and copies them into the bundle. That breaks their
# signatures, so it signs them again, without a certificate.
set_target_properties(beplan beplan-cli PROPERTIES INSTALL_RPATH "@executable_path/../Frameworks"
                                                   INSTALL_RPATH_USE_LINK_PATH ON)
install(CODE "set(macdeployqt \"$<TARGET_FILE:Qt6::macdeployqt>\")" COMPONENT program)
install(CODE [[
  set(bundle "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/beplan.app")
  execute_process(COMMAND "${macdeployqt}" "${bundle}" "-executable=${bundle}/Contents/MacOS/beplan-cli" -codesign=-
                  COMMAND_ERROR_IS_FATAL ANY)]] COMPONENT program)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_PACKAGE_FILE_NAME beplan-${PROJECT_VERSION}-macos-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DMG_VOLUME_NAME BEplan)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
