target_sources(dynpert_ui PRIVATE
    diagram.cpp
    diagram_view.cpp
)
