#include "ui/views/today/date_bar.h"

#include "core/io/time_units.h"
#include "core/model/today_edits.h"
#include "ui/views/today/calendar_dialog.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/dates.h"

#include <QToolButton>

namespace dynpert::ui {

DateBar::DateBar(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_date(new DateBox), m_now(new QToolButton)
{
    m_date->setObjectName(QStringLiteral("todayDate"));
    m_date->setAccessibleName(tr("Today"));
    m_date->setToolTip(tr("The date of today. Moving it forward ages the projects under way."));
    m_now->setObjectName(QStringLiteral("todayNow"));
    m_now->setText(tr("Now"));
    m_now->setToolTip(tr("Set today by this computer's clock"));
    auto* calendar = new QToolButton;
    calendar->setObjectName(QStringLiteral("editCalendar"));
    calendar->setText(tr("Calendar…"));
    calendar->setToolTip(tr("The working days, hours and holidays"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (QWidget* part : std::initializer_list<QWidget*>{m_date, m_now, calendar})
        layout->addWidget(part);

    connect(m_date, &DateBox::edited, this, &DateBar::moveTo);
    connect(m_now, &QToolButton::clicked, this, [this] { moveTo(Dates::now()); });
    connect(calendar, &QToolButton::clicked, this, &DateBar::editCalendar);
    connect(&document, &Document::changed, this, &DateBar::refresh);
    refresh();
}

void DateBar::editCalendar()
{
    auto* dialog = new CalendarDialog(m_document.project().today.calendar, window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, &m_document, [dialog, document = &m_document] {
        document->edit(tr("Change the calendar"),
                       [dialog](Project& project) { project.today.calendar = dialog->calendar(); });
    });
    dialog->open();
}

void DateBar::moveTo(DateTime date)
{
    if (const std::optional<Timeline> timeline = timelineOf(m_document.project()))
        m_document.edit(tr("Move today"),
                        [&](Project& project) { moveToday(project.today, date, *timeline); });
}

void DateBar::refresh()
{
    const Project& project = m_document.project();
    const bool hasTimeline = timelineOf(project).has_value();
    m_date->setEnabled(hasTimeline);
    m_now->setEnabled(hasTimeline);
    m_date->setValue(project.today.date.value_or(Dates::now()));
}

} // namespace dynpert::ui
