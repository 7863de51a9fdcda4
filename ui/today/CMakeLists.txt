target_sources(dynpert_ui PRIVATE
    calendar_dialog.cpp
    date_bar.cpp
    finish_bars.cpp
    outlook_job.cpp
    outlook_page.cpp
    outlook_report.cpp
    promise_page.cpp
    today_view.cpp
    under_way_form.cpp
    under_way_page.cpp
    weeks_page.cpp
    weeks_report.cpp
)
