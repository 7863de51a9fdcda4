target_sources(dynpert_ui PRIVATE
    fates_page.cpp
    moves_page.cpp
    moves_report.cpp
    plans_page.cpp
    plans_report.cpp
    reallocation_view.cpp
    steps_page.cpp
    steps_report.cpp
)
