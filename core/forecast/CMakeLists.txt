dynpert_add_core_library(forecast
    distribution.cpp
    forecast.cpp
    legendre.cpp
    verdict.cpp
)
target_link_libraries(dynpert_forecast PUBLIC dynpert_model)
