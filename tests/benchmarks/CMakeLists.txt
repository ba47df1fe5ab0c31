add_executable(beplan-benchmark main.cpp baselines.cpp baselines.h peak_memory.cpp peak_memory.h)
target_link_libraries(beplan-benchmark PRIVATE beplan_subject_simulator beplan_analysis Qt6::Core)
add_dependencies(beplan-benchmark beplan-cli)

add_executable(beplan-joint-benchmark joint.cpp baselines.cpp baselines.h)
target_link_libraries(beplan-joint-benchmark PRIVATE beplan_subject_simulator Qt6::Core)

add_executable(beplan-adaptive-benchmark adaptive.cpp baselines.cpp baselines.h peak_memory.cpp peak_memory.h)
target_link_libraries(beplan-adaptive-benchmark PRIVATE beplan_subject_simulator beplan_reports Qt6::Core)
