target_sources(dynpert_ui PRIVATE
    arc_canvas.cpp
    arc_diagram.cpp
    arc_view.cpp
)
