#pragma once

class QMenu;
class QToolButton;

namespace dynpert::ui {

class Document;

/// Adds a choice for each team, and one for none. Each gives the selected activities to it.
void addTeamChoices(QMenu& menu, Document& document);

/// A button with a menu of those choices. It is shown only while the project has teams.
QToolButton* makeTeamButton(Document& document);

} // namespace dynpert::ui
