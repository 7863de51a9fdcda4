#pragma once

namespace dynpert::ui {

class MainWindow;

/// Adds the Today and Records views, and their commands. Their tabs are there only while the project has
/// something for them, or the user has asked for them.
void addTodayViews(MainWindow& window);

} // namespace dynpert::ui
