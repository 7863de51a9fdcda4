target_sources(dynpert_ui PRIVATE
    completion_chart.cpp
    completion_view.cpp
)
