#include "core/import/table_terms.h"

#include "core/import/text.h"
#include "core/io/persian.h"
#include "core/model/formula.h"
#include "core/model/three_point.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace dynpert::importing {
namespace {

bool mentionsX(const QString& text)
{
    static const QRegularExpression x(QStringLiteral(R"((?<!\p{L})[xX](?!\p{L}))"));
    return text.contains(x);
}

/// Takes the sign or code of a currency off an amount.
QString takeCurrency(QString& text)
{
    static const QRegularExpression sign(
        QStringLiteral(R"(^(?:\p{Sc}|[A-Z]{3}\b(?! *\())|(?:\p{Sc}|\b[A-Z]{3})$)"));
    QString currency = sign.match(text).captured();
    text = text.remove(currency).trimmed();
    return currency;
}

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

} // namespace

TableTerms::TableTerms(const TableRows& rows, Notes& notes) : m_rows(rows), m_notes(notes)
{
    findDecimalMark();
    findUnit();
    findMode();
}

Units TableTerms::units() const
{
    const QString costTitle = m_rows.title(m_rows.has(Column::Cost) ? Column::Cost : Column::ServerCost);
    Units units{{}, (m_currency.isEmpty() ? bracketedIn(costTitle) : m_currency).toStdString()};
    if (m_rows.isVerbatim() && !m_rows.mapping().unit)
        units.time = bracketedIn(m_rows.title(Column::Duration)).toStdString();
    if (units.time.empty() && m_unit)
        units.time = timeUnitWords[static_cast<std::size_t>(*m_unit)];
    return units;
}

QString TableTerms::entry(int row, Column role) const
{
    const QString& typed = m_rows.cell(row, role).text;
    const QString text = plainText(m_rows.isVerbatim() ? typed : withSlashesAsDecimals(typed));
    return isPlaceholder(text) ? QString() : text;
}

bool TableTerms::hasDuration(int row) const
{
    return std::ranges::any_of(timeColumns, [&](Column role) { return !entry(row, role).isEmpty(); });
}

std::optional<DecimalMark> TableTerms::markAt(int row, Column role) const
{
    return m_rows.cell(row, role).kind == SheetCell::Kind::Number ? DecimalMark::Point : m_mark;
}

void TableTerms::findDecimalMark()
{
    static const QRegularExpression amount(QStringLiteral(R"(^[^\d(]{0,4}?(\d*[.,][\d.,]*\d)[^\d)]*$)"));
    std::set<DecimalMark> marks;
    for (int row = 0; row < m_rows.size(); ++row) {
        for (const Column role : {Column::Duration, Column::Optimistic, Column::Likely, Column::Pessimistic,
                                  Column::Amount, Column::Min, Column::Max, Column::Cost, Column::ServerCost,
                                  Column::ChangeCost, Column::Cv, Column::X, Column::Y}) {
            const QString text = entry(row, role).left(100);
            if (!text.isEmpty() && m_rows.cell(row, role).text.count(u'/') > entry(row, role).count(u'/')) {
                marks.insert(DecimalMark::Point);
                m_notes.add(Message::tr("A slash in a number is read as the decimal mark, as in Persian. To "
                                        "divide, put spaces round it."),
                            m_rows.address(row, role));
            }
            if (m_rows.cell(row, role).kind != SheetCell::Kind::Text || text.isEmpty() || mentionsX(text))
                continue;
            if (const auto mark = markShownBy(amount.match(text).captured(1)))
                marks.insert(*mark);
            // Where commas separate cells, "1.250" alone is no riddle.
            else if (m_rows.sheet().separator == u',' && text.contains(u'.') && !m_mark)
                m_mark = DecimalMark::Point;
        }
    }
    if (m_rows.mapping().decimalMark)
        m_mark = m_rows.mapping().decimalMark;
    else if (!marks.empty())
        m_mark = marks.size() == 1 ? std::optional(*marks.begin()) : std::nullopt;
    else if (m_rows.isVerbatim() && m_rows.sheet().separator != u';')
        m_mark = DecimalMark::Point;
}

void TableTerms::findUnit()
{
    m_bareUnit = m_rows.mapping().unit;
    std::set<TimeUnit> named;
    for (const Column role : timeColumns) {
        auto& unit = m_columnUnits[static_cast<std::size_t>(role)];
        unit = m_rows.mapping().unit ? m_rows.mapping().unit : timeUnitIn(m_rows.title(role));
        m_bareUnit = m_bareUnit ? m_bareUnit : unit;
    }
    m_rows.forEach([&](int row) {
        for (const Column role : timeColumns) {
            for (const TimePart& part :
                 m_rows.inColumn(role, [&] { return timeParts(entry(row, role), DecimalMark::Point); }))
                named.insert(part.unit);
        }
    });
    m_unit = m_bareUnit;
    if (!m_unit && !named.empty())
        m_unit = named.size() == 1 ? *named.begin() : TimeUnit::Day;
    if (!m_bareUnit && named.contains(TimeUnit::Day))
        m_bareUnit = TimeUnit::Day;
    if (m_unit)
        m_notes.add(noteOfUnit(*m_unit));
    else if (units().time.empty())
        m_notes.add(Message::tr("The table names no unit of time. The arrival rate and the deadline are in "
                                "the unit of its durations."));
}

void TableTerms::findMode()
{
    for (int row = 0; row < m_rows.size(); ++row) {
        if (m_rows.isVerbatim() ? entry(row, Column::Mode) == u"speed"
                                : mentionsX(entry(row, Column::Duration)))
            m_mode = Mode::Speed;
    }
    if (m_mode == Mode::Speed && !m_rows.isVerbatim())
        m_notes.add(Message::tr("Durations use x, so the allocation buys speed rather than servers."));
}

std::optional<double> TableTerms::number(int row, Column role) const
{
    return m_rows.inColumn(role, [&]() -> std::optional<double> {
        const QString typed = m_rows.text(row, role);
        const QString text = entry(row, role);
        if (text.isEmpty())
            return std::nullopt;
        if (role == Column::Servers && (wordKey(text) == u"unlimited" || text == u"∞"))
            return unlimited;
        const std::optional<double> value = typedNumber(text, markAt(row, role));
        if (!value)
            throw Refusal(Message::tr("“%1” is not a number.").arg(shown(typed)));
        if (*value < 0 && role != Column::X && role != Column::Y)
            throw Refusal(Message::tr("“%1” is below 0.").arg(shown(typed)));
        return value;
    });
}

/// A number or a formula, as the model takes it.
std::string TableTerms::formula(int row, Column role, const QString& text) const
{
    const bool asTyped = m_rows.isVerbatim() && m_rows.cell(row, role).kind == SheetCell::Kind::Text;
    std::string typed = m_rows.text(row, role).toStdString();
    if (const std::optional<double> value = typedNumber(text, markAt(row, role))) {
        if (asTyped && !text.contains(u',') && machineNumber(QString::fromStdString(typed)) == value)
            return typed;
        return std::abs(*value) < 1e15 && *value == std::floor(*value)
                   ? std::to_string(static_cast<std::int64_t>(*value))
                   : roundTripNumber(*value);
    }
    if (!m_rows.isVerbatim()) {
        // Each of these would pass as a formula, with a value that no one meant.
        static const QRegularExpression misleading(
            QStringLiteral(R"(^(?:[\d.,]+ *(?:- *[\d.,]+ *)+|\d+/\d+/\d+|\([\d., ]+\))$)"));
        if (misleading.match(text.left(100)).hasMatch())
            throw Refusal(
                Message::tr("“%1” looks like a range, a date or a negative amount. Enter one number.")
                    .arg(shown(text)));
        const bool hasDecimalCommas =
            m_mark == DecimalMark::Comma && !text.contains(u'm', Qt::CaseInsensitive);
        typed = (hasDecimalCommas ? QString(text).replace(u',', u'.') : text).toStdString();
    }
    try {
        if (const Formula parsed(typed); parsed.usesX() || std::isfinite(parsed(0)))
            return typed;
    } catch (const Refusal&) {
        if (mentionsX(text))
            throw;
    }
    throw Refusal((role == Column::Cost || role == Column::ServerCost
                       ? Message::tr("“%1” is neither a number nor a formula such as 2*x + 1.")
                       : Message::tr("“%1” is not a duration such as 5, 5d or 2 weeks."))
                      .arg(shown(text)));
}

std::optional<std::string> TableTerms::time(int row, Column role)
{
    return m_rows.inColumn(role, [&]() -> std::optional<std::string> {
        const QString typed = m_rows.text(row, role);
        const QString text = entry(row, role);
        if (text.isEmpty())
            return std::nullopt;
        if (wordKey(text) == u"milestone")
            return "0";
        std::vector<TimePart> parts = timeParts(text, markAt(row, role));
        if (parts.empty()) {
            std::string bare = formula(row, role, text);
            const Formula value(bare);
            const auto& columnUnit = m_columnUnits[static_cast<std::size_t>(role)];
            const std::optional<TimeUnit> unit = columnUnit ? columnUnit : m_bareUnit;
            if (value.usesX() ? role != Column::Duration : value(0) < 0)
                throw Refusal(Message::tr("“%1” is not a time of 0 or more.").arg(shown(typed)));
            if (unit == m_unit || (!value.usesX() && value(0) == 0))
                return bare;
            if (!unit)
                throw Refusal(Message::tr("“%1” has no unit, while other durations have. Add one, or choose "
                                          "the table's unit.")
                                  .arg(shown(typed)));
            parts.push_back({value(0), *unit});
        }
        double total = 0;
        for (const TimePart& part : parts) {
            total += part.in(m_unit.value_or(part.unit));
            if (part.unit != m_unit || part.elapsed)
                m_notes.add(
                    Message::tr("Other units are converted as working time: 8 hours to the day, 5 days "
                                "to the week, 20 days to the month."),
                    m_rows.address(row, role));
        }
        if (total < 0 || !std::isfinite(total))
            throw Refusal(Message::tr("“%1” is not a time of 0 or more.").arg(shown(typed)));
        return durationText(total);
    });
}

std::optional<std::string> TableTerms::cost(int row, Column role)
{
    return m_rows.inColumn(role, [&]() -> std::optional<std::string> {
        const QString typed = m_rows.text(row, role);
        QString text = entry(row, role);
        const QString currency = m_rows.isVerbatim() || text.size() > 100 ? QString() : takeCurrency(text);
        if (text.isEmpty() && !currency.isEmpty())
            text = typed;
        if (isPlaceholder(text))
            return std::nullopt;
        std::string amount = formula(row, role, text);
        if (!currency.isEmpty() && !m_currency.isEmpty() && currency != m_currency)
            throw Refusal(
                Message::tr("“%1” is in another currency than the costs above it.").arg(shown(typed)));
        m_currency = currency.isEmpty() ? m_currency : currency;
        return amount;
    });
}

void TableTerms::readTime(int row, Activity& activity)
{
    const std::optional<std::string> duration = time(row, Column::Duration);
    const std::optional<std::string> low = time(row, Column::Optimistic);
    const std::optional<std::string> likely = time(row, Column::Likely);
    const std::optional<std::string> high = time(row, Column::Pessimistic);
    if (low && likely && high) {
        const ThreePoint estimate{Formula(*low)(0), Formula(*likely)(0), Formula(*high)(0)};
        if (!estimate.isValid())
            throw Refusal(Message::tr("the optimistic, most likely and pessimistic times are %1, %2 and %3. "
                                      "Put them in rising order.")
                              .arg(estimate.optimistic)
                              .arg(estimate.likely)
                              .arg(estimate.pessimistic));
        applyEstimate({}, activity, estimate);
        activity.terms.meanTime =
            duration.value_or(estimate.pessimistic == 0 ? "0" : activity.terms.meanTime);
        m_notes.add(duration
                        ? Message::tr("Where a row has a duration and three estimates, the duration is the "
                                      "mean, and the estimates give the spread for the simulation.")
                        : Message::tr("Three estimates give the mean (a + 4m + b)/6, and the spread "
                                      "(b − a)/6 for the simulation."));
        return;
    }
    if (!duration && (low || high))
        throw Refusal(
            Message::tr("it needs all three of the optimistic, most likely and pessimistic times."));
    if (!duration && !likely)
        throw Refusal(Message::tr("it has no duration. Enter one, or 0 for a milestone."));
    if (low || high || (duration && likely))
        m_notes.add(Message::tr("Estimates that are not all three are left out, and the duration is used."),
                    activity.label());
    activity.terms.meanTime = duration ? *duration : likely.value_or("");
}

void TableTerms::readStaffing(int row, Activity& activity) const
{
    Terms& terms = activity.terms;
    const std::optional<double> servers = number(row, Column::Servers);
    terms.allocation = number(row, Column::Amount);
    terms.min = number(row, Column::Min);
    terms.max = number(row, Column::Max);
    if (m_mode == Mode::Speed || (m_rows.isVerbatim() && m_rows.has(Column::Amount))) {
        activity.servers = servers.value_or(1);
    } else if (servers == unlimited) {
        throw Refusal(Message::tr("servers can be unlimited only where durations are formulas in x. Enter a "
                                  "count, or leave the cell empty."));
    } else if (servers && terms.allocation && servers != terms.allocation) {
        throw Refusal(Message::tr("its servers and its allocation differ. Use one of the two columns."));
    } else if (servers) {
        terms.allocation = servers;
    }
    const double count = m_mode == Mode::Speed ? activity.servers : terms.allocation.value_or(1);
    if (terms.meanTime != "0" && count != unlimited &&
        (count < 1 || count > limits::servers || count != std::floor(count)))
        throw Refusal(Message::tr("it has %1 servers. Enter a whole number from 1 to 100,000.").arg(count));
    if (terms.min && terms.max && *terms.min > *terms.max)
        throw Refusal(Message::tr("its minimum is above its maximum."));
}

void TableTerms::read(int row, Activity& activity)
{
    readTime(row, activity);
    readStaffing(row, activity);
    const std::optional<std::string> fixed = cost(row, Column::Cost);
    const std::optional<std::string> each = cost(row, Column::ServerCost);
    const bool hasCosts = m_rows.has(Column::Cost) || m_rows.has(Column::ServerCost);
    const bool isMilestone = activity.terms.meanTime == "0";
    if (each) {
        const bool isNumber = machineNumber(QString::fromStdString(*each)).has_value();
        activity.terms.cost = (isNumber ? *each : '(' + *each + ')') + "*x" + (fixed ? " + " + *fixed : "");
    } else {
        activity.terms.cost = fixed.value_or(hasCosts || isMilestone ? "0" : "x");
    }
    if (!hasCosts)
        m_notes.add(Message::tr("The table has no costs, so each server costs 1."));
    else if (!fixed && !each && !isMilestone)
        m_notes.add(Message::tr("An empty cost is taken as 0."), activity.label());
    activity.changeCost = number(row, Column::ChangeCost).value_or(activity.changeCost);
    activity.cv = number(row, Column::Cv).value_or(activity.cv);
    const std::optional<double> x = number(row, Column::X);
    const std::optional<double> y = number(row, Column::Y);
    if (x && y)
        activity.position = Position{*x, *y};
}

} // namespace dynpert::importing
