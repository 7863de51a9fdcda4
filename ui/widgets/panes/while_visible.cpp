#include "ui/widgets/panes/while_visible.h"

#include <QEvent>

namespace dynpert::ui {

WhileVisible::WhileVisible(QWidget& view, JobBase& job, Results& results, const QString& doing,
                           std::function<void()> start)
    : QObject(&view), m_view(view), m_job(job), m_start(std::move(start))
{
    view.installEventFilter(this);
    results.watch(job, doing);
    connect(&results, &Results::restarted, this, &WhileVisible::renew);
}

void WhileVisible::renew()
{
    m_startsWhenShown = !m_view.isVisible();
    if (m_startsWhenShown)
        m_job.outdate();
    else
        m_start();
}

bool WhileVisible::eventFilter(QObject* watched, QEvent* event)
{
    const bool wasShown = event->type() == QEvent::Show && m_startsWhenShown;
    const bool wasHidden = event->type() == QEvent::Hide && m_job.isRunning();
    // A minimised window still counts as visible, so its work goes on.
    if (wasShown || (wasHidden && !m_view.isVisible()))
        renew();
    return QObject::eventFilter(watched, event);
}

} // namespace dynpert::ui
