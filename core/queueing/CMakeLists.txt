dynpert_add_core_library(queueing
    approximations.cpp
    sojourn.cpp
)
target_link_libraries(dynpert_queueing PUBLIC dynpert_model)
