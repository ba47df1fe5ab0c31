find_package(EXPAT REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

beplan_add_layer(analysis .)
target_link_libraries(beplan_analysis PUBLIC beplan_design PRIVATE EXPAT::EXPAT PkgConfig::libzip)
