#pragma once

#include <QStringList>

namespace dynpert::ui {

/// The files last opened or saved in any window, newest first.
QStringList recentFiles();
void noteRecentFile(const QString& path);
void forgetRecentFile(const QString& path);
void clearRecentFiles();

} // namespace dynpert::ui
