dynpert_add_core_library(forecast
    distribution.cpp
    forecast.cpp
    forecaster.cpp
    legendre.cpp
    store.cpp
    trial.cpp
    verdict.cpp
)
target_link_libraries(dynpert_forecast PUBLIC dynpert_model)
