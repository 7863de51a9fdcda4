target_sources(dynpert_ui PRIVATE
    inputs_page.cpp
    match_editor.cpp
    record_mapping_editor.cpp
    records_dialog.cpp
    records_view.cpp
    review_report.cpp
)
