#pragma once

class QMenu;
class QPalette;
class QWidget;

namespace dynpert::ui {

enum class Appearance { System, Light, Dark };

/// As the user last chose it in the menu.
Appearance chosenAppearance();
/// Light or Dark.
QPalette paletteOf(Appearance appearance);
/// Sets the palette of all windows.
void applyAppearance(Appearance appearance);

QMenu* makeAppearanceMenu(QWidget* parent);

} // namespace dynpert::ui
