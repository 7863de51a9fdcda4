dynpert_add_core_library(insight
    capacity.cpp
    front.cpp
    marginals.cpp
    sampled_changes.cpp
)
target_link_libraries(dynpert_insight PUBLIC dynpert_simulate)
