target_sources(dynpert_ui PRIVATE
    activity_form.cpp
    entry.cpp
    entry_editor.cpp
    entry_values.cpp
    estimate_dialog.cpp
    form_grid.cpp
    formula_box.cpp
    formula_locale.cpp
    predecessor_text.cpp
    project_form.cpp
    standing.cpp
    team_menu.cpp
    text_box.cpp
    typing.cpp
)
