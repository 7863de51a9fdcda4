#include "core/import/table/arcs.h"
#include "core/import/table/cell_words.h"
#include "core/import/table/mapping_guess.h"

namespace dynpert::importing {
namespace {

/// Whether the table's first rows are arcs that form a network. A few rows may be headings.
bool rowsFormNetwork(const MappingGuess& guess, NetworkEnds ends,
                     const std::function<std::optional<EventPair>(const SheetRow&)>& pairIn)
{
    constexpr double leastShare = 0.75;
    const auto isArc = [&](int row) { return pairIn(*guess.rows()[row]).has_value(); };
    const std::vector<int>& sampled = guess.sampledRows();
    if (std::ranges::count_if(sampled, isArc) < leastShare * static_cast<double>(sampled.size()))
        return false;
    std::vector<EventPair> arcs;
    for (const SheetRow* row : guess.rows()) {
        if (std::optional<EventPair> arc = pairIn(*row))
            arcs.push_back(std::move(*arc));
    }
    return formsArcNetwork(arcs, ends);
}

/// Whether another column holds the difference of the two. Then they are times, such as day numbers.
bool spanAnotherColumn(const MappingGuess& guess, int from, int to)
{
    const ColumnSample& first = guess.sample(from);
    const ColumnSample& second = guess.sample(to);
    for (int column = 0; column < std::min(guess.sheet().columns, guessedColumns); ++column) {
        const ColumnSample& other = guess.sample(column);
        int exclusive = 0;
        int inclusive = 0; // with the last day counted too
        for (int row = 0; row < other.size(); ++row) {
            if (!other.content(row).mayBeTime())
                continue;
            const double span = second.content(row).value - first.content(row).value;
            if (other.content(row).value == span)
                ++exclusive;
            if (other.content(row).value == span + 1)
                ++inclusive;
        }
        if (column != from && column != to && std::max(exclusive, inclusive) == other.size())
            return true;
    }
    return false;
}

bool guessEventsInOneColumn(MappingGuess& guess)
{
    for (int column = 0; column < std::min(guess.sheet().columns, guessedColumns); ++column) {
        const ColumnRole role = guess.meaning(column).role;
        const bool mayHoldThem = guess.isGuessable(column) || role == ColumnRole::Id ||
                                 role == ColumnRole::Name || role == ColumnRole::Events;
        // Under an unknown title, "1,5" is a number.
        const bool holdsNumbers = guess.isGuessable(column) && guess.sample(column).holdsTimes();
        const auto pairIn = [column](const SheetRow& row) { return eventPairIn(row[column].text); };
        if (mayHoldThem && !holdsNumbers && !guess.isGiven(column) &&
            rowsFormNetwork(guess, NetworkEnds::Any, pairIn)) {
            guess.assignByContent(column, ColumnRole::Events);
            return true;
        }
    }
    return false;
}

/// Whether `from` and the next column have titles for events, or for a start and an end but no dates.
bool haveEventTitles(const MappingGuess& guess, int from)
{
    const auto isTitled = [&](int column, ColumnRole event, ColumnRole date) {
        const ColumnRole role = guess.meaning(column).role;
        return !guess.isGiven(column) && guess.mapping().columns[column] == ColumnRole::Unused &&
               (role == event || role == date);
    };
    return isTitled(from, ColumnRole::FromEvent, ColumnRole::Start) &&
           isTitled(from + 1, ColumnRole::ToEvent, ColumnRole::Finish);
}

/// Without titles, events fill every row, stand before the times, and are not two of three estimates.
bool mayBeUntitledEvents(const MappingGuess& guess, int from)
{
    constexpr int fewestArcs = 3;
    const auto isFull = [&](int column) {
        return guess.sample(column).filled() == guess.sample(column).size();
    };
    // The ids that the search for links has settled on may be the first events.
    const bool isFree = guess.isGuessable(from) || (guess.mapping().columns[from] == ColumnRole::Id &&
                                                    guess.mapping().byContent.contains(from));
    if (!isFree || !guess.isGuessable(from + 1) || !isFull(from) || !isFull(from + 1) ||
        guess.sample(from).size() < fewestArcs)
        return false;
    if (guess.mapping().hasTimes())
        return std::max(guess.mapping().find(ColumnRole::Duration),
                        guess.mapping().find(ColumnRole::Likely)) > from;
    const bool followsIds = from > 0 && guess.mapping().columns[from - 1] != ColumnRole::Unused;
    return !(followsIds && holdEstimates(guess, from)) &&
           std::ranges::any_of(guess.guessableColumns(), [&](int column) {
               return column > from + 1 && isFull(column) && guess.sample(column).holdsTimes();
           });
}

/// Takes the first two neighbouring columns that pass `mayBeEvents`, and whose rows form a network.
void guessEventsInTwoColumns(MappingGuess& guess, bool (*mayBeEvents)(const MappingGuess&, int from),
                             NetworkEnds ends)
{
    for (int from = 0; from + 1 < guessedColumnsOf(guess.sheet()); ++from) {
        const int to = from + 1;
        if (!mayBeEvents(guess, from) || !guess.sample(from).isAll(looksLikeId) ||
            !guess.sample(to).isAll(looksLikeId) || guess.sample(from).isMostly(ContentType::Date))
            continue;
        const auto pairIn = [from, to](const SheetRow& row) {
            return eventPairOf(row[from].text, row[to].text);
        };
        if (rowsFormNetwork(guess, ends, pairIn) && !spanAnotherColumn(guess, from, to)) {
            guess.assignByContent(from, ColumnRole::FromEvent);
            guess.assignByContent(to, ColumnRole::ToEvent);
            return;
        }
    }
}

/// Whether the table has events already, or a column of links that is not empty.
bool hasPrecedence(const MappingGuess& guess)
{
    const Mapping& mapping = guess.mapping();
    return mapping.hasEvents() || std::ranges::any_of(linkColumns, [&](ColumnRole role) {
               return mapping.has(role) && guess.sample(mapping.find(role)).filled() > 0;
           });
}

} // namespace

void guessMarkedEvents(MappingGuess& guess)
{
    if (hasPrecedence(guess))
        return;
    const bool isFound = guessEventsInOneColumn(guess);
    if (!isFound)
        guessEventsInTwoColumns(guess, haveEventTitles, NetworkEnds::Any);
}

void guessUntitledEvents(MappingGuess& guess)
{
    if (!hasPrecedence(guess))
        guessEventsInTwoColumns(guess, mayBeUntitledEvents, NetworkEnds::OneStartAndOneEnd);
}

} // namespace dynpert::importing
