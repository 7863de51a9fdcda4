target_sources(dynpert_ui PRIVATE
    actions.cpp
    drags.cpp
    editor.cpp editor.h
    geometry.cpp
    link_item.cpp
    minimap.cpp minimap.h
    network_look.cpp
    network_scene.cpp
    network_view.cpp network_view.h
    node_face.cpp
    node_item.cpp
    overlays.cpp overlays.h
    picker.cpp picker.h
    placement.cpp
    plane_view.cpp plane_view.h
    pointer_tool.cpp pointer_tool.h
    presenter.cpp presenter.h
)
