#include "ui/table/activities_table.h"

#include "core/io/wording.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/table/activities_model.h"
#include "ui/table/activity_delegate.h"
#include "ui/table/cell_text.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace dynpert::ui {

ActivitiesTable::ActivitiesTable(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(new QTableView),
      m_model(new ActivitiesModel(document.snapshot(), results, this)),
      m_delegate(new ActivityDelegate(document, *m_model, m_view)), m_advice(new QLabel)
{
    setObjectName("activitiesTable");
    setFocusProxy(m_view);
    setUpView();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view);
    layout->addWidget(makeBar());

    connect(&document, &Document::changed, this, &ActivitiesTable::follow);
    connect(&document, &Document::selectionChanged, this, &ActivitiesTable::showSelection);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ActivitiesTable::shareSelection);
    // Queued, so that the click which closed the editor does not at once replace this with other advice.
    connect(m_delegate, &ActivityDelegate::refused, this, &ActivitiesTable::showRefusal,
            Qt::QueuedConnection);
    follow(Change::Replaced | Change::Structure);
}

void ActivitiesTable::setUpView()
{
    m_view->setObjectName("activitiesView");
    m_view->setAccessibleName(tr("Activities"));
    m_view->setModel(m_model);
    m_view->setItemDelegate(m_delegate);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    // Tab leaves the table, unless a cell is being edited.
    m_view->setTabKeyNavigation(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setSectionsClickable(false);
    connect(m_view, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        const bool isOpen = m_view->indexWidget(index) != nullptr;
        if (!isOpen && ActivitiesModel::entryOf(index.column()) &&
            m_model->standing(index.row()).uses(*ActivitiesModel::entryOf(index.column())))
            m_view->edit(index);
    });
}

QWidget* ActivitiesTable::makeBar()
{
    auto* bar = new QWidget;
    auto* line = new QHBoxLayout(bar);
    line->setContentsMargins(2, 2, 6, 2);
    const auto command = [&](const char* key, const QString& text, const QKeySequence& shortcut,
                             const auto& run) {
        QAction* action = m_view->addAction(text, shortcut);
        action->setObjectName(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(tr("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
        connect(action, &QAction::triggered, this, run);
        return action;
    };
    QAction* add = command("addRow", tr("Add Activity"), Qt::Key_Insert, [this] { addRow(); });
    QAction* remove =
        command("deleteRows", tr("Delete"), Qt::Key_Delete, [this] { removeRows(Bridging::None); });
    m_needSelection = {remove, command("deleteRowsBridging", tr("Delete and Bridge the Gap"),
                                       QKeyCombination(Qt::ShiftModifier, Qt::Key_Delete),
                                       [this] { removeRows(Bridging::KeepOrder); })};
    m_needSelection.append(
        command("copyCells", tr("Copy Cells"), QKeySequence::Copy, [this] { copyCells(); }));
    command("pasteCells", tr("Paste Cells"), QKeySequence::Paste, [this] { pasteCells(); });
    add->setIcon(icon("add"));
    remove->setIcon(icon("delete"));
    for (QAction* action : {add, remove}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->objectName() + "Button");
        button->setAccessibleName(action->text());
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        line->addWidget(button);
    }
    m_advice->setObjectName("tableAdvice");
    m_advice->setTextFormat(Qt::PlainText);
    m_advice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    line->addWidget(m_advice, 1);
    return bar;
}

void ActivitiesTable::follow(Changes changes)
{
    if (changes == Change::Positions)
        return;
    const bool reworded = changes.testFlag(Change::Replaced) ||
                          m_model->project().mode != m_document.project().mode ||
                          m_model->project().units != m_document.project().units;
    {
        // The view moves its selection off rows that go.
        const QScopedValueRollback syncing(m_syncing, true);
        m_delegate->prepareFor(changes);
        m_model->setProject(m_document.snapshot());
        m_delegate->follow();
    }
    m_view->setColumnHidden(ActivitiesModel::Servers, m_document.project().mode == Mode::Servers);
    m_columnsFit = m_columnsFit && !reworded;
    fitColumns();
    if (changes.testFlag(Change::Structure))
        showSelection();
    else
        showAdvice();
}

void ActivitiesTable::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    fitColumns();
    m_view->scrollTo(m_view->currentIndex());
}

void ActivitiesTable::fitColumns()
{
    if (m_columnsFit || !isVisible())
        return;
    m_columnsFit = true;
    const QFontMetrics metrics = m_view->fontMetrics();
    const int digit = metrics.horizontalAdvance(u'0');
    constexpr std::array<int, ActivitiesModel::ColumnCount> leastDigits{5, 12, 10, 8, 8, 5, 7,
                                                                        9, 8,  5,  5, 5, 5};
    constexpr int sampledRows = 50;
    for (int column = 0; column < ActivitiesModel::ColumnCount; ++column) {
        int width = leastDigits[column] * digit;
        for (int row = 0; row < std::min(sampledRows, m_model->rowCount()); ++row) {
            const int markRoom = column == ActivitiesModel::Id ? 14 : 0;
            width = std::max(width, metrics.horizontalAdvance(m_model->index(row, column).data().toString()) +
                                        14 + markRoom);
        }
        m_view->setColumnWidth(column, std::max(std::min(width, 24 * digit),
                                                m_view->horizontalHeader()->sectionSizeHint(column)));
    }
}

void ActivitiesTable::showSelection()
{
    showAdvice();
    if (m_syncing)
        return;
    const std::vector<Activity>& activities = m_model->project().activities;
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(activities); ++row) {
        if (m_document.selection().contains(activities[row].id))
            rows.push_back(row);
    }
    if (rows == selectedRows(*m_view))
        return;
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        selection.select(m_model->index(rows[first], 0),
                         m_model->index(rows[last], ActivitiesModel::ColumnCount - 1));
    }
    const QScopedValueRollback syncing(m_syncing, true);
    const QModelIndex current = m_view->currentIndex();
    if (!rows.empty() && !std::ranges::binary_search(rows, current.row()))
        m_view->selectionModel()->setCurrentIndex(m_model->index(rows.front(), std::max(0, current.column())),
                                                  QItemSelectionModel::NoUpdate);
    m_view->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void ActivitiesTable::shareSelection()
{
    if (m_syncing)
        return;
    Selection selection;
    for (const int row : selectedRows(*m_view))
        selection.insert(m_model->project().activities[row].id);
    const QScopedValueRollback syncing(m_syncing, true);
    m_document.select(std::move(selection));
}

void ActivitiesTable::showAdvice()
{
    const int selected = static_cast<int>(m_document.selection().size());
    for (QAction* action : std::as_const(m_needSelection))
        action->setEnabled(selected > 0);
    m_advice->setForegroundRole(QPalette::PlaceholderText);
    m_advice->setToolTip({});
    m_advice->setText(selected > 1 ? tr("What you type goes to all %Ln selected rows.", nullptr, selected)
                                   : tr("Type to edit a cell. Select several rows to edit them at once."));
}

void ActivitiesTable::showRefusal(const QString& reason)
{
    m_advice->setText(tr("Not changed: %1").arg(reason));
    m_advice->setToolTip(Text::literal(reason));
    m_advice->setForegroundRole(QPalette::WindowText);
}

void ActivitiesTable::copyCells()
{
    if (const std::optional<Entry> entry =
            ActivitiesModel::entryOf(std::max(0, m_view->currentIndex().column())))
        QGuiApplication::clipboard()->setText(
            CellText::write(m_model->project(), selectedRows(*m_view), *entry));
}

void ActivitiesTable::pasteCells()
{
    std::vector<std::optional<Entry>> columns;
    const QModelIndex current = m_view->currentIndex();
    for (int column = current.isValid() ? current.column() : ActivitiesModel::Name;
         column < ActivitiesModel::ColumnCount; ++column) {
        if (!m_view->isColumnHidden(column))
            columns.push_back(ActivitiesModel::entryOf(column));
    }
    Project pasted = m_document.project();
    QString reason;
    try {
        reason = CellText::read(QGuiApplication::clipboard()->text(), pasted, selectedRows(*m_view), columns);
    } catch (const Refusal& refusal) {
        reason = translated(refusal.problems());
    }
    if (reason.isEmpty())
        m_document.edit(tr("Paste cells"), [&](Project& project) { project = std::move(pasted); });
    else
        showRefusal(reason);
}

void ActivitiesTable::addRow()
{
    std::string id;
    try {
        m_document.edit(tr("Add activity"), [&](Project& project) { id = addActivity(project); });
    } catch (const Refusal& refusal) {
        showRefusal(translated(refusal.problems()));
        return;
    }
    const QModelIndex name = m_model->index(m_model->rowCount() - 1, ActivitiesModel::Name);
    m_view->setFocus();
    m_view->selectionModel()->setCurrentIndex(name, QItemSelectionModel::NoUpdate);
    m_document.select({id});
    m_view->edit(name);
}

void ActivitiesTable::removeRows(Bridging bridging)
{
    const Selection ids = m_document.selection();
    m_document.edit(ids.size() == 1 ? tr("Delete activity")
                                    : tr("Delete %Ln activities", nullptr, static_cast<int>(ids.size())),
                    [&](Project& project) { removeActivities(project, ids, bridging); });
}

} // namespace dynpert::ui
