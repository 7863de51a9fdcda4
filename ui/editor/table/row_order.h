#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace dynpert::ui {

/// Which activity, team or kind each row of a table shows. A *place* is an index into the project's list, and
/// a *row* is a position in the table. The two differ once the table has been sorted.
///
/// As in a spreadsheet, sorting happens once, and edits move no row. So nothing jumps away from under the
/// user, who may be typing down the very column that was sorted.
class RowOrder {
public:
    /// The project's own order.
    explicit RowOrder(int count);
    /// Lower ranks first, and equal ranks in the project's order. `ranks` is by place, and each is below
    /// their count.
    static RowOrder byRank(const std::vector<int>& ranks);

    bool isSorted() const { return m_isSorted; }
    int count() const { return static_cast<int>(m_placeByRow.size()); }
    int placeAt(int row) const { return m_placeByRow[row]; }
    int rowOf(int place) const { return m_rowByPlace[place]; }
    /// Whether no row has a higher rank than the row below it.
    bool agreesWith(const std::vector<int>& ranks) const;

    using IdList = std::vector<std::string_view>;
    /// The order after an edit that turned the project's list `before` into `after`. In a sorted table, new
    /// rows go to the end, and a row that undo puts back between others returns to where it was.
    RowOrder afterEdit(const IdList& before, const IdList& after) const;

private:
    void arrangeByPosition();

    bool m_isSorted = false;
    /// By place. Rows are shown by rising position, and a deleted row leaves a gap.
    std::vector<int> m_positions;
    int m_nextPosition;
    std::unordered_map<std::string, int> m_positionsOfDeleted; ///< by id
    std::vector<int> m_placeByRow;
    std::vector<int> m_rowByPlace;
};

} // namespace dynpert::ui
