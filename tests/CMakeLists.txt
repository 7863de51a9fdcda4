find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

set(CMAKE_AUTOMOC ON)
# The time goes into compiling the tests, not into their own code.
add_compile_options(-O0)

add_library(dynpert_test_support STATIC support/enumeration.cpp support/exports.cpp support/imports.cpp support/projects.cpp)
target_include_directories(dynpert_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(dynpert_test_support PUBLIC DYNPERT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
                                                       DYNPERT_SANITIZED=$<CONFIG:Sanitize>)
target_link_libraries(dynpert_test_support PUBLIC dynpert_core Qt6::Test)

# One program for each <layer>/<folder>/<name>_test.cpp, named <name>_test and labelled with its layer.
function(dynpert_add_tests layer)
    add_custom_target(${layer}_tests)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*_test.cpp)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        if(source MATCHES /tests/ui/document/)
            target_link_libraries(${name} PRIVATE dynpert_document_test_support)
        else()
            target_link_libraries(${name} PRIVATE dynpert_test_support ${ARGN})
        endif()
        set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
        # A layer's first test precompiles the headers for the others, which halves the time that each takes.
        if(CMAKE_UNITY_BUILD AND NOT source MATCHES "/document/|/threads_test")
            if(first)
                target_precompile_headers(${name} REUSE_FROM ${first})
            else()
                target_precompile_headers(${name} PRIVATE [["support/projects.h"]] <QJsonObject> <QSignalSpy>)
                set(first ${name})
            endif()
            # A test includes its own .moc, so this file is empty. Loading the headers for it would take seconds.
            set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/mocs_compilation.cpp
                                        PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
        endif()
        add_dependencies(${layer}_tests ${name})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${layer} ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=")
    endforeach()
endfunction()

add_library(dynpert_document_test_support STATIC support/ui/settle.cpp)
target_link_libraries(dynpert_document_test_support PUBLIC dynpert_test_support dynpert_document)

add_library(dynpert_ui_test_support STATIC)
file(GLOB sources CONFIGURE_DEPENDS support/ui/*.cpp)
list(FILTER sources EXCLUDE REGEX /settle.cpp$)
target_sources(dynpert_ui_test_support PRIVATE ${sources})
target_link_libraries(dynpert_ui_test_support PUBLIC dynpert_document_test_support dynpert_ui)

add_library(dynpert_app_test_support STATIC support/program.cpp)
target_link_libraries(dynpert_app_test_support PUBLIC dynpert_test_support)
target_compile_definitions(dynpert_app_test_support PRIVATE DYNPERT_PROGRAM="$<TARGET_FILE:dynpert>")
add_dependencies(dynpert_app_test_support dynpert)

dynpert_add_tests(core)
dynpert_add_tests(api dynpert_engine)
dynpert_add_tests(app dynpert_app_test_support)
dynpert_add_tests(ui dynpert_ui_test_support)

add_subdirectory(bench)
