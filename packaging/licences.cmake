# Puts the libraries' licences into a package for Windows or macOS. No package is made without them.
set(BEPLAN_LICENCES ${QT6_INSTALL_PREFIX}/share/licenses CACHE PATH "Holds a folder with each library's licence")
install(CODE "set(licences \"${BEPLAN_LICENCES}\")" COMPONENT program)
install(CODE [[
  foreach(library qt*base qt*charts qt*svg boost cli11 eigen expat highway nlopt random123 readstat icu
                  xlsxwriter libzip)
    file(GLOB texts "${licences}/*${library}*/*")
    if(NOT texts)
      message(FATAL_ERROR "${licences} has no folder *${library}* with that library's licence")
    endif()
  endforeach()]] COMPONENT program)
install(DIRECTORY ${BEPLAN_LICENCES}/ DESTINATION ${licences_destination} COMPONENT program)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/libraries.txt DESTINATION ${licences_destination} RENAME README.txt
        COMPONENT program)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${licences_destination} RENAME GPL-3.0.txt COMPONENT program)
