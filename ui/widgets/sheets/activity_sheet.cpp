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
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &ActivitySheet::sortBy);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (m_following)
            return;
        Selection selection;
        for (const QModelIndex& index : selectionModel()->selectedRows())
            selection.insert(idAt(index.row()));
        const QScopedValueRollback leading(m_following, true);
        m_document.select(std::move(selection));
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (m_following)
            return;
        showSelection();
        if (selectionModel()->hasSelection())
            scrollTo(currentIndex());
    });
}

void ActivitySheet::present(Sheet sheet)
{
    m_given = std::move(sheet);
    const int scrolled = verticalScrollBar()->value();
    arrange();
    verticalScrollBar()->setValue(scrolled);
}

void ActivitySheet::sortBy(int column)
{
    m_ascending = column == m_sortColumn && !m_ascending;
    m_sortColumn = column;
    arrange();
    scrollToTop();
}

void ActivitySheet::arrange()
{
    Sheet sorted = m_given;
    if (m_sortColumn > 0 && m_sortColumn < std::ssize(sorted.columns)) {
        std::ranges::stable_sort(sorted.rows, {}, [this](const std::vector<Sheet::Cell>& row) {
            const QVariant& value = row[m_sortColumn].value;
            return value.isValid() ? (m_ascending ? 1 : -1) * value.toDouble() : unlimited;
        });
        // The header's own indicator would widen every column by its room.
        sorted.columns[m_sortColumn].text.prepend(m_ascending ? u"▴ " : u"▾ ");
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
    for (int column = 0; column < std::ssize(m_given.columns); ++column) {
        const QString text =
            column == 0 ? tr("Unsorted") : tr("Sort by %1").arg(m_given.columns[column].text);
        menu->addAction(text, this, [this, column] { sortBy(column); });
    }
    menu->popup(event->globalPos());
}

std::string ActivitySheet::idAt(int row) const
{
    return sheet().rows[row].front().value.toString().toStdString();
}

void ActivitySheet::showSelection()
{
    const QScopedValueRollback following(m_following, true);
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
