# The readers alone, without the engine and the window, which are slow to build under the sanitizers.
find_package(PkgConfig REQUIRED)
find_package(QuaZip-Qt6 1.4 REQUIRED)
pkg_check_modules(READERS REQUIRED IMPORTED_TARGET muparser uchardet)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ../../core/support/*.cpp ../../core/model/*.cpp ../../core/io/*.cpp ../../core/import/*.cpp)
list(FILTER sources EXCLUDE REGEX "/defaults.cpp$") # it calls the engine
add_library(dynpert_readers STATIC targets.cpp ${sources})
set_target_properties(dynpert_readers PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
target_include_directories(dynpert_readers PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_options(dynpert_readers PUBLIC -O1 -fsanitize=fuzzer-no-link)
target_link_libraries(dynpert_readers PUBLIC Qt6::Core QuaZip::QuaZip PkgConfig::READERS Threads::Threads)

foreach(target delimited workbook workbookParts msProject ganttProject primavera psplib patterson projectFile formula records)
    add_executable(${target}_fuzz entry.cpp)
    target_compile_definitions(${target}_fuzz PRIVATE DYNPERT_FUZZ_TARGET=${target})
    target_link_libraries(${target}_fuzz PRIVATE dynpert_readers -fsanitize=fuzzer)
endforeach()
