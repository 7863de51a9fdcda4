#pragma once

namespace dynpert::ui {

class MainWindow;

/// Fills the File and Examples menus.
void addFileActions(MainWindow& window);

} // namespace dynpert::ui
