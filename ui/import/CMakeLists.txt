target_sources(dynpert_ui PRIVATE
    column_picker.cpp
    import_dialog.cpp
    import_report.cpp
    import_settings.cpp
    mapping_editor.cpp
    network_preview.cpp
    source_dialog.cpp
)
