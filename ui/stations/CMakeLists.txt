target_sources(dynpert_ui PRIVATE
    activity_sheet.cpp
    activity_sheet.h
    station_report.cpp
    stations_view.cpp
    stations_view.h
)
