#include "ui/widgets/text/dates.h"

#include "core/io/date_text.h"
#include "core/io/time_units.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {
namespace {

/// The reverse of asQtDateTime(): the date and the time as they are shown, whatever their zone.
DateTime onShopClock(const QDateTime& shown)
{
    return DateTime(
        std::chrono::milliseconds(QDateTime(shown.date(), shown.time(), Qt::UTC).toMSecsSinceEpoch()));
}

} // namespace

Dates::Dates(const Project& project) : m_project(project), m_timeline(timelineOf(project)) {}

DateTime Dates::now()
{
    return floor<std::chrono::minutes>(onShopClock(QDateTime::currentDateTime()));
}

QString Dates::dateAt(Estimate time) const
{
    constexpr std::chrono::minutes errorThatBlursMinutes(5);
    constexpr std::chrono::hours errorThatBlursHours(2);
    constexpr std::chrono::days halfYear(182);
    const std::optional<DateTime> moment = dateIn(m_project, m_timeline, time.value);
    if (!moment)
        return {};
    const auto error = m_timeline->lengthOf(time.error);
    const QDateTime date =
        asQtDateTime(error < errorThatBlursMinutes ? DateTime(round<std::chrono::minutes>(*moment))
                                                   : DateTime(round<std::chrono::hours>(*moment)));
    const bool isNear = abs(*moment - *m_project.today.date) < halfYear;
    //: Formats of QLocale::toString(): a date with its weekday, and one with its year.
    QString day = QLocale().toString(date.date(), isNear ? tr("ddd d MMM") : tr("d MMM yyyy"));
    const std::optional<TimeUnit> unit = timeUnitNamed(QString::fromStdString(m_project.units.time));
    const bool countsInWeeksOrMore = unit && *unit > TimeUnit::Day;
    if (error > errorThatBlursHours || countsInWeeksOrMore)
        return day;
    return day + u' ' + QLocale().toString(date.time(), QStringLiteral("HH:mm"));
}

QString Dates::todayInFull() const
{
    return QLocale().toString(asQtDateTime(*m_project.today.date),
                              tr("d MMM yyyy") + QStringLiteral(" HH:mm"));
}

QString Dates::brief(Estimate time) const
{
    if (time.value == unlimited)
        return tr("not known");
    if (QString date = dateAt(time); !date.isEmpty())
        return date;
    return (Text::significant(time, Text::tableDigits) + u' ' + Text::unit(Objective::Mean, m_project.units))
        .trimmed();
}

QString Dates::full(Estimate time) const
{
    if (time.value == unlimited)
        return tr("not known");
    const QString span =
        Text::figure(Objective::Mean, Estimate{std::abs(time.value), time.error}, m_project.units);
    const QString distance = (time.value < 0 ? tr("%1 ago") : tr("in %1")).arg(span);
    const QString date = dateAt(time);
    return date.isEmpty() ? distance : tr("%1, %2").arg(date, distance);
}

DateBox::DateBox(QWidget* parent) : QDateTimeEdit(parent)
{
    setTimeSpec(Qt::UTC);
    setMinimumDate(QDate(1900, 1, 2));
    setLayoutDirection(Qt::LeftToRight); // before the format, or Qt reverses the format's parts
    setDisplayFormat(QStringLiteral("yyyy-MM-dd HH:mm"));
    setCalendarPopup(true);
    setKeyboardTracking(false);
    connect(this, &QDateTimeEdit::dateTimeChanged, this, [this] { emit edited(onShopClock(dateTime())); });
}

void DateBox::setValue(DateTime value)
{
    const QSignalBlocker blocker(this);
    setDateTime(asQtDateTime(value));
}

} // namespace dynpert::ui
