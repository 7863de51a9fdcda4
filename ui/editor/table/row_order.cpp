#include "ui/editor/table/row_order.h"

#include <algorithm>
#include <numeric>

namespace dynpert::ui {
namespace {

std::vector<int> countingUpTo(std::size_t count)
{
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Where each row of `shorter` stands in `longer`. The two usually differ only by rows that one lacks. If ids
/// were changed too, the edit was a paste, which leaves rows in their places and appends the new ones.
std::vector<int> placesWithin(const RowOrder::IdList& shorter, const RowOrder::IdList& longer)
{
    std::vector<int> places;
    for (int place = 0; place < std::ssize(longer) && places.size() < shorter.size(); ++place) {
        if (longer[place] == shorter[places.size()])
            places.push_back(place);
    }
    return places.size() == shorter.size() ? places : countingUpTo(shorter.size());
}

} // namespace

RowOrder::RowOrder(int count)
    : m_positions(countingUpTo(count)), m_nextPosition(count), m_placeByRow(m_positions),
      m_rowByPlace(m_positions)
{
}

RowOrder RowOrder::byRank(const std::vector<int>& ranks)
{
    RowOrder order(static_cast<int>(ranks.size()));
    order.m_isSorted = true;
    order.m_positions = ranks;
    order.arrangeByPosition();
    return order;
}

void RowOrder::arrangeByPosition()
{
    m_placeByRow = countingUpTo(m_positions.size());
    std::ranges::stable_sort(m_placeByRow, {}, [this](int place) { return m_positions[place]; });
    m_rowByPlace.resize(m_placeByRow.size());
    for (int row = 0; row < count(); ++row)
        m_rowByPlace[m_placeByRow[row]] = row;
}

bool RowOrder::agreesWith(const std::vector<int>& ranks) const
{
    return std::ranges::is_sorted(m_placeByRow, {}, [&](int place) { return ranks[place]; });
}

RowOrder RowOrder::afterEdit(const IdList& before, const IdList& after) const
{
    if (before.size() == after.size())
        return *this;
    if (!m_isSorted)
        return RowOrder(static_cast<int>(after.size()));

    RowOrder next = *this;
    next.m_positions.clear();
    const bool rowsWent = after.size() < before.size();
    const std::vector<int> kept = rowsWent ? placesWithin(after, before) : placesWithin(before, after);
    std::size_t keptSoFar = 0;
    for (int place = 0; place < std::ssize(rowsWent ? before : after); ++place) {
        const bool isAtEnd = keptSoFar == kept.size();
        if (!isAtEnd && kept[keptSoFar] == place) {
            next.m_positions.push_back(m_positions[rowsWent ? place : keptSoFar]);
            ++keptSoFar;
        } else if (rowsWent) {
            next.m_positionsOfDeleted[std::string(before[place])] = m_positions[place];
        } else {
            // An appended row is a new one, even if it was given the id of one that was deleted.
            const auto deleted = m_positionsOfDeleted.find(std::string(after[place]));
            const bool returns = !isAtEnd && deleted != m_positionsOfDeleted.end();
            next.m_positions.push_back(returns ? deleted->second : next.m_nextPosition++);
        }
    }
    next.arrangeByPosition();
    return next;
}

} // namespace dynpert::ui
