target_sources(dynpert_ui PRIVATE
    changes.cpp
    document.cpp
    edit_command.cpp
    job.cpp
    results.cpp
)
