target_sources(dynpert_ui PRIVATE
    chart.cpp
    chart_drawing.cpp
    plot.cpp
    plot.h
)
