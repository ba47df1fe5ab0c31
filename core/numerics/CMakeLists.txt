beplan_add_layer(numerics .)
target_link_libraries(beplan_numerics PRIVATE Boost::headers Eigen3::Eigen hwy::hwy Threads::Threads)
