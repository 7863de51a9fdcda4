dynpert_add_core_library(io
    cell_text.cpp
    date_text.cpp
    file_writing.cpp
    files.cpp
    inflection.cpp
    json_entries.cpp
    json_text.cpp
    persian.cpp
    plain_text.cpp
    project_reader.cpp
    project_writer.cpp
    time_units.cpp
    today_entries.cpp
    wording.cpp
)
target_link_libraries(dynpert_io PUBLIC dynpert_model Qt6::Core)
