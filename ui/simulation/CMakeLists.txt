target_sources(dynpert_ui PRIVATE
    refiner.cpp
    refiner.h
    simulation_bar.cpp
    simulation_bar.h
    simulation_text.cpp
    simulator.cpp
    simulator.h
)
