#include "core/import/table/terms.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"

#include <cmath>

namespace dynpert::importing {

TableTerms::TableTerms(const TableRows& rows, const TableNumbers& numbers, TableTimes& times, Notes& notes)
    : m_rows(rows), m_numbers(numbers), m_times(times), m_notes(notes)
{
    for (int row = 0; row < rows.size(); ++row) {
        const bool buysSpeed = rows.isWrittenByDynPert()
                                   ? numbers.entry(row, ColumnRole::Mode) == u"speed"
                                   : mentionsX(numbers.entry(row, ColumnRole::Duration));
        if (buysSpeed)
            m_mode = Mode::Speed;
    }
    if (m_mode == Mode::Speed && !rows.isWrittenByDynPert())
        notes.add(Message::tr("Durations use x, so the allocation buys speed rather than servers."));
    for (const int column : rows.columnsOf(ColumnRole::ByKind)) {
        const std::optional<KindTitle> title =
            kindTitleOf(columnTitle(rows.sheet(), rows.mapping().header, column));
        rows.inColumn(column, [&] {
            if (!title)
                throw Refusal(
                    Message::tr("the title must be like “For kind light: mean time”, and end in mean "
                                "time, cv or chance."));
            m_kindColumns.emplace_back(column, *title);
        });
    }
}

bool TableTerms::hasCosts() const
{
    return m_rows.has(ColumnRole::Cost) || m_rows.has(ColumnRole::ServerCost);
}

std::string TableTerms::costUnit() const
{
    const QString title =
        m_rows.title(m_rows.has(ColumnRole::Cost) ? ColumnRole::Cost : ColumnRole::ServerCost);
    return (m_currency.isEmpty() ? bracketedIn(title) : m_currency).toStdString();
}

std::optional<std::string> TableTerms::cost(int row, ColumnRole role)
{
    return m_rows.inColumn(m_rows.columnOf(role), [&]() -> std::optional<std::string> {
        const QString typed = m_rows.text(row, role);
        QString text = m_numbers.entry(row, role);
        const QString currency =
            m_rows.isWrittenByDynPert() || text.size() > longestQuantity ? QString() : takeCurrency(text);
        if (text.isEmpty() && !currency.isEmpty())
            text = typed;
        if (isPlaceholder(text))
            return std::nullopt;
        std::string amount = m_numbers.formula(row, m_rows.columnOf(role), text);
        if (!currency.isEmpty() && !m_currency.isEmpty() && currency != m_currency)
            throw Refusal(
                Message::tr("“%1” is in another currency than the costs above it.").arg(shortened(typed)));
        m_currency = currency.isEmpty() ? m_currency : currency;
        return amount;
    });
}

void TableTerms::readStaffing(int row, Activity& activity) const
{
    Terms& terms = activity.terms;
    const std::optional<double> servers = m_numbers.number(row, ColumnRole::Servers);
    terms.allocation = m_numbers.number(row, ColumnRole::Allocation);
    terms.min = m_numbers.number(row, ColumnRole::Min);
    terms.max = m_numbers.number(row, ColumnRole::Max);
    if (m_mode == Mode::Speed || (m_rows.isWrittenByDynPert() && m_rows.has(ColumnRole::Allocation))) {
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
    if (!takesNoTime(activity) && !activity.isWait && count != unlimited &&
        (count < 1 || count > limits::servers || count != std::floor(count)))
        throw Refusal(Message::tr("it has %1 servers. Enter a whole number from 1 to 100,000.").arg(count));
    if (terms.min && terms.max && *terms.min > *terms.max)
        throw Refusal(Message::tr("its minimum is above its maximum."));
}

void TableTerms::readCosts(int row, Activity& activity)
{
    const std::optional<std::string> fixed = cost(row, ColumnRole::Cost);
    const std::optional<std::string> each = cost(row, ColumnRole::ServerCost);
    if (each) {
        const bool isNumber = machineNumber(QString::fromStdString(*each)).has_value();
        activity.terms.cost = (isNumber ? *each : '(' + *each + ')') + "*x" + (fixed ? " + " + *fixed : "");
    } else {
        activity.terms.cost = fixed.value_or(hasCosts() || takesNoTime(activity) ? "0" : "x");
    }
    if (hasCosts() && !fixed && !each && !takesNoTime(activity))
        m_notes.add(Message::tr("An empty cost is taken as 0."), activity.label());
    activity.changeCost = m_numbers.number(row, ColumnRole::ChangeCost).value_or(activity.changeCost);
}

void TableTerms::readFlow(int row, Activity& activity)
{
    activity.isWait = flagIn(m_rows.cell(row, ColumnRole::Wait).text).value_or(false);
    activity.chance = m_numbers.number(row, ColumnRole::Chance).value_or(activity.chance);
    if (const std::optional<double> chance = m_numbers.number(row, ColumnRole::ReworkChance);
        chance && (*chance > 0 || m_rows.isWrittenByDynPert()))
        activity.rework = Rework{*chance};
    for (const auto& [column, title] : m_kindColumns) {
        if (m_numbers.entry(row, column).isEmpty())
            continue;
        KindTerms& own = activity.byKind[title.kind.toStdString()];
        if (title.entry == ColumnRole::Duration)
            own.meanTime = m_times.time(row, column);
        else if (title.entry == ColumnRole::Cv)
            own.cv = m_numbers.number(row, column);
        else
            own.chance = m_numbers.number(row, column);
    }
}

void TableTerms::read(int row, ScheduleTask& task)
{
    Activity& activity = task.activity;
    readFlow(row, activity);
    readStaffing(row, activity);
    readCosts(row, activity);
    const std::optional<double> cv = m_numbers.number(row, ColumnRole::Cv);
    activity.cv = cv.value_or(activity.cv);
    task.hasOwnCv = task.hasOwnCv || cv || m_rows.isWrittenByDynPert();
    const std::optional<double> x = m_numbers.number(row, ColumnRole::X);
    const std::optional<double> y = m_numbers.number(row, ColumnRole::Y);
    if (x && y)
        activity.position = Position{*x, *y};
}

} // namespace dynpert::importing
