target_sources(dynpert_ui PRIVATE
    simulation_bar.cpp
    simulation_text.cpp
    simulator.cpp
)
