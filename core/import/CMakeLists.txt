pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)

dynpert_add_core_library(import
    benchmarks.cpp
    decoding.cpp
    defaults.cpp
    delimited.cpp
    flatten.cpp
    gantt_project.cpp
    link_cells.cpp
    mapping.cpp
    ms_project.cpp
    plan.cpp
    primavera.cpp
    quantities.cpp
    records/date_columns.cpp
    records/matching.cpp
    records/record_columns.cpp
    records/record_reader.cpp
    records/record_titles.cpp
    sheet.cpp
    source.cpp
    staffing.cpp
    table.cpp
    table_rows.cpp
    table_terms.cpp
    text.cpp
    titles.cpp
    workbook.cpp
    xml.cpp
)
target_link_libraries(dynpert_import PUBLIC dynpert_io PRIVATE dynpert_optimize QuaZip::QuaZip PkgConfig::UCHARDET)
