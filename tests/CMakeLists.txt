find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

set(CMAKE_AUTOMOC ON)
# The time goes into compiling the tests, not into their own code.
add_compile_options(-O0)

add_library(dynpert_test_support STATIC support/enumeration.cpp support/projects.cpp support/shops.cpp)
target_include_directories(dynpert_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(dynpert_test_support PUBLIC DYNPERT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
                                                       DYNPERT_SANITIZED=$<CONFIG:Sanitize>)
target_link_libraries(dynpert_test_support PUBLIC dynpert_insight dynpert_io Qt6::Test)

add_library(dynpert_file_test_support STATIC support/exports.cpp support/imports.cpp support/records.cpp
                                             support/table_cases.cpp)
target_link_libraries(dynpert_file_test_support PUBLIC dynpert_test_support dynpert_core)

# One program for the suites of a layer, since most of a suite's compile time goes into the headers that they
# share. Each <name>_test.cpp is the test <name>_test, labelled with its layer.
function(dynpert_add_tests layer)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*_test.cpp)
    list(TRANSFORM sources REPLACE ".*/(.*)\\.cpp$" "\\1" OUTPUT_VARIABLE names)
    create_test_sourcelist(unused ${layer}_main.cpp ${names})
    add_executable(${layer}_tests ${layer}_main.cpp ${sources})
    target_link_libraries(${layer}_tests PRIVATE dynpert_test_support ${ARGN})
    foreach(name IN LISTS names)
        add_test(NAME ${name} COMMAND ${layer}_tests ${name})
        set_tests_properties(${name} PROPERTIES LABELS ${layer} ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=")
    endforeach()
endfunction()

add_library(dynpert_document_test_support STATIC support/ui/settle.cpp)
target_link_libraries(dynpert_document_test_support PUBLIC dynpert_test_support dynpert_document)

add_library(dynpert_ui_test_support STATIC)
file(GLOB sources CONFIGURE_DEPENDS support/ui/*.cpp)
list(FILTER sources EXCLUDE REGEX /settle.cpp$)
target_sources(dynpert_ui_test_support PRIVATE ${sources})
target_link_libraries(dynpert_ui_test_support PUBLIC dynpert_document_test_support dynpert_file_test_support dynpert_ui)

add_library(dynpert_app_test_support STATIC support/program.cpp)
target_link_libraries(dynpert_app_test_support PUBLIC dynpert_file_test_support)
target_compile_definitions(dynpert_app_test_support PRIVATE DYNPERT_PROGRAM="$<TARGET_FILE:dynpert>")
add_dependencies(dynpert_app_test_support dynpert)

dynpert_add_tests(core dynpert_file_test_support)
dynpert_add_tests(threads dynpert_document_test_support)
dynpert_add_tests(api dynpert_engine)
dynpert_add_tests(app dynpert_app_test_support)
dynpert_add_tests(ui dynpert_ui_test_support)

add_subdirectory(bench)
