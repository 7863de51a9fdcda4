dynpert_add_core_library(model
    baseline.cpp
    diagnosis.cpp
    edits.cpp
    formula.cpp
    formula_text.cpp
    links.cpp
    message.cpp
    mode_switch.cpp
    model.cpp
    parallel.cpp
    problem.cpp
    project.cpp
    station.cpp
    three_point.cpp
    validation.cpp
)
target_link_libraries(dynpert_model PRIVATE PkgConfig::MUPARSER PUBLIC Threads::Threads)
