# An object library, so that the resources register themselves in every program that links it.
add_library(dynpert_resource_objects OBJECT)
target_link_libraries(dynpert_resource_objects PRIVATE Qt6::Core)
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/* icons/*)
qt_add_resources(dynpert_resource_objects resources PREFIX / FILES ${files})

add_library(dynpert_resources INTERFACE)
target_link_libraries(dynpert_resources INTERFACE $<TARGET_OBJECTS:dynpert_resource_objects>)
add_dependencies(dynpert_resources dynpert_resource_objects)
