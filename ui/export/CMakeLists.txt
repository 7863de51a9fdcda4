target_sources(dynpert_ui PRIVATE
    exporter.cpp
    exports.cpp
    network_figure.cpp
    pages.cpp
    picture.cpp
    picture_files.cpp
    print_dialog.cpp
    recording.cpp
    report.cpp
    report_text.cpp
    shop_text.cpp
)
