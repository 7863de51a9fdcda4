#include "core/import/records/date_columns.h"

#include "core/import/text.h"
#include "core/io/cell_text.h"

namespace dynpert::importing {

void DateColumns::see(const WrittenDate& date, int column, int row, const QString& text)
{
    m_hasTimes = m_hasTimes || date.hasTime;
    if (date.zone) {
        m_zones.insert(*date.zone);
        const std::pair zoned(date.in(date.orderShown().value_or(DateOrder::DayFirst)).value_or(DateTime()),
                              int{*date.zone});
        m_latestZoned = std::max(m_latestZoned.value_or(zoned), zoned);
    }
    if (date.form == WrittenDate::Form::Known)
        return;
    if (date.hasShortYear) {
        m_firstParts.insert(date.first);
        m_lastParts.insert(date.year);
    }
    Evidence& evidence = m_columns[column];
    const auto keepFirst = [&](Example& example) {
        if (example.row == 0)
            example = {row, text};
    };
    if (const std::optional<DateOrder> order = date.orderShown())
        keepFirst(order == DateOrder::DayFirst ? evidence.dayFirst : evidence.monthFirst);
    else if (date.form == WrittenDate::Form::Slashed && date.first != date.second)
        keepFirst(evidence.either);
}

/// 26-03-14 may be in 2014 or in 2026. Records have fewer years than days or months.
void DateColumns::checkShortYears() const
{
    if (m_lastParts.size() > m_firstParts.size() + 1)
        throw Refusal(
            Message::tr("The dates seem to begin with a year of two digits. Save them with four, as in "
                        "2026-12-31."));
}

void DateColumns::decide(std::optional<DateOrder> chosen, bool keepsSummerTime, Notes& notes)
{
    checkShortYears();
    const auto isShown = [this](Example Evidence::*order) {
        return std::ranges::any_of(m_columns,
                                   [order](const Evidence& each) { return (each.*order).row > 0; });
    };
    std::optional<DateOrder> ofTable;
    if (isShown(&Evidence::dayFirst) != isShown(&Evidence::monthFirst))
        ofTable = isShown(&Evidence::dayFirst) ? DateOrder::DayFirst : DateOrder::MonthFirst;
    for (int column = 0; column < std::ssize(m_columns); ++column) {
        auto& [dayFirst, monthFirst, either, order] = m_columns[column];
        const Message place = Message::tr("Column %1").arg(columnLetters(column).toStdString());
        if (dayFirst.row > 0 && monthFirst.row > 0)
            throw Refusal(
                Message::tr("“%1” in row %2 has the day first, and “%3” in row %4 the month. Write all "
                            "its dates one way.")
                    .arg(shown(dayFirst.text))
                    .arg(dayFirst.row)
                    .arg(shown(monthFirst.text))
                    .arg(monthFirst.row)
                    .at(place));
        const bool showsOwn = dayFirst.row > 0 || monthFirst.row > 0;
        if (!chosen && !showsOwn && !ofTable && either.row > 0)
            throw Refusal(
                Message::tr("“%1” in row %2 may have the day or the month first, and no other date tells "
                            "which. Choose the order of the dates.")
                    .arg(shown(either.text))
                    .arg(either.row)
                    .at(place),
                Severity::Invalid, Field::Today);
        const DateOrder own = dayFirst.row > 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
        order = chosen.value_or(showsOwn ? own : ofTable.value_or(DateOrder::DayFirst));
    }
    if (!m_hasTimes)
        notes.add(Message::tr("The dates have no time of day, so each is read as the start of its day."));
    if (m_zones.empty())
        return;
    constexpr int summerTime = 60;
    const bool isOneShop = *m_zones.rbegin() - *m_zones.begin() <= summerTime;
    m_zone = std::chrono::minutes(isOneShop ? m_latestZoned->second : 0);
    m_shiftsZones = !(isOneShop && keepsSummerTime);
    if (!isOneShop)
        notes.add(Message::tr("The dates are in several time zones, and are all put on UTC."));
}

std::optional<DateTime> DateColumns::momentOf(const WrittenDate& date, int column) const
{
    std::optional<DateTime> moment = date.in(m_columns[column].order);
    if (moment && date.zone && m_shiftsZones)
        *moment += *m_zone - std::chrono::minutes(*date.zone);
    return moment;
}

} // namespace dynpert::importing
