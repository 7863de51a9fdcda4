dynpert_add_core_library(analysis
    absorption.cpp
    chain.cpp
    chain_cache.cpp
    combination.cpp
    distribution.cpp
    euler.cpp
    evaluation.cpp
    exact.cpp
    fronts.cpp
    generator.cpp
    legendre.cpp
    moments.cpp
    random.cpp
    sample_summary.cpp
    sampling.cpp
    state_space.cpp
    time_step.cpp
)
target_link_libraries(dynpert_analysis PUBLIC dynpert_network dynpert_queueing PRIVATE Eigen3::Eigen)
target_compile_options(dynpert_analysis PRIVATE $<$<CONFIG:Dev>:-O3>)
