#include "ui/exchange/files/project_io.h"

#include "core/io/files.h"
#include "core/support/control.h"
#include "ui/widgets/panes/awaited.h"

#include <QCoreApplication>
#include <QScopeGuard>

namespace dynpert::ui {
namespace {

/// Only a context for translations.
class ProjectIo {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ProjectIo)
};

} // namespace

std::optional<OpenedFile> openedFile(const QString& path, Worker& worker, QWidget* window)
{
    return awaited<OpenedFile>(worker, window, ProjectIo::tr("Opening the project…"), [path] {
        const QByteArray bytes = readFile(path);
        return OpenedFile{parseProject(bytes), Origin::of(path, bytes)};
    });
}

std::optional<Origin> writtenFile(const Snapshot& project, const QString& path, Worker& worker,
                                  QWidget* window)
{
    // If the user cancels, this function returns while the task still runs. The guard then tells the task to
    // stop.
    const std::stop_source waiting;
    const auto giveUp = qScopeGuard([&] { waiting.request_stop(); });
    return awaited<Origin>(worker, window, ProjectIo::tr("Saving the project…"),
                           [project, path, control = Control{waiting.get_token()}] {
                               const QByteArray bytes = serializeProject(*project);
                               control.checkpoint();
                               writeFile(path, bytes, control);
                               return Origin::of(path, bytes);
                           });
}

} // namespace dynpert::ui
