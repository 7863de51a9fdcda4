target_sources(dynpert_ui PRIVATE
    arc_canvas.cpp
    arc_canvas.h
    arc_diagram.cpp
    arc_view.cpp
    arc_view.h
)
