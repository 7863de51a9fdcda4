target_sources(dynpert_ui PRIVATE
    station_report.cpp
    stations_view.cpp
    time_bar.cpp
)
