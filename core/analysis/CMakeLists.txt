beplan_add_layer(analysis .)
target_link_libraries(beplan_analysis PUBLIC beplan_nca PRIVATE beplan_exact Eigen3::Eigen)
set_source_files_properties(models/restricted_likelihood.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
