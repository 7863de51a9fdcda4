target_sources(dynpert_ui PRIVATE
    advice_text.cpp
    goal_panel.cpp
    goal_row.cpp
    goal_slider.cpp
    proposal_summary.cpp
    question_dialog.cpp
    slider_scale.cpp
)
