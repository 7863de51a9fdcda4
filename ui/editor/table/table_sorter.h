#pragma once

#include "ui/editor/table/entry_model.h"

namespace dynpert::ui {

/// Sorts the rows of an EntryModel when asked to. The ranks come from a job, since a large project has
/// thousands of formulas to work out. After each edit it ranks the rows again, only to keep the arrow in the
/// column's head true: the arrow goes while the rows are out of order.
class TableSorter : public QObject {
    Q_OBJECT

public:
    TableSorter(EntryModel& model, QObject* parent);

    /// What a click on the column's head does: it sorts upwards, then downwards, and then goes back to the
    /// project's order. If edits have put the sorted column out of order, it sorts as before again.
    void sortBy(int column);
    void restoreProjectOrder();

signals:
    /// The receiver should give the model this order, and keep the view's selection on the same rows.
    void orderChosen(const dynpert::ui::RowOrder& order);

private:
    void startRanking();
    void takeRanks();

    EntryModel& m_model;
    std::optional<EntryModel::Sorting> m_sorting;
    bool m_isSortPending = false; ///< the next ranks are to move the rows
    Job<std::vector<int>> m_ranks{Urgency::High};
};

} // namespace dynpert::ui
