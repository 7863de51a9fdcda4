target_sources(dynpert_ui PRIVATE
    language.cpp
    language_menu.cpp
)
