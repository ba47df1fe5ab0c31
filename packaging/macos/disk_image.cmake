set_target_properties(beplan PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_LIST_DIR}/Info.plist.in)
install(FILES macos/beplan.icns DESTINATION beplan.app/Contents/Resources COMPONENT program)
set_target_properties(beplan-cli PROPERTIES INSTALL_RPATH "@executable_path/../Frameworks")
include(deploy_qt.cmake)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME BEplan)
