target_sources(dynpert_ui PRIVATE
    problem_delegate.cpp
    problems_list.cpp
)
