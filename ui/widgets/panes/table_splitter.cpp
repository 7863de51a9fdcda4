#include "ui/widgets/panes/table_splitter.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

#include <algorithm>

namespace dynpert::ui {

TableSplitter::TableSplitter(QWidget* leading, QWidget* trailing, QTableView& table)
    : m_table(table), m_tablePane(leading == &table || leading->isAncestorOf(&table) ? 0 : 1)
{
    addWidget(leading);
    addWidget(trailing);
    setChildrenCollapsible(false);
    connect(this, &QSplitter::splitterMoved, this, [this] { m_wasDragged = true; });
    // Queued, since the table sets up its headers only after its model is reset.
    connect(table.model(), &QAbstractItemModel::modelReset, this, &TableSplitter::followContents,
            Qt::QueuedConnection);
}

void TableSplitter::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    fitTable();
}

int TableSplitter::neededWidth() const
{
    constexpr int columnGap = 5;
    const QAbstractItemView& view = m_table; // QTableView hides sizeHintForColumn()
    int width = m_table.verticalScrollBar()->sizeHint().width();
    if (!m_table.verticalHeader()->isHidden())
        width += m_table.verticalHeader()->sizeHint().width();
    for (int column = 0; column < m_table.model()->columnCount(); ++column)
        width +=
            std::max(view.sizeHintForColumn(column), m_table.horizontalHeader()->sectionSizeHint(column)) +
            columnGap;
    return width;
}

void TableSplitter::followContents()
{
    if (m_table.model()->rowCount() == 0)
        return;
    // The handle must not twitch whenever a figure loses a digit.
    constexpr int slackInDigits = 6;
    const int needed = neededWidth();
    if (needed > m_tableWidth ||
        needed < m_tableWidth - slackInDigits * fontMetrics().horizontalAdvance(u'0')) {
        m_tableWidth = needed;
        fitTable();
    }
}

void TableSplitter::fitTable()
{
    constexpr double leastPlotShare = 0.3;
    constexpr double leastTableShare = 0.3;
    if (m_wasDragged)
        return;
    const int room = std::max(0, width() - handleWidth());
    const int wanted = m_tableWidth > 0 ? m_tableWidth : room / 2;
    const int table = std::clamp(wanted, qRound(leastTableShare * room), qRound((1 - leastPlotShare) * room));
    QList<int> widths(2, room - table);
    widths[m_tablePane] = table;
    setSizes(widths);
}

} // namespace dynpert::ui
