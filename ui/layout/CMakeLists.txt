target_sources(dynpert_ui PRIVATE
    dot_layout.cpp
    graph_layout.cpp
    layered_layout.cpp
    ranks.cpp
)
