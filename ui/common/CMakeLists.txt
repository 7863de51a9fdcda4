target_sources(dynpert_ui PRIVATE
    text.cpp
    theme.cpp
)
