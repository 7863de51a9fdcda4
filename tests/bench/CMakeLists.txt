find_package(benchmark REQUIRED)

# One program for each <name>_bench.cpp. `./run bench` builds and runs them.
add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE dynpert_ui_test_support benchmark::benchmark)
    add_dependencies(benchmarks ${name})
endforeach()
