target_sources(dynpert_ui PRIVATE
    export_actions.cpp
    exporter.cpp
    exporter.h
    exports.cpp
    network_figure.cpp
    pages.cpp
    picture.cpp
    recording.cpp
    report.cpp
    report_text.cpp
)
