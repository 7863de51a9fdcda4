#pragma once

class QDBusConnection;
class QMenu;
class QWidget;

namespace dynpert::ui {

enum class Appearance { System, Light, Dark };

/// As the user last chose it in the menu.
Appearance chosenAppearance();
/// Sets the palette of all windows.
void applyAppearance(Appearance appearance);
/// Applies the chosen appearance, now and whenever the desktop on `bus` turns dark or light.
void followDesktop(const QDBusConnection& bus);

QMenu* makeAppearanceMenu(QWidget* parent);

} // namespace dynpert::ui
