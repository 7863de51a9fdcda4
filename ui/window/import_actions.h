#pragma once

namespace dynpert::ui {

class MainWindow;

/// File > Import, and the same for files that are opened or dropped and for pasted cells. Call it once the
/// window has its canvas.
void addImportActions(MainWindow& window);

} // namespace dynpert::ui
