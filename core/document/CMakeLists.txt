pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)

beplan_add_text_layer(document)
target_link_libraries(beplan_document PUBLIC beplan_design Qt6::Core PRIVATE PkgConfig::XLSXWRITER)
target_compile_definitions(beplan_document PRIVATE BEPLAN_VERSION="${PROJECT_VERSION}")
