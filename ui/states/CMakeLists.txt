target_sources(dynpert_ui PRIVATE
    state_details.cpp
    state_filter.cpp
    state_report.cpp
    state_tables.cpp
    states_view.cpp
)
