target_sources(dynpert_ui PRIVATE
    icons.cpp
    entry_box.cpp
    number_box.cpp
    number_text.cpp
    text.cpp
    theme.cpp
)
