dynpert_add_core_library(network
    arc_network.cpp
    critical_paths.cpp
    cuts.cpp
    decomposition.cpp
    precedence.cpp
    work_network.cpp
)
target_link_libraries(dynpert_network PUBLIC dynpert_model)
