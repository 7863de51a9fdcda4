target_sources(dynpert_ui PRIVATE
    import_actions.cpp
    import_dialog.cpp
    import_dialog.h
    import_report.cpp
    mapping_editor.cpp
    mapping_editor.h
)
