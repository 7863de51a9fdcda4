target_sources(dynpert_ui PRIVATE
    autosave.cpp
    disk_watch.cpp
    examples.cpp
    file_keeper.cpp
    file_question.cpp
    project_io.cpp
    recent_files.cpp
)
