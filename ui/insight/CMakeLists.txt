target_sources(dynpert_ui PRIVATE
    front_report.cpp
    insight_text.cpp
    marginals_report.cpp
    marginals_view.cpp
    objective_box.cpp
    policy_report.cpp
    policy_view.cpp
    sweep_report.cpp
    sweep_view.cpp
    tradeoffs_view.cpp
    what_if_view.cpp
)
