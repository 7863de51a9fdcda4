target_sources(dynpert_ui PRIVATE
    column_picker.cpp
    import_dialog.cpp
    import_report.cpp
    mapping_editor.cpp
    source_dialog.cpp
)
