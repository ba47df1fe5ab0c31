find_package(EXPAT REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_path(READSTAT_INCLUDE_DIR readstat.h REQUIRED)
find_library(READSTAT_LIBRARY readstat REQUIRED)

beplan_add_layer(files .)
target_include_directories(beplan_files SYSTEM PRIVATE ${READSTAT_INCLUDE_DIR})
target_link_libraries(beplan_files PUBLIC beplan_input
                      PRIVATE EXPAT::EXPAT PkgConfig::LIBZIP ICU::i18n ICU::uc ${READSTAT_LIBRARY})
