target_sources(dynpert_ui PRIVATE
    problem_delegate.cpp
    problem_feed.cpp
    problems_list.cpp
)
