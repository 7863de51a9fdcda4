#pragma once

namespace dynpert::ui {

class MainWindow;

/// Gives a new window its views, its actions and its status bar.
void addContents(MainWindow& window);

} // namespace dynpert::ui
