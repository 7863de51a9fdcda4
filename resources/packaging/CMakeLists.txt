set(DYNPERT_MAINTAINER "DynPERT maintainers <maintainers@dynpert.example.org>" CACHE STRING
    "The package's Maintainer field; the default address is a placeholder")
set(CPACK_PACKAGE_CONTACT ${DYNPERT_MAINTAINER})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME application)
set(data ${CMAKE_INSTALL_DATADIR})
set(doc ${data}/doc/dynpert)

function(install_compressed file destination)
    cmake_path(GET file FILENAME name)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    execute_process(COMMAND gzip -9nc ${file} OUTPUT_FILE ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()

# The translations are inside the program, with the icons and a copy of the examples.
install(TARGETS dynpert)
install(FILES dynpert.desktop DESTINATION ${data}/applications)
install(FILES dynpert-mime.xml DESTINATION ${data}/mime/packages RENAME dynpert.xml)
install(FILES org.dynpert.DynPERT.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ../icons/dynpert.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ../examples DESTINATION ${data}/dynpert)
install(FILES copyright ../../README.md DESTINATION ${doc})
install(DIRECTORY ../../docs DESTINATION ${doc})
# The manual links to these as complete examples of the file format.
install(DIRECTORY ../../tests/data/formats DESTINATION ${doc}/tests/data)
install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/dynpert.1 ${CMAKE_INSTALL_MANDIR}/man1)

# Debian's policy asks for a changelog. The history itself is in git.
string(TIMESTAMP date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(changelog.in changelog @ONLY)
install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog ${doc})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_COMPONENTS_ALL application)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_APPLICATION_PACKAGE_NAME dynpert)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, libqt6svg6, fonts-dejavu-core, graphviz")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "resource allocation for projects that queue for the same people")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "DynPERT plans the staffing of a shop that runs the same kind of project again
and again. It tells how long a project takes, by a Markov chain or by simulating
the real queues with their teams, and finds the staffing that best meets goals
for cost and time. It forecasts the projects under way, checks the model against
records, and imports tables and schedules. It has a window and a command line.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
