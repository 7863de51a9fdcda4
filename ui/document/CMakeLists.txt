# A library of its own, which knows no view.
add_library(dynpert_document STATIC
    changes.cpp
    document.cpp
    edit_command.cpp
    job.cpp
    plan_commands.cpp
    problem_feed.cpp
    progress_commands.cpp
    project_patch.cpp
    results.cpp
    worker.cpp
)
target_include_directories(dynpert_document PUBLIC ${PROJECT_BINARY_DIR}/include/ui)
target_link_libraries(dynpert_document PUBLIC dynpert_insight dynpert_io Qt6::Gui)
target_link_libraries(dynpert_ui PUBLIC dynpert_document)
