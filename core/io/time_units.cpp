#include "core/io/time_units.h"

#include "core/io/plain_text.h"
#include "core/io/wording.h"
#include "core/support/rounding.h"

#include <QHash>

namespace dynpert {

std::optional<TimeUnit> timeUnitNamed(QStringView word)
{
    static const QHash<QString, TimeUnit> units = [] {
        // In the order of TimeUnit.
        constexpr std::array spellings{
            "min mins minute minutes minuten minutos minuto minuti minuut minut menit dakika мин минут "
            "минуты دقیقه 分 分钟",
            "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren godz jam saat ч "
            "час часа часов ساعت ساعة 小时 時間",
            "d dy dys day days wd workday workdays workingday workingdays businessdays t tag tage tagen "
            "arbeitstag arbeitstage at jour jours jrs dia dias giorno giorni gg dag dagen dagar dni dzień "
            "hari gün д дн день дня дней روز يوم أيام 天 日 工作日 个工作日",
            "w wk wks week weeks wo woche wochen semaine semaines semana semanas sem settimana settimane "
            "weken tyg minggu hafta нед неделя недели недель هفته أسبوع 周 週",
            "mo mos mon mons mth mths month months monat monate monaten mois mes meses mese mesi maand "
            "maanden bulan мес месяц месяца месяцев ماه شهر 个月",
            "y yr yrs year years jahr jahre jahren ans ano anos سال"};
        QHash<QString, TimeUnit> all;
        for (std::size_t unit = 0; unit < spellings.size(); ++unit) {
            for (const QString& spelling : QString::fromUtf8(spellings[unit]).split(u' '))
                all.insert(wordKey(spelling), static_cast<TimeUnit>(unit));
        }
        return all;
    }();
    // A cell of a table may hold a whole paragraph, which is not worth making a key of.
    constexpr qsizetype longestWord = 100;
    if (word.size() > longestWord)
        return std::nullopt;
    const auto found = units.find(wordKey(word));
    return found == units.end() ? std::nullopt : std::optional(*found);
}

Message timeUnitWord(const std::string& unit, NounForm form)
{
    static const std::array known{
        Noun{Message::tr("minute"), Message::tr("minutes")}, Noun{Message::tr("hour"), Message::tr("hours")},
        Noun{Message::tr("day"), Message::tr("days")},       Noun{Message::tr("week"), Message::tr("weeks")},
        Noun{Message::tr("month"), Message::tr("months")},   Noun{Message::tr("year"), Message::tr("years")},
        Noun{Message::tr("period"), Message::tr("periods")}};
    return inflected(unit, form, known);
}

Message timeWithUnit(double time, const std::string& unit)
{
    const NounForm form = formAfter(toDigits(time, digitsInMessages));
    if (unit.empty())
        return (form == NounForm::Singular ? Message::tr("%1 unit of time") : Message::tr("%1 units of time"))
            .arg(time);
    return Message::tr("%1 %2").arg(time).arg({timeUnitWord(unit, form)});
}

std::optional<Timeline> timelineOf(const Project& project)
{
    const std::optional<TimeUnit> unit = timeUnitNamed(QString::fromStdString(project.units.time));
    const std::optional<WorkingCalendar>& calendar = project.today.calendar;
    if (!unit || (calendar && calendarFault(*calendar)))
        return std::nullopt;
    return Timeline(*unit, calendar);
}

Timeline requiredTimeline(const Project& project)
{
    if (const std::optional<Timeline> timeline = timelineOf(project))
        return *timeline;
    if (const auto fault = project.today.calendar ? calendarFault(*project.today.calendar) : std::nullopt)
        throw Refusal(*fault);
    if (project.units.time.empty())
        throw Refusal(
            Message::tr("Dates need a unit of time, and the project has none. Set it to minute, hour, "
                        "day, week, month or year."));
    throw Refusal(
        Message::tr("Dates cannot be counted in “%1”. Set the unit of time to minute, hour, day, week, "
                    "month or year.")
            .arg(project.units.time));
}

std::optional<DateTime> dateIn(const Project& project, const std::optional<Timeline>& timeline, double time)
{
    return timeline && project.today.date ? timeline->after(*project.today.date, time) : std::nullopt;
}

} // namespace dynpert
