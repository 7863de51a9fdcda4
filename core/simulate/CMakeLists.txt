dynpert_add_core_library(simulate
    arrival_order.cpp
    draws.cpp
    events/arrival_luck.cpp
    events/dispatch_order.cpp
    events/event_replication.cpp
    events/event_simulation.cpp
    events/project_source.cpp
    events/settling.cpp
    events/watched_run.cpp
    finish_table.cpp
    longest_paths.cpp
    pace.cpp
    queue_forecaster.cpp
    queue_network.cpp
    replication.cpp
    routing.cpp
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
