#include "ui/views/today/calendar_dialog.h"

#include "core/io/date_text.h"
#include "core/io/wording.h"
#include "core/model/timeline.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/panes/view_layout.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace dynpert::ui {

CalendarDialog::CalendarDialog(const std::optional<WorkingCalendar>& calendar, QWidget* parent)
    : QDialog(parent), m_calendar(calendar), m_isUsed(new QGroupBox(tr("&Count working time only"))),
      m_hours(new QLineEdit), m_holidays(new QPlainTextEdit), m_fault(new ToneLabel(&Theme::error))
{
    setObjectName(QStringLiteral("calendarDialog"));
    setWindowTitle(tr("Working Calendar"));
    const WorkingCalendar shown = calendar.value_or(WorkingCalendar());
    m_unknownKeys = shown.unknownKeys;
    m_isUsed->setObjectName(QStringLiteral("usesCalendar"));
    m_isUsed->setCheckable(true);
    m_isUsed->setChecked(calendar.has_value());
    auto* days = new QHBoxLayout;
    for (std::size_t day = 0; day < m_days.size(); ++day) {
        m_days[day] =
            new QCheckBox(locale().dayName(static_cast<int>(Qt::Monday + day), QLocale::ShortFormat));
        m_days[day]->setObjectName(QStringLiteral("day%1").arg(day));
        m_days[day]->setChecked(shown.days[day]);
        days->addWidget(m_days[day]);
        connect(m_days[day], &QCheckBox::toggled, this, &CalendarDialog::validate);
    }
    QStringList hours;
    QStringList holidays;
    std::ranges::transform(shown.hours, std::back_inserter(hours), hoursText);
    for (const Date holiday : shown.holidays)
        holidays << isoText(holiday);
    m_hours->setObjectName(QStringLiteral("hours"));
    m_hours->setAccessibleName(tr("Hours"));
    m_hours->setLayoutDirection(Qt::LeftToRight);
    m_hours->setText(hours.join(", "));
    m_holidays->setObjectName(QStringLiteral("holidays"));
    m_holidays->setAccessibleName(tr("Holidays"));
    m_holidays->setPlainText(holidays.join(u'\n'));
    m_holidays->setPlaceholderText(tr("One date to a line, such as 2026-12-25"));
    m_holidays->setTabChangesFocus(true);
    auto* form = new QFormLayout(m_isUsed);
    form->addRow(tr("Days"), days);
    form->addRow(tr("&Hours"), m_hours);
    form->addRow(tr("Ho&lidays"), m_holidays);

    QLabel* meaning = remarkLabel(QStringLiteral("calendarMeaning"));
    meaning->setText(
        tr("The calendar only converts between the project's time and dates. With it, a day is one "
           "working day and a week is one working week. Without it, time passes round the clock."));
    m_fault->setObjectName(QStringLiteral("calendarFault"));
    m_fault->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setObjectName(QStringLiteral("accept"));
    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{meaning, m_isUsed, m_fault, buttons})
        layout->addWidget(part);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_isUsed, &QGroupBox::toggled, this, &CalendarDialog::validate);
    connect(m_hours, &QLineEdit::textChanged, this, &CalendarDialog::validate);
    connect(m_holidays, &QPlainTextEdit::textChanged, this, &CalendarDialog::validate);
    validate();
}

QString CalendarDialog::readEntries()
{
    constexpr int longestQuote = 40;
    // A comma separates two dates only after a year or an ISO day, since "Dec 25, 2026" has one inside.
    static const QRegularExpression separator(QStringLiteral(R"([\n;]|(?<=\d{4}|-\d\d),)"));
    if (!m_isUsed->isChecked()) {
        m_calendar.reset();
        return {};
    }
    const std::optional<std::vector<WorkingHours>> hours = readWorkingHours(m_hours->text());
    if (!hours)
        return tr("Write the hours as in 08:00-12:00, 13:00-17:00.");
    WorkingCalendar entered{.hours = *hours, .unknownKeys = m_unknownKeys};
    std::ranges::transform(m_days, entered.days.begin(), &QCheckBox::isChecked);
    for (const QString& line : m_holidays->toPlainText().split(separator)) {
        if (const std::optional<DateTime> holiday = readPlainDate(line))
            entered.holidays.insert(floor<std::chrono::days>(*holiday));
        else if (!line.trimmed().isEmpty())
            return tr("“%1” is not a date such as 2026-12-25.").arg(line.left(longestQuote));
    }
    if (const std::optional<Message> fault = calendarFault(entered))
        return translated(*fault);
    m_calendar = std::move(entered);
    return {};
}

void CalendarDialog::validate()
{
    m_fault->setText(readEntries());
    m_accept->setEnabled(m_fault->text().isEmpty());
}

} // namespace dynpert::ui
