dynpert_add_core_library(optimize
    aim.cpp
    attainment.cpp
    bounds.cpp
    branch_and_bound.cpp
    continuous.cpp
    descent.cpp
    menu.cpp
    new_goals.cpp
    optimizer.cpp
    prober.cpp
    reach.cpp
    reallocation.cpp
    search.cpp
    search_space.cpp
    separable.cpp
)
target_link_libraries(dynpert_optimize PUBLIC dynpert_analysis PRIVATE Eigen3::Eigen PkgConfig::NLOPT)
