#include "core/import/table/arcs.h"
#include "core/import/table/cell_words.h"
#include "core/import/table/guessing.h"

namespace dynpert::importing {
namespace {

/// Whether the table's first rows are arcs that form a network. A few rows may be headings.
bool rowsFormNetwork(const Guessing& guessing, bool isClosed,
                     const std::function<std::optional<EventPair>(const SheetRow&)>& pairIn)
{
    constexpr double leastShare = 0.75;
    const auto isArc = [&](int row) { return pairIn(*guessing.rows()[row]).has_value(); };
    const std::vector<int>& sampled = guessing.sampledRows();
    if (std::ranges::count_if(sampled, isArc) < leastShare * static_cast<double>(sampled.size()))
        return false;
    std::vector<EventPair> arcs;
    for (const SheetRow* row : guessing.rows()) {
        if (std::optional<EventPair> arc = pairIn(*row))
            arcs.push_back(std::move(*arc));
    }
    return formsArcNetwork(arcs, isClosed);
}

/// Whether another column holds the difference of the two. Then they are times, such as day numbers.
bool spanAnotherColumn(const Guessing& guessing, int from, int to)
{
    const ColumnSample& first = guessing.sample(from);
    const ColumnSample& second = guessing.sample(to);
    for (int column = 0; column < std::min(guessing.sheet().columns, guessedColumns); ++column) {
        const ColumnSample& other = guessing.sample(column);
        int exclusive = 0;
        int inclusive = 0;
        for (int row = 0; row < other.size(); ++row) {
            const double span = second.content(row).value - first.content(row).value;
            exclusive += other.content(row).mayBeTime() && other.content(row).value == span ? 1 : 0;
            inclusive += other.content(row).mayBeTime() && other.content(row).value == span + 1 ? 1 : 0;
        }
        if (column != from && column != to && std::max(exclusive, inclusive) == other.size())
            return true;
    }
    return false;
}

bool guessEventsInOneColumn(Guessing& guessing)
{
    for (int column = 0; column < std::min(guessing.sheet().columns, guessedColumns); ++column) {
        const Column role = guessing.meaning(column).role;
        const bool mayHoldThem =
            guessing.isOpen(column) || role == Column::Id || role == Column::Name || role == Column::Events;
        // Under an unknown title, "1,5" is a number.
        const bool holdsNumbers = guessing.isOpen(column) && guessing.sample(column).holdsTimes();
        const auto pairIn = [column](const SheetRow& row) { return eventPairIn(row[column].text); };
        if (mayHoldThem && !holdsNumbers && !guessing.isGiven(column) &&
            rowsFormNetwork(guessing, false, pairIn)) {
            guessing.assignByContent(column, Column::Events);
            return true;
        }
    }
    return false;
}

bool haveEventTitles(const Guessing& guessing, int from)
{
    const auto isTitled = [&](int column, Column event, Column date) {
        const Column role = guessing.meaning(column).role;
        return !guessing.isGiven(column) && guessing.mapping().columns[column] == Column::Unused &&
               (role == event || role == date);
    };
    return isTitled(from, Column::FromEvent, Column::Start) &&
           isTitled(from + 1, Column::ToEvent, Column::Finish);
}

/// Without titles, events fill every row, stand before the times, and are not two of three estimates.
bool mayBeUntitledEvents(const Guessing& guessing, int from)
{
    constexpr int fewestArcs = 3;
    const auto isFull = [&](int column) {
        return guessing.sample(column).filled() == guessing.sample(column).size();
    };
    // The ids that the search for links has settled on may be the first events.
    const bool isFree = guessing.isOpen(from) || (guessing.mapping().columns[from] == Column::Id &&
                                                  guessing.mapping().byContent.contains(from));
    if (!isFree || !guessing.isOpen(from + 1) || !isFull(from) || !isFull(from + 1) ||
        guessing.sample(from).size() < fewestArcs)
        return false;
    if (guessing.mapping().hasTimes())
        return std::max(guessing.mapping().find(Column::Duration), guessing.mapping().find(Column::Likely)) >
               from;
    const bool followsIds = from > 0 && guessing.mapping().columns[from - 1] != Column::Unused;
    return !(followsIds && holdEstimates(guessing, from)) &&
           std::ranges::any_of(guessing.openColumns(), [&](int column) {
               return column > from + 1 && isFull(column) && guessing.sample(column).holdsTimes();
           });
}

void guessEventsInTwoColumns(Guessing& guessing, Evidence evidence)
{
    for (int from = 0; from + 1 < std::min(guessing.sheet().columns, guessedColumns); ++from) {
        const int to = from + 1;
        const bool isUntitled = evidence == Evidence::Content;
        if (!(isUntitled ? mayBeUntitledEvents(guessing, from) : haveEventTitles(guessing, from)) ||
            !guessing.sample(from).isAll(looksLikeId) || !guessing.sample(to).isAll(looksLikeId) ||
            guessing.sample(from).isMostly(CellContent::Sort::Date))
            continue;
        const auto pairIn = [from, to](const SheetRow& row) {
            return eventPairOf(row[from].text, row[to].text);
        };
        if (rowsFormNetwork(guessing, isUntitled, pairIn) && !spanAnotherColumn(guessing, from, to)) {
            guessing.assignByContent(from, Column::FromEvent);
            guessing.assignByContent(to, Column::ToEvent);
            return;
        }
    }
}

} // namespace

void guessEvents(Guessing& guessing, Evidence evidence)
{
    const Mapping& mapping = guessing.mapping();
    const bool statesLinks = std::ranges::any_of(linkColumns, [&](Column role) {
        return mapping.has(role) && guessing.sample(mapping.find(role)).filled() > 0;
    });
    if (statesLinks || mapping.hasEvents() ||
        (evidence == Evidence::Titles && guessEventsInOneColumn(guessing)))
        return;
    guessEventsInTwoColumns(guessing, evidence);
}

} // namespace dynpert::importing
