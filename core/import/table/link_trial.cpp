#include "core/import/table/link_trial.h"

#include "core/model/links.h"

namespace dynpert::importing {

bool LinkTrial::showsLinks() const
{
    // A slip in a few cells must not hide the column, or its links would be lost without a word.
    constexpr double leastResolved = 0.66;
    constexpr double leastResolvedNumbers = 0.8;
    if (cells == 0 || !isAcyclic)
        return false;
    if (!isPlainNumbers)
        return resolved >= leastResolved * cells;
    // Counts of people and marks of 0 and 1 are made of small ids too, but they name the same few rows, both
    // above and below, and the marks are rare.
    constexpr double leastOneWay = 0.9;
    constexpr double leastDistinct = 0.33;
    const double leastLinked = hasBlanks ? 0.33 : 0.5;
    return resolved >= leastResolvedNumbers * cells &&
           std::max(upward, downward) >= leastOneWay * (upward + downward) &&
           static_cast<double>(targets.size()) >= leastDistinct * cells &&
           cells >= leastLinked * (cells + roots);
}

std::pair<int, bool> LinkTrial::weight() const
{
    const int signs = (isPlainNumbers ? 0 : 2) + (isPlainNumbers && hasBlanks ? 1 : 0);
    return {signs, upward >= downward};
}

LinkTrial tryAsLinks(const Guessing& guessing, const LinkCells& cells, int column)
{
    constexpr int failuresToGiveUp = 20;
    const ColumnSample& sample = guessing.sample(column);
    LinkTrial trial{column};
    Links before(guessing.rows().size());
    for (int place = 0; place < sample.size(); ++place) {
        const int row = guessing.sampledRows()[place];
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
        trial.isPlainNumbers = trial.isPlainNumbers && links->size() == 1 &&
                               sample.content(place).sort == CellContent::Sort::Number;
        for (const CellLink& link : *links) {
            trial.upward += link.task < row ? 1 : 0;
            trial.downward += link.task > row ? 1 : 0;
            trial.targets.insert(link.task);
            before[row].push_back(link.task);
        }
    }
    trial.isAcyclic = topologicalOrder(before).size() == before.size();
    return trial;
}

} // namespace dynpert::importing
