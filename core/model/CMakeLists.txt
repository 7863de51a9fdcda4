dynpert_add_core_library(model
    baseline.cpp
    diagnosis.cpp
    edits.cpp
    formula.cpp
    formula_text.cpp
    links.cpp
    mode_switch.cpp
    model.cpp
    problem.cpp
    project.cpp
    response.cpp
    station.cpp
    three_point.cpp
    validation.cpp
)
target_link_libraries(dynpert_model PRIVATE PkgConfig::MUPARSER PUBLIC dynpert_support)
