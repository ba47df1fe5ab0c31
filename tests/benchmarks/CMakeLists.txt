add_library(beplan_benchmarking STATIC baselines.cpp baselines.h peak_memory.cpp peak_memory.h)
target_link_libraries(beplan_benchmarking PUBLIC beplan_subject_simulator Qt6::Core)

add_executable(beplan-benchmark main.cpp whole_jobs.cpp whole_jobs.h)
target_link_libraries(beplan-benchmark PRIVATE beplan_benchmarking beplan_analysis)
target_compile_definitions(beplan-benchmark PRIVATE BEPLAN_STUDIES_DIR="${PROJECT_SOURCE_DIR}/tests/data/studies")
add_dependencies(beplan-benchmark beplan-cli beplan)

add_executable(beplan-joint-benchmark joint.cpp)
target_link_libraries(beplan-joint-benchmark PRIVATE beplan_benchmarking)

add_executable(beplan-study-benchmark studies.cpp drawn_studies.cpp drawn_studies.h)
target_link_libraries(beplan-study-benchmark PRIVATE beplan_benchmarking beplan_window beplan_resources Qt6::Test)
beplan_prepare_for_windows(beplan-study-benchmark "BEplan tests")
add_dependencies(beplan-study-benchmark beplan-cli)
if(NOT MSVC)
  target_compile_options(beplan-study-benchmark PRIVATE -O0)
endif()
