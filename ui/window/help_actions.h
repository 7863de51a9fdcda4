#pragma once

namespace dynpert::ui {

class MainWindow;

/// Fills the Help menu.
void addHelpActions(MainWindow& window);

} // namespace dynpert::ui
