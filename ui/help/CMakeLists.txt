target_sources(dynpert_ui PRIVATE
    help_window.cpp
    topics.cpp
)
