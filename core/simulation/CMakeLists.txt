find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
beplan_add_layer(simulation .)
target_link_libraries(beplan_simulation PUBLIC beplan_design PRIVATE beplan_exact Boost::headers hwy::hwy)
target_include_directories(beplan_simulation SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
set_source_files_properties(crossover_kernels.cpp sampler.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
  # Lets the compiler turn choices into vector selections; it changes no result.
  target_compile_options(beplan_simulation PRIVATE -fno-trapping-math)
endif()
