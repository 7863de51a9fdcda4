find_package(QCustomPlotQt6 REQUIRED)

set(CMAKE_AUTOMOC ON)
# The window's time is spent in Qt, so a higher level buys nothing but a longer build.
add_compile_options($<$<CONFIG:Release>:-O1>)

# Each folder adds its sources to this library.
add_library(dynpert_ui STATIC)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/ui)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/ui/ui SYMBOLIC)
target_include_directories(dynpert_ui PUBLIC ${PROJECT_BINARY_DIR}/include/ui)
target_link_libraries(dynpert_ui PUBLIC dynpert_core dynpert_resources Qt6::Widgets Qt6::Svg Qt6::PrintSupport
                      QCustomPlotQt6::QCustomPlotQt6)

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(folder IN LISTS folders)
    cmake_path(GET folder PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
