#include "ui/widgets/sheets/sheet_view.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QHeaderView>

#include <algorithm>
#include <numeric>

namespace dynpert::ui {

class SheetView::SheetModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const Sheet& sheet() const { return m_sheet; }

    void setSheet(Sheet sheet)
    {
        beginResetModel();
        m_sheet = std::move(sheet);
        endResetModel();
    }

    void tick(int row, bool isTicked)
    {
        m_sheet.rows[row].front().isTicked = isTicked;
        emit dataChanged(index(row, 0), index(row, 0));
    }

    bool hasFigureWithError(int row) const
    {
        const std::vector<Sheet::Cell>& cells = m_sheet.rows[row];
        return std::any_of(cells.begin() + m_sheet.textColumns, cells.end(),
                           [](const Sheet::Cell& cell) { return cell.text.contains(Text::errorMark); });
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_sheet.rows.size());
    }

    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_sheet.columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (!index.isValid())
            return {};
        return cellData(m_sheet.rows[index.row()], index.column(), index.column() < m_sheet.textColumns,
                        role);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical)
            return cellData(m_sheet.rowNames, section, true, role);
        const bool isText = section < m_sheet.textColumns;
        // At the top, so that titles of one line and titles of two start on the same line.
        if (role == Qt::TextAlignmentRole)
            return (alignmentOf(isText) | Qt::AlignTop).toInt();
        return cellData(m_sheet.columns, section, isText, role);
    }

private:
    /// Digits line up on the right in every language.
    static Qt::Alignment alignmentOf(bool isText)
    {
        return isText ? Qt::AlignLeading : Qt::AlignRight | Qt::AlignAbsolute;
    }

    static QVariant cellData(const std::vector<Sheet::Cell>& cells, int place, bool isText, int role)
    {
        if (place < 0 || place >= std::ssize(cells))
            return {};
        const Sheet::Cell& cell = cells[place];
        QFont bold;
        bold.setBold(true);
        switch (role) {
        case Qt::DisplayRole:
            // An error beside its figure would push the further columns out of sight.
            return isText ? cell.text
                          : QString(cell.text).replace(Text::errorMark.toString(), QStringLiteral("\n± "));
        case Qt::ToolTipRole:
            return Text::literal(cell.tip);
        case Qt::DecorationRole:
            return cell.team ? teamIcon(*cell.team) : QVariant();
        case Qt::FontRole:
            return cell.strong ? bold : QVariant();
        case Qt::TextAlignmentRole:
            return (alignmentOf(isText) | Qt::AlignVCenter).toInt();
        case Qt::ForegroundRole:
            return cell.outdated ? QPalette().brush(QPalette::Disabled, QPalette::Text) : QVariant();
        case Qt::CheckStateRole:
            if (!cell.isTicked)
                return {};
            return *cell.isTicked ? Qt::Checked : Qt::Unchecked;
        case Qt::UserRole:
            return cell.value;
        default:
            return {};
        }
    }

    Sheet m_sheet;
};

void makeCompact(QTableView& view)
{
    view.setFrameShape(QFrame::NoFrame);
    view.setEditTriggers(QAbstractItemView::NoEditTriggers);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
    view.setSelectionMode(QAbstractItemView::SingleSelection);
    view.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view.setTabKeyNavigation(false);
    view.setShowGrid(false);
    view.setAlternatingRowColors(true);
    view.setWordWrap(false);
    view.setCornerButtonEnabled(false);
    view.horizontalHeader()->setHighlightSections(false);
    QHeaderView& rows = *view.verticalHeader();
    rows.hide();
    rows.setHighlightSections(false);
    rows.setSectionResizeMode(QHeaderView::Fixed);
    rows.setMinimumSectionSize(0);
    rows.setDefaultSectionSize(view.fontMetrics().height() + 6);
}

void connectHeadClicks(QTableView& view, const std::function<void(int)>& onClick)
{
    QObject::connect(view.horizontalHeader(), &QHeaderView::sectionClicked, &view, onClick);
    QObject::connect(view.horizontalHeader(), &QHeaderView::sectionDoubleClicked, &view,
                     [onClick](int column) {
                         const bool isBesideTheHeads = column < 0;
                         if (!isBesideTheHeads)
                             onClick(column);
                     });
}

QString withSortArrow(const QString& title, Qt::SortOrder direction)
{
    return (direction == Qt::AscendingOrder ? QStringLiteral("▴ ") : QStringLiteral("▾ ")) + title;
}

SheetView::SheetView(const QString& objectName, const QString& accessibleName, QWidget* parent)
    : QTableView(parent), m_model(new SheetModel(this))
{
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    QTableView::setModel(m_model);
    makeCompact(*this);
    setIconSize({12, 12});
    constexpr int rowsMeasuredForWidth = 60;
    horizontalHeader()->setResizeContentsPrecision(rowsMeasuredForWidth);
}

void SheetView::setSheet(Sheet sheet)
{
    verticalHeader()->setVisible(!sheet.rowNames.empty());
    m_model->setSheet(std::move(sheet));
    m_contentWidths.clear();
    for (int column = 0; column < model()->columnCount(); ++column)
        m_contentWidths.push_back(
            std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)));
    for (int row = 0; row < std::ssize(m_model->sheet().rows); ++row) {
        if (m_model->hasFigureWithError(row))
            setRowHeight(row, verticalHeader()->defaultSectionSize() + fontMetrics().height());
    }
    updateGeometries();
    spreadColumns();
}

void SheetView::tick(int row, bool isTicked)
{
    m_model->tick(row, isTicked);
}

void SheetView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    spreadColumns();
}

void SheetView::fitTextColumns()
{
    // One long name must not push the numbers out of sight.
    constexpr int longestNameLength = 30;
    const int textColumns = std::min(sheet().textColumns, static_cast<int>(m_contentWidths.size()));
    m_leastWidths = m_contentWidths;
    for (int column = 0; column < textColumns; ++column)
        m_leastWidths[column] =
            std::min(m_leastWidths[column], longestNameLength * fontMetrics().averageCharWidth());
    int spare = std::max(0, viewport()->width() - std::reduce(m_leastWidths.begin(), m_leastWidths.end()));
    if (m_elasticColumn)
        spare /= 2;
    for (int column = 0; column < textColumns; ++column) {
        const int given = std::min(spare, m_contentWidths[column] - m_leastWidths[column]);
        m_leastWidths[column] += given;
        spare -= given;
    }
}

void SheetView::spreadColumns()
{
    fitTextColumns();
    constexpr int shortestNameLength = 10;
    const int count = static_cast<int>(m_leastWidths.size());
    const int room = viewport()->width() - std::reduce(m_leastWidths.begin(), m_leastWidths.end());
    if (m_elasticColumn && *m_elasticColumn < count) {
        stretchElasticColumn(room);
        return;
    }
    const int spare = std::max(0, room);
    const bool lastStretches = horizontalHeader()->stretchLastSection();
    // Columns that stand further apart are hard to read across. A last column that stretches has use for the
    // room.
    constexpr int widestGap = 40;
    constexpr int widestGapBeforeStretch = 12;
    const int each = std::min(spare / std::max(1, count), lastStretches ? widestGapBeforeStretch : widestGap);
    for (int column = 0; column < count; ++column) {
        const bool takesRest = lastStretches && column == count - 1;
        setColumnWidth(column, m_leastWidths[column] + (takesRest ? spare - each * (count - 1) : each));
    }
    // Names give way before numbers go out of sight.
    if (room < 0 && sheet().textColumns == 1 && count > 1) {
        const int shortestName =
            std::min(m_leastWidths.front(), shortestNameLength * fontMetrics().averageCharWidth());
        setColumnWidth(0, std::max(m_leastWidths.front() + room, shortestName));
    }
}

void SheetView::stretchElasticColumn(int room)
{
    constexpr int padding = 8;
    std::vector<int> widths = m_leastWidths;
    for (int& width : widths)
        width += padding;
    room -= padding * static_cast<int>(widths.size());
    // The widest column of text makes up for a lack of room, but keeps a third of its width.
    int& widest = *std::max_element(widths.begin(), widths.begin() + sheet().textColumns);
    widest = std::max(widest / 3, widest + std::min(0, room));
    widths[*m_elasticColumn] += std::max(0, room);
    for (int column = 0; column < std::ssize(widths); ++column)
        setColumnWidth(column, widths[column]);
}

const Sheet& SheetView::sheet() const
{
    return m_model->sheet();
}

} // namespace dynpert::ui
