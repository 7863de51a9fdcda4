cmake_minimum_required(VERSION 3.25)
project(Staffing LANGUAGES CXX)

find_package(DynPERT 0.1 REQUIRED)
add_executable(staffing staffing.cpp)
target_link_libraries(staffing PRIVATE DynPERT::Engine)
