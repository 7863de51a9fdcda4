target_sources(dynpert_ui PRIVATE
    moves_page.cpp
    moves_page.h
    moves_report.cpp
    plans_page.cpp
    plans_page.h
    plans_report.cpp
    reallocation_view.cpp
    reallocation_view.h
    steps_page.cpp
    steps_page.h
    steps_report.cpp
)
