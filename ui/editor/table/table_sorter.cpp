#include "ui/editor/table/table_sorter.h"

#include "ui/editor/table/row_ranks.h"

namespace dynpert::ui {

TableSorter::TableSorter(EntryModel& model, QObject* parent) : QObject(parent), m_model(model)
{
    connect(&m_ranks, &JobBase::changed, this, &TableSorter::takeRanks);
    connect(&model, &EntryModel::projectChanged, this, &TableSorter::startRanking);
    connect(&model, &EntryModel::resultsChanged, this, [this] {
        if (m_sorting && !EntryModel::entryOf(m_sorting->column))
            startRanking();
    });
}

void TableSorter::sortBy(int column)
{
    if (!m_sorting || m_sorting->column != column) {
        m_sorting = {column, Qt::AscendingOrder};
    } else if (m_isSortPending || m_model.sortArrow()) {
        if (m_sorting->direction == Qt::DescendingOrder) {
            restoreProjectOrder();
            return;
        }
        m_sorting->direction = Qt::DescendingOrder;
    }
    m_isSortPending = true;
    startRanking();
}

void TableSorter::restoreProjectOrder()
{
    m_sorting.reset();
    m_isSortPending = false;
    m_ranks.clear();
    emit orderChosen(RowOrder(m_model.rowCount()));
    m_model.setSortArrow({});
}

void TableSorter::startRanking()
{
    if (!m_sorting)
        return;
    const RankRequest request{m_model.owner(), m_model.kind(), *m_sorting,
                              m_model.resultsIn(m_sorting->column)};
    m_ranks.start(m_model.snapshot(), [request](const Project& project, const Control& control, const auto&) {
        return rankRows(project, request, control);
    });
}

void TableSorter::takeRanks()
{
    if (!m_ranks.isCurrent())
        return;
    const std::shared_ptr<const std::vector<int>> ranks = m_ranks.result();
    if (m_isSortPending) {
        m_isSortPending = false;
        emit orderChosen(RowOrder::byRank(*ranks));
    }
    const RowOrder& order = m_model.order();
    m_model.setSortArrow(order.isSorted() && order.agreesWith(*ranks) ? m_sorting : std::nullopt);
}

} // namespace dynpert::ui
