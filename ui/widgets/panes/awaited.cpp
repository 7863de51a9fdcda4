#include "ui/widgets/panes/awaited.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProgressDialog>

namespace dynpert::ui {

bool keepPainting(QWidget* window, const QString& doing, const std::function<bool()>& isDone)
{
    // A dialog for a shorter wait would only flash up.
    constexpr std::chrono::milliseconds dialogDelay{400};
    const QDeadlineTimer untilDialog(dialogDelay);
    while (!untilDialog.hasExpired()) {
        if (isDone())
            return true;
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    QProgressDialog progress(window);
    progress.setLabelText(doing);
    progress.setRange(0, 0);
    progress.setModal(true);
    progress.show();
    while (progress.isVisible() && !isDone())
        QCoreApplication::processEvents();
    return progress.isVisible();
}

} // namespace dynpert::ui
