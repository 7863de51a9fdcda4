dynpert_add_core_library(chain
    absorption.cpp
    active_sets.cpp
    approximations.cpp
    chain.cpp
    chain_cache.cpp
    chain_forecaster.cpp
    combination.cpp
    euler.cpp
    exact.cpp
    generator.cpp
    moments.cpp
    sample_summary.cpp
    sampled_changes.cpp
    sampling.cpp
    sojourn.cpp
    state_space.cpp
    time_step.cpp
)
target_link_libraries(dynpert_chain PUBLIC dynpert_network dynpert_forecast PRIVATE Eigen3::Eigen)
target_compile_options(dynpert_chain PRIVATE $<$<CONFIG:Dev>:-O3>)
