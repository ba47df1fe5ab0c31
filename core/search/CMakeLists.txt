# Debian builds NLopt twice; either library has the C interface.
find_path(NLOPT_INCLUDE_DIR nlopt.h REQUIRED)
find_library(NLOPT_LIBRARY NAMES nlopt_cxx nlopt REQUIRED)
beplan_add_layer(search .)
target_link_libraries(beplan_search PUBLIC beplan_protocol beplan_exact beplan_simulation PRIVATE ${NLOPT_LIBRARY})
target_include_directories(beplan_search SYSTEM PRIVATE ${NLOPT_INCLUDE_DIR})
