dynpert_add_core_library(simulate
    arrival_order.cpp
    draws.cpp
    estimate.cpp
    finish_table.cpp
    local_model.cpp
    queue_network.cpp
    refinement.cpp
    replication.cpp
    servers.cpp
    simulation.cpp
    summary.cpp
    tally.cpp
    verdict.cpp
)
target_link_libraries(dynpert_simulate PUBLIC dynpert_optimize)
target_compile_options(dynpert_simulate PRIVATE $<$<CONFIG:Dev>:-O3>)
