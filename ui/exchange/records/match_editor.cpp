#include "ui/exchange/records/match_editor.h"

#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStringListModel>
#include <QTableWidget>

#include <numeric>

namespace dynpert::ui {
namespace {

enum MatchEntry { LeaveOutEntry, AddEntry, FirstActivityEntry };
enum MatchColumn { NameColumn, RowsColumn, ChoiceColumn, MatchColumnCount };

} // namespace

MatchEditor::MatchEditor(QWidget* parent)
    : QWidget(parent), m_entries(new QStringListModel(this)), m_table(new QTableWidget(0, MatchColumnCount))
{
    m_table->setObjectName(QStringLiteral("matches"));
    m_table->setAccessibleName(tr("The activities of the records"));
    makeCompact(*m_table);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setHorizontalHeaderLabels({tr("In the records"), tr("Passes"), tr("In the network")});
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionResizeMode(RowsColumn, QHeaderView::ResizeToContents);
    auto* addAll = new QPushButton(tr("Add all that are left out"));
    addAll->setObjectName(QStringLiteral("addAllRecorded"));
    addAll->setAutoDefault(false);
    QLabel* meaning = remarkLabel(QStringLiteral("addMeaning"));
    meaning->setText(tr("An added activity has its measured time and chance, and no links yet."));
    stackIn(*this, {m_table})->addWidget(controlRow({meaning, addAll}, meaning));
    connect(addAll, &QPushButton::clicked, this, &MatchEditor::addAllLeftOut);
}

void MatchEditor::present(const Records& records, Snapshot project)
{
    // More names than this come from a wrong column, and a box for each would take seconds.
    constexpr std::size_t mostListed = 300;
    m_project = std::move(project);
    m_choice = {records.activityIds};
    // The old boxes are deleted later. Until then they must not react to the new entries.
    for (const QComboBox* box : m_table->findChildren<QComboBox*>())
        box->disconnect(this);
    m_table->setRowCount(0);
    QStringList entries{tr("Leave it out"), tr("Add it as a new activity")};
    for (const Activity& activity : m_project->activities)
        entries << QString::fromStdString(activity.label()).simplified();
    m_entries->setStringList(entries);

    const Log& log = *records.log;
    std::vector<qulonglong> passes(log.activities.size());
    for (const Log::Entry& entry : log.entries)
        ++passes[entry.activity];
    std::vector<std::size_t> order(passes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t logged) {
        return std::pair(m_choice.ids[logged].empty(), passes[logged]);
    });
    order.resize(std::min(order.size(), mostListed));
    m_table->setRowCount(static_cast<int>(order.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const std::size_t logged = order[row];
        const QString name = QString::fromStdString(log.activities[logged]);
        const std::optional<std::size_t> matched = findHolder(*m_project, m_choice.ids[logged]);
        auto* box = new QComboBox;
        box->setObjectName(QStringLiteral("match%1").arg(row));
        box->setAccessibleName(tr("What “%1” is in the network").arg(name));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setModel(m_entries);
        box->setCurrentIndex(matched ? FirstActivityEntry + static_cast<int>(*matched) : LeaveOutEntry);
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, logged](int entry) { choose(logged, entry); });
        m_table->setItem(row, NameColumn, new QTableWidgetItem(name));
        m_table->setItem(row, RowsColumn, new QTableWidgetItem(locale().toString(passes[logged])));
        m_table->setCellWidget(row, ChoiceColumn, box);
        m_table->setRowHeight(row, box->sizeHint().height() + 2);
    }
}

void MatchEditor::addAllLeftOut()
{
    for (int row = 0; row < m_table->rowCount(); ++row) {
        if (auto* box = static_cast<QComboBox*>(m_table->cellWidget(row, ChoiceColumn));
            box->currentIndex() == LeaveOutEntry)
            box->setCurrentIndex(AddEntry);
    }
}

void MatchEditor::choose(std::size_t logged, int entry)
{
    m_choice.ids[logged] =
        entry < FirstActivityEntry ? std::string() : m_project->activities[entry - FirstActivityEntry].id;
    if (entry == AddEntry)
        m_choice.added.insert(logged);
    else
        m_choice.added.erase(logged);
    emit edited();
}

} // namespace dynpert::ui
