target_sources(dynpert_ui PRIVATE
    comparison.cpp
    comparison_bar.cpp
    model_switch.cpp
    simulation_text.cpp
)
