dynpert_add_core_library(network
    arc_network.cpp
    cuts.cpp
    precedence.cpp
)
target_link_libraries(dynpert_network PUBLIC dynpert_model)
