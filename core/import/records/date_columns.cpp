#include "core/import/records/date_columns.h"

#include "core/import/text.h"
#include "core/io/cell_text.h"

namespace dynpert::importing {
namespace {

Message columnPlace(int column)
{
    return Message::tr("Column %1").arg(columnLetters(column).toStdString());
}

} // namespace

void DateColumns::add(const WrittenDate& date, int column, int row, const QString& text)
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
    OrderEvidence& evidence = m_columns[column];
    const auto keepFirst = [&](DateCell& cell) {
        if (!cell.isFound())
            cell = {row, text};
    };
    if (const std::optional<DateOrder> order = date.orderShown())
        keepFirst(order == DateOrder::DayFirst ? evidence.dayFirst : evidence.monthFirst);
    else if (date.form == WrittenDate::Form::Slashed && date.first != date.second)
        keepFirst(evidence.either);
}

/// 26-03-14 may be in 2014 or in 2026. The last part is read as the year. Records have fewer different years
/// than days or months, so that reading is refused if the last part varies more than the first.
void DateColumns::checkShortYears() const
{
    if (m_lastParts.size() > m_firstParts.size() + 1)
        throw Refusal(
            Message::tr("The dates seem to begin with a year of two digits. Save them with four, as in "
                        "2026-12-31."));
}

std::optional<DateOrder> DateColumns::orderOfTable() const
{
    bool hasDayFirst = false;
    bool hasMonthFirst = false;
    for (const OrderEvidence& evidence : m_columns) {
        hasDayFirst = hasDayFirst || evidence.dayFirst.isFound();
        hasMonthFirst = hasMonthFirst || evidence.monthFirst.isFound();
    }
    if (hasDayFirst == hasMonthFirst)
        return std::nullopt;
    return hasDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<DateOrder> DateColumns::orderOfColumn(int column) const
{
    const DateCell& dayFirst = m_columns[column].dayFirst;
    const DateCell& monthFirst = m_columns[column].monthFirst;
    if (dayFirst.isFound() && monthFirst.isFound())
        throw Refusal(Message::tr("“%1” in row %2 has the day first, and “%3” in row %4 the month. Write all "
                                  "its dates one way.")
                          .arg(shortened(dayFirst.text))
                          .arg(dayFirst.row)
                          .arg(shortened(monthFirst.text))
                          .arg(monthFirst.row)
                          .at(columnPlace(column)));
    if (dayFirst.isFound())
        return DateOrder::DayFirst;
    if (monthFirst.isFound())
        return DateOrder::MonthFirst;
    return std::nullopt;
}

void DateColumns::decide(std::optional<DateOrder> chosen, bool keepsSummerTime, Notes& notes)
{
    checkShortYears();
    const std::optional<DateOrder> ofTable = orderOfTable();
    for (int column = 0; column < std::ssize(m_columns); ++column) {
        const std::optional<DateOrder> ofColumn = orderOfColumn(column);
        OrderEvidence& evidence = m_columns[column];
        if (chosen)
            evidence.order = *chosen;
        else if (ofColumn)
            evidence.order = *ofColumn;
        else if (ofTable)
            evidence.order = *ofTable;
        else if (evidence.either.isFound())
            throw Refusal(
                Message::tr("“%1” in row %2 may have the day or the month first, and no other date tells "
                            "which. Choose the order of the dates.")
                    .arg(shortened(evidence.either.text))
                    .arg(evidence.either.row)
                    .at(columnPlace(column)),
                Severity::Invalid, Field::Today);
    }
    if (!m_hasTimes)
        notes.add(Message::tr("The dates have no time of day, so each is read as the start of its day."));
    decideZone(keepsSummerTime, notes);
}

void DateColumns::decideZone(bool keepsSummerTime, Notes& notes)
{
    if (m_zones.empty())
        return;
    constexpr int summerTimeMinutes = 60;
    const bool isOnePlace = *m_zones.rbegin() - *m_zones.begin() <= summerTimeMinutes;
    m_zone = std::chrono::minutes(isOnePlace ? m_latestZoned->second : 0);
    m_shiftsZones = !(isOnePlace && keepsSummerTime);
    if (!isOnePlace)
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
