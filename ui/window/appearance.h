#pragma once

class QMenu;
class QWidget;

namespace dynpert::ui {

enum class Appearance { System, Light, Dark };

/// As the user last chose it in the menu.
Appearance chosenAppearance();
/// Sets the palette of all windows.
void applyAppearance(Appearance appearance);

QMenu* makeAppearanceMenu(QWidget* parent);

} // namespace dynpert::ui
