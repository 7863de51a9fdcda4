target_sources(dynpert_ui PRIVATE
    refiner.cpp
    simulation_bar.cpp
    simulation_text.cpp
    simulator.cpp
)
