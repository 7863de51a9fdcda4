#include "ui/exchange/files/recent_files.h"

#include <QSettings>

namespace dynpert::ui {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecentFiles = 9; // so that one digit can choose each in the menu

QStringList recentFilesBut(const QString& path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    return paths;
}

} // namespace

QStringList recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

void noteRecentFile(const QString& path)
{
    QSettings().setValue(recentKey, QStringList{path} + recentFilesBut(path).mid(0, mostRecentFiles - 1));
}

void forgetRecentFile(const QString& path)
{
    QSettings().setValue(recentKey, recentFilesBut(path));
}

void clearRecentFiles()
{
    QSettings().remove(recentKey);
}

} // namespace dynpert::ui
