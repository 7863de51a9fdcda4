#include "core/import/table/link_trial.h"

#include "core/model/links.h"

namespace dynpert::importing {

bool LinkTrial::showsLinks() const
{
    // Typing errors in a few cells must not hide the column, or its links would be lost with no message.
    constexpr double leastResolved = 0.66;
    constexpr double leastResolvedNumbers = 0.8;
    if (cells == 0 || !isAcyclic)
        return false;
    if (!isPlainNumbers)
        return resolved >= leastResolved * cells;
    // Counts of people, and marks of 0 and 1, look like small ids too. But counts name the same few rows,
    // both above and below, and marks of 1 are rare.
    constexpr double leastOneWay = 0.9;
    constexpr double leastDistinct = 0.33;
    const double leastLinked = hasBlanks ? 0.33 : 0.5;
    const bool namesTasks = resolved >= leastResolvedNumbers * cells;
    const bool leadsOneWay = std::max(upward, downward) >= leastOneWay * (upward + downward);
    const bool namesManyRows = static_cast<double>(targets.size()) >= leastDistinct * cells;
    const bool linksManyRows = cells >= leastLinked * (cells + roots);
    return namesTasks && leadsOneWay && namesManyRows && linksManyRows;
}

std::pair<int, bool> LinkTrial::weight() const
{
    enum Rank : int { FullOfNumbers, NumbersAndBlanks, ListsOrWords };
    const bool leadsUpward = upward >= downward;
    if (!isPlainNumbers)
        return {ListsOrWords, leadsUpward};
    return {hasBlanks ? NumbersAndBlanks : FullOfNumbers, leadsUpward};
}

LinkTrial tryAsLinks(const MappingGuess& guess, const LinkCells& cells, int column)
{
    // The trial stops once the unreadable cells outnumber the readable ones by more than this.
    constexpr int failuresToGiveUp = 20;
    const ColumnSample& sample = guess.sample(column);
    LinkTrial trial{column};
    AdjacencyLists before(guess.rows().size());
    for (int place = 0; place < sample.size(); ++place) {
        const int row = guess.sampledRows()[place];
        const auto links = sample.isFilled(place) ? cells.tryToRead(sample.cell(place).text)
                                                  : std::optional(std::vector<CellLink>());
        trial.hasBlanks = trial.hasBlanks || !sample.isFilled(place);
        if (links && links->empty()) {
            ++trial.roots;
            continue;
        }
        ++trial.cells;
        if (!links && trial.cells - 2 * trial.resolved > failuresToGiveUp)
            break;
        if (!links)
            continue;
        ++trial.resolved;
        trial.isPlainNumbers =
            trial.isPlainNumbers && links->size() == 1 && sample.content(place).type == ContentType::Number;
        for (const CellLink& link : *links) {
            if (link.task < row)
                ++trial.upward;
            else if (link.task > row)
                ++trial.downward;
            trial.targets.insert(link.task);
            before[row].push_back(link.task);
        }
    }
    trial.isAcyclic = topologicalOrder(before).size() == before.size();
    return trial;
}

} // namespace dynpert::importing
