#include "core/import/table/times.h"

#include "core/import/table/cell_content.h"
#include "core/import/table/cell_words.h"
#include "core/import/text.h"
#include "core/model/formula.h"
#include "core/model/three_point.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace dynpert::importing {
namespace {

Message noteOfUnit(TimeUnit unit)
{
    const std::array notes{Message::tr("Times are in minutes, as are durations that name no unit."),
                           Message::tr("Times are in hours, as are durations that name no unit."),
                           Message::tr("Times are in days, as are durations that name no unit."),
                           Message::tr("Times are in weeks, as are durations that name no unit."),
                           Message::tr("Times are in months, as are durations that name no unit."),
                           Message::tr("Times are in years, as are durations that name no unit.")};
    return notes[static_cast<std::size_t>(unit)];
}

Refusal notATime(const QString& typed)
{
    return Refusal(Message::tr("“%1” is not a time of 0 or more.").arg(shortened(typed)));
}

/// Whether two words may be forms of one, as "päivä" and "päivää" are.
bool shareStem(const QString& one, const QString& other)
{
    constexpr qsizetype stemLength = 3;
    const auto stemOf = [](QStringView word) { return word.left(stemLength); };
    return !one.isEmpty() && stemOf(one).compare(stemOf(other), Qt::CaseInsensitive) == 0;
}

} // namespace

TableTimes::TableTimes(const TableRows& rows, const TableNumbers& numbers, const TableDates& dates,
                       Notes& notes)
    : m_rows(rows), m_numbers(numbers), m_dates(dates), m_notes(&notes)
{
    if (!rows.isWrittenByDynPert() && !rows.has(ColumnRole::Optimistic)) {
        m_estimateColumn =
            rows.columnOf(rows.has(ColumnRole::Duration) ? ColumnRole::Duration : ColumnRole::Likely);
        int filled = 0;
        int withThree = 0;
        for (int row = 0; row < rows.size(); ++row) {
            const QString text = numbers.entry(row, m_estimateColumn);
            if (text.isEmpty())
                continue;
            ++filled;
            if (!threeTimesIn(text).isEmpty())
                ++withThree;
        }
        m_mostlyHasThree = isMajority(withThree, filled);
    }
    findUnit();
    if (m_unit)
        notes.add(noteOfUnit(*m_unit));
    else if (!m_unknownUnit.isEmpty())
        notes.add(Message::tr("Times are in “%1”, as the table writes them.").arg(shortened(m_unknownUnit)));
    else if (unitText().empty())
        notes.add(Message::tr("The table names no unit of time. The arrival rate and the deadline are in the "
                              "unit of its durations."));
}

std::string TableTimes::unitText() const
{
    if (m_rows.isWrittenByDynPert() && !m_rows.settings().unit) {
        if (const QString typed = bracketedIn(m_rows.title(ColumnRole::Duration)); !typed.isEmpty())
            return typed.toStdString();
    }
    return m_unit ? timeUnitWords[static_cast<std::size_t>(*m_unit)] : m_unknownUnit.toStdString();
}

void TableTimes::findUnit()
{
    const std::optional<TimeUnit> chosen = m_rows.settings().unit;
    if (m_rows.isTimedByDates()) {
        m_unit = chosen.value_or(m_dates.unit());
        return;
    }
    m_bareUnit = chosen;
    for (const ColumnRole role : timeColumns) {
        const std::optional<TimeUnit> unit = chosen ? chosen : timeUnitIn(m_rows.title(role));
        if (unit)
            m_columnUnits[m_rows.columnOf(role)] = *unit;
        if (!m_bareUnit)
            m_bareUnit = unit;
    }
    std::set<TimeUnit> named;
    m_rows.forEach([&](int row) {
        if (const std::optional<TimeUnit> own = timeUnitNamed(m_numbers.entry(row, ColumnRole::Unit)))
            named.insert(*own);
        for (const ColumnRole role : timeColumns) {
            m_rows.inColumn(m_rows.columnOf(role), [&] {
                const QString text = m_numbers.entry(row, role);
                const QStringList times = threeTimesIn(text) + QStringList{text};
                for (const QString& time : times) {
                    for (const TimePart& part : timeParts(time, DecimalMark::Point))
                        named.insert(part.unit);
                }
            });
        }
    });
    if (named.empty() && m_bareUnit == chosen && !m_rows.isWrittenByDynPert())
        findUnknownUnit();
    if (named.empty() && !m_bareUnit && durationsCountTheDays())
        m_bareUnit = TimeUnit::Day;
    m_unit = m_bareUnit;
    if (!m_unit && !named.empty())
        m_unit = named.size() == 1 ? *named.begin() : TimeUnit::Day;
    if (!m_bareUnit && named.contains(TimeUnit::Day))
        m_bareUnit = TimeUnit::Day;
}

bool TableTimes::durationsCountTheDays() const
{
    if (m_dates.unit() != TimeUnit::Day)
        return false;
    int matches = 0;
    for (int row = 0; row < m_rows.size(); ++row) {
        if (m_dates.span(row) &&
            machineNumber(m_numbers.entry(row, ColumnRole::Duration)) == m_dates.duration(row))
            ++matches;
    }
    return isMajority(matches, m_rows.size());
}

void TableTimes::findUnknownUnit()
{
    QString word;
    for (int row = 0; row < m_rows.size(); ++row) {
        for (const ColumnRole role : timeColumns) {
            const QString text = m_numbers.entry(row, role);
            if (text.isEmpty() || text == u"0")
                continue;
            const QString own = wordAfterNumber(text);
            if (mentionsX(text) || !shareStem(own, word.isEmpty() ? own : word))
                return;
            if (word.isEmpty() || own.size() < word.size())
                word = own;
        }
    }
    m_unknownUnit = word;
}

std::optional<TimeUnit> TableTimes::unitOfBareTime(int row, int column) const
{
    if (const QString own = m_numbers.entry(row, ColumnRole::Unit); !own.isEmpty()) {
        if (const std::optional<TimeUnit> unit = timeUnitNamed(own))
            return unit;
        throw Refusal(Message::tr("its unit is “%1”, which is no unit of time such as h, days or weeks.")
                          .arg(shortened(own)));
    }
    const auto found = m_columnUnits.find(column);
    return found == m_columnUnits.end() ? m_bareUnit : found->second;
}

std::string TableTimes::timeIn(int row, int column, QString text)
{
    const QString typed = m_rows.text(row, column);
    if (isMilestoneWord(text))
        return "0";
    if (const QString word = wordAfterNumber(text); shareStem(word, m_unknownUnit))
        text = text.chopped(word.size()).trimmed();
    std::vector<TimePart> parts = timeParts(text, m_numbers.markAt(row, column));
    // Under "Minutes", "2:30" ends in seconds.
    if (!parts.empty() && text.count(u':') == 1 && unitOfBareTime(row, column) == TimeUnit::Minute)
        parts.front().unit = TimeUnit::Minute;
    if (parts.empty()) {
        std::string bare = m_numbers.formula(row, column, text);
        const Formula value(bare);
        const ColumnRole role = m_rows.mapping().columns[column];
        const bool isInvalid = value.usesX() ? isAmong(role, estimateColumns) : value(0) < 0;
        if (isInvalid)
            throw notATime(typed);
        if (!value.usesX() && value(0) == 0)
            return bare;
        const std::optional<TimeUnit> unit = unitOfBareTime(row, column);
        if (unit == m_unit)
            return bare;
        if (!unit || value.usesX())
            throw Refusal(Message::tr("“%1” has no unit, while other durations have. Add one, or choose the "
                                      "table's unit.")
                              .arg(shortened(typed)));
        parts.push_back({value(0), *unit});
    }
    double total = 0;
    for (const TimePart& part : parts)
        total += part.in(m_unit.value_or(part.unit));
    if (std::ranges::any_of(parts,
                            [this](const TimePart& part) { return part.unit != m_unit || part.elapsed; }))
        m_notes->add(
            Message::tr("Other units are converted as working time: 8 hours to the day, 5 days to the "
                        "week, 20 days to the month."),
            m_rows.address(row, column));
    if (total < 0 || !std::isfinite(total))
        throw notATime(typed);
    return durationText(total);
}

std::optional<std::string> TableTimes::time(int row, int column)
{
    return m_rows.inColumn(column, [&]() -> std::optional<std::string> {
        const QString text = m_numbers.entry(row, column);
        if (m_rows.text(row, column).isEmpty() || text.isEmpty())
            return std::nullopt;
        return timeIn(row, column, text);
    });
}

QStringList TableTimes::estimatesInCell(int row) const
{
    const QString text = m_numbers.entry(row, m_estimateColumn);
    // Among plain durations, "1/2/25" is more likely a date that a spreadsheet has made of "1/2".
    const bool mayBeDate = text.contains(u'/') || text.contains(u'-');
    static const QRegularExpression year(QStringLiteral(R"((?:19|20)\d\d)"));
    if (mayBeDate && (!m_mostlyHasThree || text.contains(year)))
        return {};
    return threeTimesIn(text);
}

void TableTimes::readFromDates(int row, ScheduleTask& task)
{
    const double time = TimePart{m_dates.duration(row), m_dates.unit()}.in(m_unit.value_or(m_dates.unit()));
    task.activity.terms.meanTime = durationText(time);
    if (time == 0 && !m_rows.isMarkedMilestone(row))
        m_notes->add(Message::tr("Tasks without a duration become milestones."), task.activity.label());
}

void TableTimes::readFromCells(int row, ScheduleTask& task)
{
    Activity& activity = task.activity;
    std::optional<std::string> duration;
    std::array<std::optional<std::string>, 3> estimates;
    if (const QStringList three = estimatesInCell(row); !three.isEmpty()) {
        for (int i = 0; i < three.size(); ++i)
            estimates[i] =
                m_rows.inColumn(m_estimateColumn, [&] { return timeIn(row, m_estimateColumn, three[i]); });
    } else {
        duration = time(row, m_rows.columnOf(ColumnRole::Duration));
        for (std::size_t i = 0; i < estimates.size(); ++i)
            estimates[i] = time(row, m_rows.columnOf(estimateColumns[i]));
    }
    const std::optional<std::string>& low = estimates[0];
    const std::optional<std::string>& likely = estimates[1];
    const std::optional<std::string>& high = estimates[2];
    if (low && likely && high) {
        const ThreePoint estimate{Formula(*low)(0), Formula(*likely)(0), Formula(*high)(0)};
        if (!estimate.isValid())
            throw Refusal(Message::tr("the optimistic, most likely and pessimistic times are %1, %2 and %3. "
                                      "Put them in rising order.")
                              .arg(estimate.optimistic)
                              .arg(estimate.likely)
                              .arg(estimate.pessimistic));
        applyEstimate({}, activity, estimate);
        task.hasOwnCv = true;
        activity.terms.meanTime =
            duration.value_or(estimate.pessimistic == 0 ? "0" : activity.terms.meanTime);
        m_notes->add(duration
                         ? Message::tr("Where a row has a duration and three estimates, the duration is the "
                                       "mean, and the estimates give the spread for the simulation.")
                         : Message::tr("Three estimates give the mean (a + 4m + b)/6, and the spread "
                                       "(b − a)/6 for the simulation."));
        return;
    }
    if (!duration && (low || high))
        throw Refusal(
            Message::tr("it needs all three of the optimistic, most likely and pessimistic times."));
    if (low || high || (duration && likely))
        m_notes->add(Message::tr("Estimates that are not all three are left out, and the duration is used."),
                     activity.label());
    activity.terms.meanTime = duration ? *duration : likely.value_or("0");
}

/// Many charts give a milestone one day, so that it can be seen.
void TableTimes::applyMilestoneMark(ScheduleTask& task)
{
    const double time = plannedTime(task.activity);
    if (time == 0)
        return;
    const double days = m_unit ? TimePart{time, *m_unit}.in(TimeUnit::Day) : time;
    if (days > 1) {
        m_notes->add(Message::tr("Milestones that take time become activities."), task.activity.label());
        return;
    }
    task.activity.terms.meanTime = "0";
    m_notes->add(Message::tr("A milestone of a day or less takes no time."), task.activity.label());
}

void TableTimes::read(int row, ScheduleTask& task)
{
    if (m_rows.isTimedByDates())
        readFromDates(row, task);
    else
        readFromCells(row, task);
    if (m_rows.isMarkedMilestone(row))
        applyMilestoneMark(task);
}

std::optional<double> TableTimes::peek(int row) const
{
    Notes discarded;
    TableTimes quiet = *this;
    quiet.m_notes = &discarded;
    ScheduleTask task;
    try {
        quiet.read(row, task);
    } catch (const Refusal&) {
        return std::nullopt;
    }
    const double time = plannedTime(task.activity);
    return time > 0 ? std::optional(time) : std::nullopt;
}

Lag TableTimes::lag(const QString& text)
{
    const double sign = text.startsWith(u'-') ? -1 : 1;
    const bool hasSign = text.startsWith(u'-') || text.startsWith(u'+');
    QString size = (hasSign ? text.sliced(1) : text).trimmed();
    Lag lag{.isPercent = size.endsWith(u'%'), .text = shortened(text)};
    const QString word = wordAfterNumber(size);
    if (lag.isPercent)
        size.chop(1);
    else if (shareStem(word, m_unknownUnit))
        size.chop(word.size());
    else if (word == u"m") // as MS Project writes minutes
        size += QLatin1String("in");
    if (const std::optional<double> bare = machineNumber(size)) {
        lag.amount = sign * *bare;
        return lag;
    }
    const std::vector<TimePart> parts = timeParts(size, DecimalMark::Point);
    if (parts.empty())
        throw Refusal(Message::tr("“%1” is not a lag such as 2, +2d or -50%.").arg(shortened(text)));
    if (!m_unit && !m_assumedUnit) {
        m_assumedUnit = parts.front().unit;
        m_notes->add(Message::tr("The durations name no unit, and are taken to be in that of the lag “%1”.")
                         .arg(lag.text));
    }
    for (const TimePart& part : parts)
        lag.amount += sign * part.in(m_unit.value_or(m_assumedUnit.value_or(TimeUnit::Day)));
    return lag;
}

} // namespace dynpert::importing
