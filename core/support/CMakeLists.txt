dynpert_add_core_library(support
    estimate.cpp
    message.cpp
    notes.cpp
    parallel.cpp
    random.cpp
    rounding.cpp
    spelling.cpp
    time_limit.cpp
)
target_link_libraries(dynpert_support PUBLIC Threads::Threads)
target_link_libraries(dynpert_support PRIVATE Boost::headers)
target_include_directories(dynpert_support SYSTEM PUBLIC ${RANDOM123_INCLUDE_DIR})
