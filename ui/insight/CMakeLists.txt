target_sources(dynpert_ui PRIVATE
    front_report.cpp
    insight_text.cpp
    marginals_report.cpp
    marginals_view.cpp
    marginals_view.h
    objective_box.cpp
    sweep_report.cpp
    sweep_view.cpp
    sweep_view.h
    tradeoffs_view.cpp
    tradeoffs_view.h
    what_if_view.cpp
    what_if_view.h
)
