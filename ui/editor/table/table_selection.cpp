#include "ui/editor/table/table_selection.h"

#include <QScopedValueRollback>
#include <QTableView>

#include <algorithm>

namespace dynpert::ui {
namespace {

/// The teams all of whose activities are selected.
Ids whollySelectedTeams(const Project& project, const Selection& selection)
{
    Ids teams;
    for (const Activity& activity : project.activities) {
        if (selection.contains(activity.id))
            teams.insert(activity.team);
    }
    for (const Activity& activity : project.activities) {
        if (!selection.contains(activity.id))
            teams.erase(activity.team);
    }
    return teams;
}

} // namespace

std::vector<int> selectedRows(const QTableView& view)
{
    // QItemSelectionModel::selectedRows() is slow: it asks for the flags of every cell.
    std::vector<int> rows;
    for (const QItemSelectionRange& range : view.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

TableSelection::TableSelection(Document& document, EntryModel& model, QTableView* view)
    : QObject(view), m_document(document), m_model(model), m_view(view)
{
    connect(&document, &Document::selectionChanged, this, &TableSelection::takeFromDocument);
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TableSelection::giveToDocument);
}

void TableSelection::followProject(Changes changes)
{
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_model.setProject(m_document.snapshot(), m_document.shownKind());
    }
    if (changes.testFlag(Change::Structure))
        takeFromDocument();
}

void TableSelection::reorder(const RowOrder& order)
{
    const auto movedRow = [&](int row) { return order.rowOf(m_model.order().placeAt(row)); };
    std::vector<int> rows = selectedRows(*m_view);
    std::ranges::transform(rows, rows.begin(), movedRow);
    std::ranges::sort(rows);
    QModelIndex current = m_view->currentIndex();
    if (current.isValid() && !rows.empty())
        current = current.siblingAtRow(movedRow(current.row()));

    const QScopedValueRollback syncing(m_isSyncing, true);
    m_view->clearSelection();
    m_model.setOrder(order);
    // The view's own function also moves the cell from which Shift extends the selection.
    m_view->setCurrentIndex(current);
    selectRows(rows);
}

std::vector<int> TableSelection::rowsSelectedInDocument() const
{
    const Selection& selection = m_document.selection();
    const Ids ids =
        m_model.owner() == Owner::Team ? whollySelectedTeams(m_model.project(), selection) : selection;
    std::vector<int> rows;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (ids.contains(m_model.idInRow(row)))
            rows.push_back(row);
    }
    return rows;
}

/// `rows` is ascending.
void TableSelection::selectRows(const std::vector<int>& rows)
{
    QItemSelection selection;
    std::size_t first = 0;
    for (std::size_t last = 0; last < rows.size(); ++last) {
        const bool endsRange = last + 1 == rows.size() || rows[last + 1] != rows[last] + 1;
        if (!endsRange)
            continue;
        selection.select(m_model.index(rows[first], 0),
                         m_model.index(rows[last], EntryModel::ColumnCount - 1));
        first = last + 1;
    }
    // In one step, Qt would compare each old range with each new one, and a sorted table can have thousands.
    m_view->clearSelection();
    m_view->selectionModel()->select(selection, QItemSelectionModel::Select);
}

void TableSelection::takeFromDocument()
{
    if (m_isSyncing || m_model.owner() == Owner::Kind)
        return;
    const std::vector<int> rows = rowsSelectedInDocument();
    if (rows == selectedRows(*m_view))
        return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    const QModelIndex current = m_view->currentIndex();
    if (!rows.empty() && !std::ranges::binary_search(rows, current.row()))
        m_view->selectionModel()->setCurrentIndex(m_model.index(rows.front(), std::max(0, current.column())),
                                                  QItemSelectionModel::NoUpdate);
    selectRows(rows);
}

void TableSelection::giveToDocument()
{
    if (m_isSyncing || m_model.owner() == Owner::Kind)
        return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    m_document.select(idsOf(m_model.project(), m_model.targetOfRows(selectedRows(*m_view))));
}

} // namespace dynpert::ui
