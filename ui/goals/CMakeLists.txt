target_sources(dynpert_ui PRIVATE
    goal_panel.cpp
    goal_row.cpp
    goal_slider.cpp
    proposal_summary.cpp
    slider_scale.cpp
)
