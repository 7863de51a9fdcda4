target_sources(dynpert_ui PRIVATE
    action_button.cpp
    awaited.cpp
    banners.cpp
    callout.cpp
    entry_box.cpp
    icons.cpp
    notice.cpp
    number_box.cpp
    number_text.cpp
    sheet_view.cpp
    text.cpp
    theme.cpp
    tone_label.cpp
    view_layout.cpp
    while_visible.cpp
)
