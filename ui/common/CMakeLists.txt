target_sources(dynpert_ui PRIVATE
    icons.cpp
    text.cpp
    theme.cpp
)
