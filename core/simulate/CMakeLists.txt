dynpert_add_core_library(simulate
    arrival_order.cpp
    draws.cpp
    finish_table.cpp
    queue_forecaster.cpp
    queue_network.cpp
    replication.cpp
    servers.cpp
    shadow_queue.cpp
    simulated_trials.cpp
    simulation.cpp
    summary.cpp
    tally.cpp
    two_moment.cpp
)
target_link_libraries(dynpert_simulate PUBLIC dynpert_forecast dynpert_network)
target_compile_options(dynpert_simulate PRIVATE $<$<CONFIG:Dev>:-O3>)
