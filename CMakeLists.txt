cmake_minimum_required(VERSION 3.25)
project(DynPERT VERSION 0.1.0 DESCRIPTION "Resource allocation in dynamic PERT networks" LANGUAGES CXX)

option(DYNPERT_TESTS "Build the tests" ON)
option(DYNPERT_FUZZ "Build the libFuzzer targets, and nothing else" OFF)
option(DYNPERT_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

include(GNUInstallDirs)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core DBus Widgets Svg PrintSupport)
find_package(Threads REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${DYNPERT_WERROR}>:-Werror>)
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_COMPILER_ID STREQUAL GNU
   AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # At -O3, GCC 12 sees an overlap in every short assignment to a std::string.
    add_compile_options(-Wno-restrict)
endif()
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400)

# The moc of Qt 6.4 cannot parse <concepts> of libstdc++, so it is told that it has seen it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

if(DYNPERT_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources/packaging)

if(DYNPERT_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tools/help_page)
    add_subdirectory(tools/screenshots)
endif()
