target_sources(dynpert_ui PRIVATE
    activities_model.cpp
    activities_table.cpp
    activity_delegate.cpp
    cell_text.cpp
)
