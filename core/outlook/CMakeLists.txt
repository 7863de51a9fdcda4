dynpert_add_core_library(outlook
    coming_weeks.cpp
    finish_sample.cpp
    outlook.cpp
    runs_from_today.cpp
)
target_link_libraries(dynpert_outlook PUBLIC dynpert_simulate)
