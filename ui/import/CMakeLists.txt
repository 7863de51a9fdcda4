target_sources(dynpert_ui PRIVATE
    import_dialog.cpp
    import_report.cpp
    mapping_editor.cpp
)
