target_sources(dynpert_ui PRIVATE
    icons.cpp
    callout.cpp
    entry_box.cpp
    notice.cpp
    notice.h
    number_box.cpp
    number_text.cpp
    sheet_view.cpp
    sheet_view.h
    text.cpp
    theme.cpp
    view_layout.cpp
    while_visible.cpp
    while_visible.h
)
