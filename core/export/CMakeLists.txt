dynpert_add_core_library(export
    activity_table.cpp
    dot.cpp
    findings.cpp
    outlook_table.cpp
    result_tables.cpp
    review_text.cpp
    table.cpp
    workbook_writer.cpp
)
# Not libxlsxwriter: its minizip and QuaZip export the same C functions, and crash when linked together.
target_link_libraries(dynpert_export PUBLIC dynpert_io dynpert_optimize dynpert_outlook dynpert_records PRIVATE QuaZip::QuaZip)
