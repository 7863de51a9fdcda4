add_executable(dynpert
    analysis_options.cpp
    command.cpp
    evaluate_command.cpp
    evaluation_output.cpp
    export_command.cpp
    forecast_command.cpp
    import_command.cpp
    main.cpp
    optimize_command.cpp
    outlook_output.cpp
    proposal_output.cpp
    records_command.cpp
    review_output.cpp
    shop_output.cpp
    simulate_command.cpp
    simulation_output.cpp
    states_command.cpp
    table_options.cpp
    terminal.cpp
    text_layout.cpp
)
target_compile_definitions(dynpert PRIVATE DYNPERT_VERSION="${PROJECT_VERSION}")
target_compile_options(dynpert PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(dynpert PRIVATE dynpert_ui)
set_target_properties(dynpert PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
