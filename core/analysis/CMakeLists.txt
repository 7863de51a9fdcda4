dynpert_add_core_library(analysis
    distribution.cpp
    legendre.cpp
)
target_link_libraries(dynpert_analysis PUBLIC dynpert_network dynpert_queueing PRIVATE Eigen3::Eigen)
