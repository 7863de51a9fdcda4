#include "ui/exchange/import/column_picker.h"

#include "core/import/table/cell_content.h"
#include "core/io/cell_text.h"
#include "ui/widgets/sheets/sheet_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace dynpert::ui {
namespace {

/// A cell's text much as a spreadsheet would show it: with its indent, and a date as a date.
QString previewOf(const importing::SheetCell& cell)
{
    constexpr int deepestIndent = 24;
    constexpr qsizetype longestText = 200;
    constexpr int minutesInDay = 24 * 60;
    if (cell.isClock) {
        const qint64 minutes = qRound64(std::abs(cell.text.toDouble()) * minutesInDay);
        return QStringLiteral("%1:%2").arg(minutes / 60).arg(minutes % 60, 2, 10, QChar(u'0'));
    }
    const auto written = cell.kind == importing::CellKind::Date ? dateIn(cell) : std::nullopt;
    if (const std::optional<DateTime> moment = written ? written->in(DateOrder::DayFirst) : std::nullopt)
        return isoText(*moment).replace(u'T', u' ').remove(QLatin1String(" 00:00"));
    return QString(std::min(cell.indent, deepestIndent), u' ') + cell.text.left(longestText).simplified();
}

} // namespace

ColumnPicker::ColumnPicker(QStringList roleNames, QWidget* parent)
    : QWidget(parent), m_roleNames(std::move(roleNames)), m_optionRows(new QVBoxLayout),
      m_sheets(new QComboBox), m_header(new QComboBox), m_cells(new QTableWidget)
{
    m_cells->setObjectName("cells");
    m_cells->setAccessibleName(tr("The table's first rows"));
    makeCompact(*m_cells);
    m_cells->verticalHeader()->show();
    m_cells->horizontalHeader()->setStretchLastSection(false);
    m_cells->setSelectionMode(QAbstractItemView::NoSelection);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_optionRows);
    beginOptionRow();
    addBox(m_sheets, "sheet", tr("&Sheet"));
    addBox(m_header, "headerRow", tr("&Header"));
    layout->addWidget(m_cells);

    const auto guessAnew = [this](std::size_t sheet, std::optional<int> header) {
        guess(sheet, header);
        showChoice();
        emit edited();
    };
    connect(m_sheets, &QComboBox::activated, this,
            [guessAnew](int index) { guessAnew(index, std::nullopt); });
    connect(m_header, &QComboBox::activated, this,
            [this, guessAnew](int index) { guessAnew(place().sheet, index - 1); });
}

void ColumnPicker::beginOptionRow()
{
    constexpr int optionGap = 14;
    m_options = new QHBoxLayout;
    m_options->setSpacing(optionGap);
    m_options->addStretch();
    m_optionRows->addLayout(m_options);
}

void ColumnPicker::setOptionVisible(QComboBox* box, bool isVisible)
{
    box->parentWidget()->setVisible(isVisible);
}

void ColumnPicker::addBox(QComboBox* box, const char* name, const QString& text)
{
    auto* label = new QLabel(text);
    label->setBuddy(box);
    box->setObjectName(name);
    box->setAccessibleName(QString(text).remove(u'&'));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* option = new QWidget;
    auto* layout = new QHBoxLayout(option);
    layout->setContentsMargins({});
    layout->addWidget(label);
    layout->addWidget(box);
    m_options->insertWidget(m_options->count() - 1, option);
    if (m_lastBox)
        setTabOrder(m_lastBox, box);
    m_lastBox = box;
}

QComboBox* ColumnPicker::addOption(const char* name, const QString& label, const QStringList& entries,
                                   const std::function<void(int)>& choose)
{
    auto* box = new QComboBox;
    box->addItems(entries);
    addBox(box, name, label);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        emit edited();
    });
    return box;
}

void ColumnPicker::showSource(std::shared_ptr<const importing::ImportSource> source)
{
    m_source = std::move(source);
    m_sheets->clear();
    if (!m_source)
        return;
    constexpr qsizetype longestSheetName = 31; // as in Excel
    for (const importing::SourceSheet& each : sheets())
        m_sheets->addItem(each.name.left(longestSheetName));
    setOptionVisible(m_sheets, m_sheets->count() > 1);
    showChoice();
}

void ColumnPicker::showChoice()
{
    m_sheets->setCurrentIndex(static_cast<int>(place().sheet));
    m_header->clear();
    m_header->addItem(tr("None"));
    for (int row = 0; row < possibleHeaderRows(sheet()); ++row)
        m_header->addItem(tr("Row %L1").arg(sheet().rows[row].number));
    m_header->setCurrentIndex(place().header + 1);
    showCells();
}

void ColumnPicker::showCells()
{
    constexpr int mostRows = 100;
    constexpr qsizetype longestShownTitle = 60;
    constexpr int widest = 220; // in pixels
    const int header = place().header;
    m_shownColumns.clear();
    QStringList titles;
    for (int column = 0; column < sheet().columns; ++column) {
        if (column >= importing::guessedColumns && roleOf(column) == 0)
            continue;
        m_shownColumns.push_back(column);
        titles.append(columnName(sheet(), header, column).left(longestShownTitle).simplified());
    }
    const int first = header + 1;
    const int rows = std::min(mostRows, static_cast<int>(sheet().rows.size()) - first);
    m_cells->setRowCount(0);
    m_cells->setRowCount(rows + 1);
    m_cells->setColumnCount(titles.size());
    m_cells->setHorizontalHeaderLabels(titles);
    QStringList numbers{QString()};
    for (int row = 0; row < rows; ++row) {
        const importing::SheetRow& cells = sheet().rows[first + row];
        numbers.append(locale().toString(cells.number));
        for (int shown = 0; shown < titles.size(); ++shown)
            m_cells->setItem(row + 1, shown, new QTableWidgetItem(previewOf(cells[m_shownColumns[shown]])));
    }
    m_cells->setVerticalHeaderLabels(numbers);

    QWidget* previous = m_lastBox;
    for (int shown = 0; shown < titles.size(); ++shown) {
        QComboBox* box = makeRoleBox(m_shownColumns[shown]);
        box->setAccessibleName(tr("What the column “%1” holds").arg(titles[shown]));
        m_cells->resizeColumnToContents(shown);
        m_cells->setColumnWidth(shown, std::min(widest, m_cells->columnWidth(shown)));
        m_cells->setCellWidget(0, shown, box);
        m_cells->setRowHeight(0, box->sizeHint().height() + 2);
        setTabOrder(previous, box);
        previous = box;
    }
    showRoles();
}

QComboBox* ColumnPicker::makeRoleBox(int column)
{
    auto* box = new QComboBox;
    box->setObjectName("column" + columnLetters(column));
    box->addItems(m_roleNames);
    box->setMaxVisibleItems(box->count());
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, [this, column](int role) {
        assign(column, role);
        showRoles();
        emit edited();
    });
    return box;
}

void ColumnPicker::showRoles()
{
    for (int shown = 0; shown < std::ssize(m_shownColumns); ++shown) {
        const int role = roleOf(m_shownColumns[shown]);
        auto* box = static_cast<QComboBox*>(m_cells->cellWidget(0, shown));
        box->setCurrentIndex(role);
        // A column is only as wide as its own role needs. Room for the longest role would push most columns
        // out of sight.
        constexpr int roomForArrow = 38;
        const int needed = box->fontMetrics().horizontalAdvance(box->currentText()) + roomForArrow;
        m_cells->setColumnWidth(shown, std::max(m_cells->columnWidth(shown), needed));
        for (int row = 1; row < m_cells->rowCount(); ++row)
            m_cells->item(row, shown)->setFlags(role == 0 ? Qt::NoItemFlags : Qt::ItemIsEnabled);
    }
}

} // namespace dynpert::ui
