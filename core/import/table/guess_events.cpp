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

void guessEventsInTwoColumns(Guessing& guessing)
{
    const auto isTitled = [&](int column, Column event, Column date) {
        const Column role = guessing.meaning(column).role;
        return !guessing.isGiven(column) && guessing.mapping().columns[column] == Column::Unused &&
               (role == event || role == date);
    };
    constexpr int fewestUntitledArcs = 3;
    const auto isFull = [&](int column) {
        return guessing.sample(column).filled() == guessing.sample(column).size();
    };
    const auto leavesTimes = [&](int from, int to) {
        return guessing.mapping().hasTimes() || std::ranges::any_of(guessing.openColumns(), [&](int column) {
                   return column != from && column != to && isFull(column) &&
                          guessing.sample(column).holdsTimes();
               });
    };
    for (int from = 0; from + 1 < std::min(guessing.sheet().columns, guessedColumns); ++from) {
        const int to = from + 1;
        const bool hasTitles =
            isTitled(from, Column::FromEvent, Column::Start) && isTitled(to, Column::ToEvent, Column::Finish);
        const bool mayDoWithout = guessing.isOpen(from) && guessing.isOpen(to) && isFull(from) &&
                                  isFull(to) && leavesTimes(from, to) &&
                                  guessing.sample(from).size() >= fewestUntitledArcs;
        if (!(hasTitles || mayDoWithout) || !guessing.sample(from).isAll(looksLikeId) ||
            !guessing.sample(to).isAll(looksLikeId) ||
            guessing.sample(from).isMostly(CellContent::Sort::Date))
            continue;
        const auto pairIn = [from, to](const SheetRow& row) {
            return eventPairOf(row[from].text, row[to].text);
        };
        if (rowsFormNetwork(guessing, !hasTitles, pairIn) && !spanAnotherColumn(guessing, from, to)) {
            guessing.assignByContent(from, Column::FromEvent);
            guessing.assignByContent(to, Column::ToEvent);
            return;
        }
    }
}

} // namespace

void guessEvents(Guessing& guessing)
{
    const Mapping& mapping = guessing.mapping();
    const bool statesLinks = std::ranges::any_of(linkColumns, [&](Column role) {
        return mapping.has(role) && guessing.sample(mapping.find(role)).filled() > 0;
    });
    if (!statesLinks && !mapping.hasEvents() && !guessEventsInOneColumn(guessing))
        guessEventsInTwoColumns(guessing);
}

} // namespace dynpert::importing
