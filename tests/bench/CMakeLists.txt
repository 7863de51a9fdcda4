find_package(benchmark REQUIRED)

add_library(dynpert_bench_main STATIC EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(dynpert_bench_main PUBLIC dynpert_ui_test_support benchmark::benchmark)

# One program for each <name>_bench.cpp. `./run bench` builds and runs them.
add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE dynpert_bench_main)
    add_dependencies(benchmarks ${name})
endforeach()

add_executable(accuracy_study EXCLUDE_FROM_ALL accuracy_study.cpp)
target_link_libraries(accuracy_study PRIVATE dynpert_test_support)
