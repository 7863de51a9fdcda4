target_sources(dynpert_ui PRIVATE
    annotations.cpp
    chart.cpp
    chart_drawing.cpp
    plot.cpp
)
