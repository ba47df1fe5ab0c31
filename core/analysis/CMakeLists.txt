find_package(EXPAT REQUIRED)

beplan_add_layer(analysis .)
target_link_libraries(beplan_analysis PUBLIC beplan_design PRIVATE EXPAT::EXPAT PkgConfig::LIBZIP)
