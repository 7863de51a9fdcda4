target_sources(dynpert_ui PRIVATE
    help_window.cpp
    help_window.h
    topics.cpp
)
