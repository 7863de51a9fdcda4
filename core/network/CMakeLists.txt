dynpert_add_core_library(network
    precedence.cpp
)
target_link_libraries(dynpert_network PUBLIC dynpert_model)
