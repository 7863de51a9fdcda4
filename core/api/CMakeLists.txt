# A shared library that shows one header and hides the core, whose own headers are then free to change.
add_library(dynpert_engine SHARED engine.cpp)
target_compile_features(dynpert_engine PUBLIC cxx_std_20)
target_include_directories(dynpert_engine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(dynpert_engine PRIVATE dynpert_export)
target_link_options(dynpert_engine PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(dynpert_engine PROPERTIES OUTPUT_NAME dynpert EXPORT_NAME Engine SOVERSION ${PROJECT_VERSION}
                      CXX_VISIBILITY_PRESET hidden)

include(CMakePackageConfigHelpers)
set(folder ${CMAKE_INSTALL_LIBDIR}/cmake/DynPERT)
write_basic_package_version_file(DynPERTConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS dynpert_engine EXPORT DynPERT LIBRARY COMPONENT engine)
install(DIRECTORY include/ TYPE INCLUDE COMPONENT engine)
install(EXPORT DynPERT NAMESPACE DynPERT:: FILE DynPERTConfig.cmake DESTINATION ${folder} COMPONENT engine)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/DynPERTConfigVersion.cmake DESTINATION ${folder} COMPONENT engine)
