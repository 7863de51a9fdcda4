dynpert_add_core_library(records
    history.cpp
    kaplan_meier.cpp
    measured_inputs.cpp
    model_check.cpp
    observation.cpp
    replay.cpp
    review.cpp
    simulated_history.cpp
    updates.cpp
)
target_link_libraries(dynpert_records PUBLIC dynpert_simulate)
