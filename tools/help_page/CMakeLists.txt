add_executable(write_help_page write_help_page.cpp)
target_link_libraries(write_help_page PRIVATE dynpert_ui)

set(page ${PROJECT_SOURCE_DIR}/docs/reference/views-and-terms.md)
add_custom_target(help_page COMMAND write_help_page ${page} COMMENT "Writing the window's help to ${page}")
add_test(NAME help_page_is_current COMMAND write_help_page --check ${page})
set_tests_properties(help_page_is_current PROPERTIES LABELS ui)
