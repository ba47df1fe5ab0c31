beplan_add_layer(numerics .)
target_link_libraries(beplan_numerics PRIVATE Boost::headers Eigen3::Eigen hwy::hwy Threads::Threads)
# Highway would otherwise leave out its scalar code where a vector baseline exists; validation runs every target.
target_compile_definitions(beplan_numerics PUBLIC HWY_COMPILE_ALL_ATTAINABLE)
set_source_files_properties(kernels.cpp plane_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
