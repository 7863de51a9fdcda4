#include "ui/import/mapping_editor.h"

#include "core/io/cell_text.h"
#include "ui/common/sheet_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace dynpert::ui {
namespace {

/// Of a box whose first entry leaves the choice open, and whose others follow the enum.
template <typename Enum>
std::optional<Enum> chosenAt(int index)
{
    return index > 0 ? std::optional(static_cast<Enum>(index - 1)) : std::nullopt;
}

template <typename Enum>
int indexOfChoice(std::optional<Enum> value)
{
    return value ? static_cast<int>(*value) + 1 : 0;
}

} // namespace

QStringList columnRoleNames()
{
    return {MappingEditor::tr("Not used"),
            MappingEditor::tr("ID"),
            MappingEditor::tr("Name"),
            MappingEditor::tr("Predecessors"),
            MappingEditor::tr("Successors"),
            MappingEditor::tr("Duration"),
            MappingEditor::tr("Optimistic"),
            MappingEditor::tr("Most likely"),
            MappingEditor::tr("Pessimistic"),
            MappingEditor::tr("Servers"),
            MappingEditor::tr("Allocation"),
            MappingEditor::tr("Min"),
            MappingEditor::tr("Max"),
            MappingEditor::tr("Cost"),
            MappingEditor::tr("Cost per server"),
            MappingEditor::tr("Change cost"),
            MappingEditor::tr("CV"),
            MappingEditor::tr("WBS"),
            MappingEditor::tr("Outline level"),
            MappingEditor::tr("Position X"),
            MappingEditor::tr("Position Y"),
            MappingEditor::tr("Mode")};
}

MappingEditor::MappingEditor(QWidget* parent)
    : QWidget(parent), m_sheets(new QComboBox), m_header(new QComboBox), m_unit(new QComboBox),
      m_decimalMark(new QComboBox), m_cells(new QTableWidget)
{
    auto* options = new QHBoxLayout;
    const auto offer = [&](QComboBox* box, const char* name, const QString& text) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setObjectName(name);
        box->setAccessibleName(QString(text).remove(u'&'));
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        options->addWidget(label);
        options->addWidget(box);
        options->addSpacing(8);
        return label;
    };
    m_sheetLabel = offer(m_sheets, "sheet", tr("&Sheet"));
    offer(m_header, "headerRow", tr("&Header"));
    offer(m_unit, "unit", tr("&Durations in"));
    offer(m_decimalMark, "decimalMark", tr("Decimal &mark"));
    options->addStretch();
    m_unit->addItems(
        {tr("Automatic"), tr("Minutes"), tr("Hours"), tr("Days"), tr("Weeks"), tr("Months"), tr("Years")});
    m_decimalMark->addItems({tr("Automatic"), tr("Point (1.5)"), tr("Comma (1,5)")});

    m_cells->setObjectName("cells");
    m_cells->setAccessibleName(tr("The table's first rows"));
    makeCompact(*m_cells);
    m_cells->verticalHeader()->show();
    m_cells->horizontalHeader()->setStretchLastSection(false);
    m_cells->setSelectionMode(QAbstractItemView::NoSelection);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(options);
    layout->addWidget(m_cells);

    connect(m_sheets, &QComboBox::activated, this, [this](int index) {
        m_choice.sheet = index;
        remap(guessMapping(sheet()));
    });
    connect(m_header, &QComboBox::activated, this,
            [this](int index) { remap(guessMapping(sheet(), index - 1)); });
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        m_choice.mapping.unit = chosenAt<TimeUnit>(index);
        emit edited();
    });
    connect(m_decimalMark, &QComboBox::activated, this, [this](int index) {
        m_choice.mapping.decimalMark = chosenAt<importing::DecimalMark>(index);
        emit edited();
    });
}

void MappingEditor::present(std::shared_ptr<const importing::Source> source,
                            const importing::TableChoice& choice)
{
    m_source = std::move(source);
    m_choice = choice;
    m_sheets->clear();
    for (const importing::Sheet& each : m_source->sheets)
        m_sheets->addItem(each.name.left(31));
    m_sheets->setVisible(m_sheets->count() > 1);
    m_sheetLabel->setVisible(m_sheets->count() > 1);
    showChoice();
}

void MappingEditor::remap(importing::Mapping mapping)
{
    m_choice.mapping.header = mapping.header;
    m_choice.mapping.columns = std::move(mapping.columns);
    showChoice();
    emit edited();
}

void MappingEditor::showChoice()
{
    m_sheets->setCurrentIndex(static_cast<int>(m_choice.sheet));
    m_header->clear();
    m_header->addItem(tr("None"));
    for (std::size_t row = 0; row < std::min(sheet().rows.size(), importing::headerSearchRows); ++row)
        m_header->addItem(tr("Row %L1").arg(sheet().rows[row].number));
    m_header->setCurrentIndex(m_choice.mapping.header + 1);
    m_unit->setCurrentIndex(indexOfChoice(m_choice.mapping.unit));
    m_decimalMark->setCurrentIndex(indexOfChoice(m_choice.mapping.decimalMark));
    showCells();
}

void MappingEditor::showCells()
{
    constexpr int mostRows = 100;
    constexpr int mostColumns = 60; // beyond them lie the bars of a Gantt chart, as a rule
    constexpr int widest = 220;
    const importing::Mapping& mapping = m_choice.mapping;
    m_shownColumns.clear();
    QStringList titles;
    for (int column = 0; column < sheet().columns; ++column) {
        if (column >= mostColumns && mapping.columns[column] == importing::Column::Unused)
            continue;
        m_shownColumns.push_back(column);
        const QString title = columnTitle(sheet(), mapping.header, column).left(60).simplified();
        titles.append(title.isEmpty() ? columnLetters(column) : title);
    }
    const int first = mapping.header + 1;
    const int rows = std::min(mostRows, static_cast<int>(sheet().rows.size()) - first);
    m_cells->setRowCount(0);
    m_cells->setRowCount(rows + 1);
    m_cells->setColumnCount(titles.size());
    m_cells->setHorizontalHeaderLabels(titles);
    QStringList numbers{QString()};
    for (int row = 0; row < rows; ++row) {
        const importing::SheetRow& cells = sheet().rows[first + row];
        numbers.append(locale().toString(cells.number));
        for (int place = 0; place < titles.size(); ++place)
            m_cells->setItem(row + 1, place,
                             new QTableWidgetItem(cells[m_shownColumns[place]].text.left(200).simplified()));
    }
    m_cells->setVerticalHeaderLabels(numbers);

    QWidget* previous = m_decimalMark;
    for (int place = 0; place < titles.size(); ++place) {
        QComboBox* box = makeRoleBox(m_shownColumns[place]);
        box->setAccessibleName(tr("What the column “%1” holds").arg(titles[place]));
        m_cells->setCellWidget(0, place, box);
        m_cells->resizeColumnToContents(place);
        m_cells->setColumnWidth(place, std::min(widest, m_cells->columnWidth(place)));
        m_cells->setRowHeight(0, box->sizeHint().height() + 2);
        setTabOrder(std::exchange(previous, box), box);
    }
    showRoles();
}

QComboBox* MappingEditor::makeRoleBox(int column)
{
    auto* box = new QComboBox;
    box->setObjectName("column" + columnLetters(column));
    box->addItems(columnRoleNames());
    box->setMaxVisibleItems(box->count());
    connect(box, &QComboBox::activated, this, [this, column](int role) {
        m_choice.mapping.assign(column, static_cast<importing::Column>(role));
        showRoles();
        emit edited();
    });
    return box;
}

void MappingEditor::showRoles()
{
    for (int place = 0; place < std::ssize(m_shownColumns); ++place) {
        const importing::Column role = m_choice.mapping.columns[m_shownColumns[place]];
        auto* box = static_cast<QComboBox*>(m_cells->cellWidget(0, place));
        box->setCurrentIndex(static_cast<int>(role));
        for (int row = 1; row < m_cells->rowCount(); ++row)
            m_cells->item(row, place)
                ->setFlags(role == importing::Column::Unused ? Qt::NoItemFlags : Qt::ItemIsEnabled);
    }
}

} // namespace dynpert::ui
