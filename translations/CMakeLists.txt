find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

# Each dynpert_<language>.ts becomes the resource :/translations/dynpert_<language>.qm.
file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} VERBATIM
                       COMMAND Qt6::lrelease -silent -nounfinished ${source} -qm ${compiled})
    list(APPEND catalogues ${compiled})
endforeach()

add_library(dynpert_translation_objects OBJECT)
target_link_libraries(dynpert_translation_objects PRIVATE Qt6::Core)
qt_add_resources(dynpert_translation_objects translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${catalogues})

target_link_libraries(dynpert_resources INTERFACE $<TARGET_OBJECTS:dynpert_translation_objects>)
add_dependencies(dynpert_resources dynpert_translation_objects)
