add_executable(take_screenshots EXCLUDE_FROM_ALL guide_reader.cpp take_screenshots.cpp)
target_link_libraries(take_screenshots PRIVATE dynpert_ui_test_support)

add_custom_target(screenshots
    COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8
            $<TARGET_FILE:take_screenshots> ${PROJECT_SOURCE_DIR}/docs
    COMMENT "Doing the tasks of docs/guide in the window, for docs/images"
)
