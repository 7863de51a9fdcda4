#pragma once

class QMenu;
class QToolButton;

namespace dynpert::ui {

class Document;

/// Adds a choice for each team, and one for none. A choice gives the selected activities to that team.
void addTeamChoices(QMenu& menu, Document& document);

/// A button with a menu of the choices above. It is shown only while the project has teams.
QToolButton* makeTeamButton(Document& document);

} // namespace dynpert::ui
