#pragma once

namespace dynpert::ui {

/// Names the running QApplication, and gives it the product's look. For whoever makes a MainWindow.
void prepareApplication();

/// Creates the QApplication, opens the file that the arguments name or else the first example, and returns
/// the exit status once the last window has closed. `argc` and `argv` are those of main().
int runWindow(int argc, char** argv);

} // namespace dynpert::ui
