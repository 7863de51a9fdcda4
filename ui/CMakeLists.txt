find_package(QCustomPlotQt6 REQUIRED)

set(CMAKE_AUTOMOC ON)
# The window's time is spent in Qt, so a higher level buys nothing but a longer build.
add_compile_options($<$<CONFIG:Release>:-O1>)

# Headers are included as "ui/...". A link to this folder offers them without offering all of core/ too.
set(ui_headers ${PROJECT_BINARY_DIR}/include/ui)
file(MAKE_DIRECTORY ${ui_headers})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${ui_headers}/ui SYMBOLIC)

# The document is a library of its own, which links no widgets and so can know no view.
file(GLOB document_sources CONFIGURE_DEPENDS document/*.cpp)
add_library(dynpert_document STATIC ${document_sources})
target_include_directories(dynpert_document PUBLIC ${ui_headers})
target_link_libraries(dynpert_document PUBLIC dynpert_insight dynpert_io Qt6::Gui)

# The other groups share one library, which compiles fastest. tools/layers.py keeps them in order.
file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS widgets/*.cpp editor/*.cpp views/*.cpp exchange/*.cpp window/*.cpp)
add_library(dynpert_ui STATIC ${ui_sources})
target_link_libraries(dynpert_ui PUBLIC dynpert_document dynpert_core dynpert_resources Qt6::DBus Qt6::Widgets Qt6::Svg
                      Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
set_source_files_properties(window/run_window.cpp PROPERTIES
                            COMPILE_DEFINITIONS DYNPERT_WINDOW_VERSION="${PROJECT_VERSION}")
