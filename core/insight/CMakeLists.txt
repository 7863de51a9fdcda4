dynpert_add_core_library(insight
    capacity.cpp
    marginals.cpp
    pareto_front.cpp
    policies.cpp
)
target_link_libraries(dynpert_insight PUBLIC dynpert_optimize)
