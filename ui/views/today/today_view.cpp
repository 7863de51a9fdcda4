#include "ui/views/today/today_view.h"

#include "core/io/time_units.h"
#include "ui/views/today/date_bar.h"
#include "ui/views/today/promise_page.h"
#include "ui/views/today/under_way_page.h"
#include "ui/views/today/weeks_page.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"

#include <QTabWidget>

namespace dynpert::ui {

TodayView::TodayView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_notice(new Notice), m_pages(new QTabWidget),
      m_underWay(new UnderWayPage(document, results)), m_dateBar(new DateBar(document))
{
    setObjectName(QStringLiteral("todayView"));
    m_notice->setObjectName(QStringLiteral("todayNotice"));
    m_pages->setObjectName(QStringLiteral("todayPages"));
    m_pages->setAccessibleName(tr("Today"));
    m_pages->setDocumentMode(true);
    const auto addPage = [this](OutlookPage* page, const QString& title) {
        m_pages->addTab(page, title);
        connect(&page->current(), &OutlookJob::changed, this, &TodayView::showNotice);
    };
    addPage(m_underWay, tr("Under way"));
    addPage(new PromisePage(document, results), tr("One more"));
    addPage(new WeeksPage(document, results), tr("Coming weeks"));
    setCornerButton(*m_pages, m_dateBar);
    stackIn(*this, {m_notice, m_pages});
    setFocusProxy(m_pages);

    connect(m_underWay, &UnderWayPage::recordsRequested, this, &TodayView::recordsRequested);
    connect(m_pages, &QTabWidget::currentChanged, this, &TodayView::showNotice);
    connect(&document, &Document::changed, this, &TodayView::showNotice);
}

void TodayView::addProject()
{
    m_pages->setCurrentWidget(m_underWay);
    m_underWay->addProject();
}

void TodayView::editCalendar()
{
    m_dateBar->editCalendar();
}

void TodayView::showNotice()
{
    const Job<Outlook>& job = static_cast<OutlookPage*>(m_pages->currentWidget())->current().job();
    const Project& project = m_document.project();
    const Problems& problems = job.result() ? job.result()->warnings : job.refusal();
    // A warning stays while it is worked out anew, so that the view does not jump at each edit.
    if (problems.empty() && job.isRunning())
        return;
    if (!problems.empty())
        m_notice->setText(Notice::summary(problems), Notice::Tone::Warning);
    else if (!timelineOf(project))
        m_notice->setText(
            tr("To see dates, set the unit of time to minute, hour, day, week, month or year."));
    else if (!project.today.date)
        m_notice->setText(tr("To see dates, enter today's date or press Now."));
    else
        m_notice->setText({});
}

} // namespace dynpert::ui
