target_sources(dynpert_ui PRIVATE
    appearance.cpp
    contents.cpp
    desktop_scheme.cpp
    export_actions.cpp
    file_actions.cpp
    flat_style.cpp
    help_actions.cpp
    import_actions.cpp
    main_window.cpp
    menus.cpp
    method_menu.cpp
    run_window.cpp
    shop_bar.cpp
    status_bar.cpp
    today_actions.cpp
    workspace.cpp
)
target_link_libraries(dynpert_ui PUBLIC Qt6::DBus)
set_source_files_properties(run_window.cpp TARGET_DIRECTORY dynpert_ui PROPERTIES
                            COMPILE_DEFINITIONS DYNPERT_WINDOW_VERSION="${PROJECT_VERSION}")
