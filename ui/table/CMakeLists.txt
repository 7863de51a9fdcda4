target_sources(dynpert_ui PRIVATE
    cell_text.cpp
    entry_delegate.cpp
    entry_model.cpp
    entry_table.cpp
)
