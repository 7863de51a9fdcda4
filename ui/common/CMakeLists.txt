target_sources(dynpert_ui PRIVATE
    icons.cpp
    callout.cpp
    entry_box.cpp
    number_box.cpp
    number_text.cpp
    text.cpp
    theme.cpp
)
