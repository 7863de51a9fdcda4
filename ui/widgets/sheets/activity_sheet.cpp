#include "ui/widgets/sheets/activity_sheet.h"

#include "ui/document/document.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace dynpert::ui {

ActivitySheet::ActivitySheet(Document& document, const QString& objectName, const QString& accessibleName,
                             QWidget* parent)
    : SheetView(objectName, accessibleName, parent), m_document(document)
{
    setSelectionMode(ExtendedSelection);
    connectHeadClicks(*this, [this](int column) { sortBy(column); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &ActivitySheet::shareSelection);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (m_isSyncing)
            return;
        showSelection();
        if (selectionModel()->hasSelection())
            scrollTo(currentIndex());
    });
}

void ActivitySheet::present(Sheet sheet)
{
    m_unsorted = std::move(sheet);
    const int scrolled = verticalScrollBar()->value();
    showSorted();
    verticalScrollBar()->setValue(scrolled);
}

void ActivitySheet::sortBy(int column)
{
    const bool reverses = column == m_sortColumn && m_direction == Qt::DescendingOrder;
    m_direction = reverses ? Qt::AscendingOrder : Qt::DescendingOrder;
    m_sortColumn = column;
    showSorted();
    scrollToTop();
}

void ActivitySheet::showSorted()
{
    Sheet sorted = m_unsorted;
    if (m_sortColumn > 0 && m_sortColumn < std::ssize(sorted.columns)) {
        std::ranges::stable_sort(sorted.rows, {}, [this](const std::vector<Sheet::Cell>& row) {
            const QVariant& value = row[m_sortColumn].value;
            if (!value.isValid())
                return unlimited; // last in both directions
            return m_direction == Qt::AscendingOrder ? value.toDouble() : -value.toDouble();
        });
        QString& title = sorted.columns[m_sortColumn].text;
        title = withSortArrow(title, m_direction);
    }
    setSheet(std::move(sorted));
    fitNames();
    showSelection();
}

/// The names get the width that the numbers leave.
void ActivitySheet::fitNames()
{
    const int numbers = horizontalHeader()->length() - columnWidth(0);
    setColumnWidth(0, std::max(viewport()->width() - numbers, columnWidth(0)));
}

void ActivitySheet::resizeEvent(QResizeEvent* event)
{
    SheetView::resizeEvent(event);
    fitNames();
}

void ActivitySheet::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int column = 0; column < std::ssize(m_unsorted.columns); ++column) {
        const QString text =
            column == 0 ? tr("Unsorted") : tr("Sort by %1").arg(m_unsorted.columns[column].text);
        menu->addAction(text, this, [this, column] { sortBy(column); });
    }
    menu->popup(event->globalPos());
}

std::string ActivitySheet::idAt(int row) const
{
    return sheet().rows[row].front().value.toString().toStdString();
}

void ActivitySheet::shareSelection()
{
    if (m_isSyncing)
        return;
    Selection selection;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        selection.insert(idAt(index.row()));
    const QScopedValueRollback syncing(m_isSyncing, true);
    m_document.select(std::move(selection));
}

void ActivitySheet::showSelection()
{
    const QScopedValueRollback syncing(m_isSyncing, true);
    QItemSelection rows;
    for (int row = 0; row < std::ssize(sheet().rows); ++row) {
        if (m_document.selection().contains(idAt(row)))
            rows.select(model()->index(row, 0), model()->index(row, model()->columnCount() - 1));
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty()) {
        const bool scrolls = hasAutoScroll();
        setAutoScroll(false);
        selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
        setAutoScroll(scrolls);
    }
}

Sheet::Cell ActivitySheet::nameOf(const Project& project, std::size_t holder)
{
    const QString label = QString::fromStdString(holderLabel(project, holder));
    return {.text = label, .tip = label, .value = QString::fromStdString(holderId(project, holder))};
}

} // namespace dynpert::ui
