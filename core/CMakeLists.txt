find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(QuaZip-Qt6 1.4 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)
pkg_check_modules(NLOPT REQUIRED IMPORTED_TARGET nlopt>=2.7)

# Without fused multiply-adds, every instruction set gives the same digits.
add_compile_options(-ffp-contract=off -fno-math-errno -fno-trapping-math $<$<CONFIG:Dev>:-O2> $<$<CONFIG:Sanitize>:-O1>)

# One library for each folder. A folder's headers can be included only by those that link its library, so
# a dependency that points the wrong way does not compile.
function(dynpert_add_core_library folder)
    add_library(dynpert_${folder} STATIC ${ARGN})
    set(view ${PROJECT_BINARY_DIR}/include/${folder})
    file(MAKE_DIRECTORY ${view}/core)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/core/${folder} SYMBOLIC)
    target_include_directories(dynpert_${folder} PUBLIC $<BUILD_INTERFACE:${view}>)
endfunction()

add_subdirectory(support)
add_subdirectory(model)
add_subdirectory(network)
add_subdirectory(forecast)
add_subdirectory(chain)
add_subdirectory(simulate)
add_subdirectory(outlook)
add_subdirectory(records)
add_subdirectory(optimize)
add_subdirectory(insight)
add_subdirectory(io)
add_subdirectory(import)
add_subdirectory(export)
add_subdirectory(api)

add_library(dynpert_core INTERFACE)
target_link_libraries(dynpert_core INTERFACE dynpert_insight dynpert_import dynpert_export)
