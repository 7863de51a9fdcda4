dynpert_add_core_library(optimize
    attainment.cpp
    new_goals.cpp
    reallocation.cpp
)
target_link_libraries(dynpert_optimize PUBLIC dynpert_analysis PRIVATE PkgConfig::NLOPT)
