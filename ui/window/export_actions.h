#pragma once

namespace dynpert::ui {

class MainWindow;

/// File > Export and Print, and a context menu on each plot and diagram that the window has by now.
void addExportActions(MainWindow& window);

} // namespace dynpert::ui
