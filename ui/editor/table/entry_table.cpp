#include "ui/editor/table/entry_table.h"

#include "core/io/wording.h"
#include "ui/editor/table/entry_delegate.h"
#include "ui/editor/table/row_edits.h"
#include "ui/editor/table/table_paster.h"
#include "ui/editor/table/table_selection.h"
#include "ui/editor/table/table_sorter.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>

#include <algorithm>
#include <numeric>

namespace dynpert::ui {
namespace {

/// The entries of the columns that `view` shows, from `first` on.
ColumnEntries shownEntriesFrom(const QTableView& view, int first)
{
    ColumnEntries entries{EntryModel::entryOf(first)};
    for (int column = first + 1; column < EntryModel::ColumnCount; ++column) {
        if (!view.isColumnHidden(column))
            entries.push_back(EntryModel::entryOf(column));
    }
    return entries;
}

QToolButton* barButtonFor(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName() + "Button");
    button->setAccessibleName(action->text());
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace

template <typename Word>
Word EntryTable::byOwner(Word forActivities, Word forTeams, Word forKinds) const
{
    if (m_owner == Owner::Activity)
        return forActivities;
    return m_owner == Owner::Team ? forTeams : forKinds;
}

EntryTable::EntryTable(Document& document, Results& results, Owner owner, QWidget* parent)
    : QWidget(parent), m_document(document), m_owner(owner), m_view(new QTableView),
      m_model(new EntryModel(owner, document.snapshot(), results, this)),
      m_delegate(new EntryDelegate(document, *m_model, m_view)), m_sorter(new TableSorter(*m_model, this)),
      m_paster(new TablePaster(document, results, this)), m_advice(new QLabel)
{
    setObjectName(byOwner("activitiesTable", "teamsTable", "kindsTable"));
    setFocusProxy(m_view);
    setUpView();
    m_selection = new TableSelection(document, *m_model, m_view);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view);
    layout->addWidget(makeBar());

    connect(&document, &Document::changed, this, &EntryTable::follow);
    connect(&document, &Document::shownKindChanged, this, [this] { follow(Change::Parameters); });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &EntryTable::showAdvice);
    connectHeadClicks(*m_view, [this](int column) { sortBy(column); });
    connect(m_sorter, &TableSorter::orderChosen, this, &EntryTable::showOrder);
    connect(m_model, &EntryModel::headerDataChanged, this, &EntryTable::fitSortedColumn);
    connect(m_paster, &TablePaster::pasted, this, [this](const QString& report) {
        m_columnsFit = false;
        fitColumns();
        showNotice(report);
    });
    // Both are queued, so that the click or the edit which led to the refusal does not replace it with
    // advice.
    connect(m_paster, &TablePaster::refused, this, &EntryTable::showRefusal, Qt::QueuedConnection);
    connect(m_delegate, &EntryDelegate::refused, this, &EntryTable::showRefusal, Qt::QueuedConnection);
    follow(Change::Replaced | Change::Structure);
}

void EntryTable::setUpView()
{
    constexpr int rowPadding = 9; // room for the frame of an editor
    m_view->setObjectName(byOwner("activitiesView", "teamsView", "kindsView"));
    m_view->setAccessibleName(byOwner(tr("Activities"), tr("Teams"), tr("Kinds")));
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
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + rowPadding);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setStretchLastSection(m_owner == Owner::Team);
    connect(m_view, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        if (!m_delegate->hasOpenEditor() && m_model->canEdit(index))
            m_view->edit(index);
    });
}

/// Adds a command to the table's context menu. Its keys work while the table has the focus, but not while a
/// cell is edited, where Shift+Delete cuts text and Ctrl+Delete deletes a word.
QAction* EntryTable::addCommand(const char* name, const QString& text, const QList<QKeySequence>& keys,
                                const std::function<void()>& run)
{
    QAction* action = m_view->addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    action->setToolTip(tr("%1 (%2)").arg(text, keys.front().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, run);
    return action;
}

QWidget* EntryTable::makeBar()
{
    QAction* add = addCommand(byOwner("addRow", "addTeam", "addKind"),
                              byOwner(tr("Add Activity"), tr("Add Team"), tr("Add Kind")), {Qt::Key_Insert},
                              [this] { addRow(); });
    QAction* remove = addCommand(byOwner("deleteRows", "deleteTeams", "deleteKinds"), tr("Delete"),
                                 {Qt::Key_Delete}, [this] { removeRows(Bridging::None); });
    m_selectionActions = {remove};
    if (m_owner == Owner::Activity)
        m_selectionActions.append(addCommand("deleteRowsBridging", tr("Delete and Bridge the Gap"),
                                             {Qt::CTRL | Qt::Key_Delete, Qt::SHIFT | Qt::Key_Delete},
                                             [this] { removeRows(Bridging::KeepOrder); }));
    m_selectionActions.append(
        addCommand("copyCells", tr("Copy Cells"), {QKeySequence::Copy}, [this] { copyCells(); }));
    addCommand("pasteCells", tr("Paste Cells"), {QKeySequence::Paste}, [this] { pasteCells(); });
    addCommand("sortRows", tr("Sort by This Column"), {Qt::CTRL | Qt::Key_T},
               [this] { sortBy(currentColumn()); });
    m_unsort = addCommand(byOwner("unsortRows", "unsortTeams", "unsortKinds"), tr("Original Order"),
                          {Qt::CTRL | Qt::SHIFT | Qt::Key_T}, [this] {
                              m_delegate->closeOpenEditor();
                              m_sorter->restoreProjectOrder();
                          });
    add->setIcon(icon("add"));
    remove->setIcon(icon("delete"));

    QToolButton* unsort = barButtonFor(m_unsort);
    unsort->setAutoRaise(false);
    unsort->setToolButtonStyle(Qt::ToolButtonTextOnly);
    connect(m_unsort, &QAction::enabledChanged, unsort, &QWidget::setVisible);
    m_advice->setObjectName(byOwner("tableAdvice", "teamsAdvice", "kindsAdvice"));
    m_advice->setTextFormat(Qt::PlainText);
    m_advice->setWordWrap(true);
    m_advice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* bar = new QWidget;
    auto* line = new QHBoxLayout(bar);
    line->setContentsMargins(2, 2, 6, 2);
    line->addWidget(barButtonFor(add));
    line->addWidget(barButtonFor(remove));
    line->addWidget(m_advice, 1);
    line->addWidget(unsort);
    return bar;
}

void EntryTable::follow(Changes changes)
{
    if (changes == Change::Positions)
        return;
    const Project& project = m_document.project();
    const bool isAnotherProject = changes.testFlag(Change::Replaced);
    const bool titlesChange =
        m_model->project().mode != project.mode || m_model->project().units != project.units;
    const bool shortListChanges =
        m_owner != Owner::Activity && m_model->rowCount() != rowCountOf(m_owner, project);
    if (isAnotherProject || titlesChange || shortListChanges)
        m_columnsFit = false;

    m_delegate->prepareFor(changes);
    if (isAnotherProject)
        m_sorter->restoreProjectOrder();
    m_selection->followProject(changes);
    m_delegate->follow();
    for (int column = 0; column < EntryModel::ColumnCount; ++column) {
        const bool isTypedIn = column == m_view->currentIndex().column() && m_delegate->hasOpenEditor();
        const bool hides = !m_model->shows(column) && !isTypedIn;
        if (hides != m_view->isColumnHidden(column)) {
            m_view->setColumnHidden(column, hides);
            m_columnsFit = false;
        }
    }
    fitColumns();
    showAdvice();
}

void EntryTable::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    fitColumns();
    m_view->scrollTo(m_view->currentIndex());
}

void EntryTable::fitColumns()
{
    if (m_columnsFit || !isVisible())
        return;
    m_columnsFit = true;
    for (int column = 0; column < EntryModel::ColumnCount; ++column) {
        const int titleWidth = m_view->horizontalHeader()->sectionSizeHint(column);
        m_view->setColumnWidth(column, std::max(m_delegate->widthOfCells(column), titleWidth));
    }
}

/// Makes room for the arrow beside the title.
void EntryTable::fitSortedColumn()
{
    if (const std::optional<EntryModel::Sorting> arrow = m_model->sortArrow()) {
        const int titleWidth = m_view->horizontalHeader()->sectionSizeHint(arrow->column);
        m_view->setColumnWidth(arrow->column, std::max(m_view->columnWidth(arrow->column), titleWidth));
    }
}

void EntryTable::showAdvice()
{
    const int selected = static_cast<int>(selectedRows(*m_view).size());
    for (QAction* action : std::as_const(m_selectionActions))
        action->setEnabled(selected > 0);
    const Kind* kind = findById(m_document.project().kinds, m_document.shownKind());
    if (selected > 1)
        showNotice(tr("What you type goes to all %Ln selected rows.", nullptr, selected));
    else if (kind && m_owner == Owner::Activity)
        showNotice(tr("Mean time, cv and chance are for “%1”.").arg(QString::fromStdString(kind->label())));
    else
        showNotice(byOwner(tr("Type to edit a cell. Select several rows to edit them at once."),
                           tr("To give an activity to a team, type the team's name in its form."),
                           tr("Choose a kind above to enter its own times and chances.")));
    // Standing advice is fainter than news.
    m_advice->setForegroundRole(QPalette::PlaceholderText);
}

void EntryTable::showNotice(const QString& text)
{
    // A refusal quotes what was pasted, which must not push the table out of sight.
    constexpr int longestNotice = 250;
    m_advice->setText(Text::abridged(text, longestNotice));
    m_advice->setToolTip(Text::literal(text));
    m_advice->setForegroundRole(QPalette::WindowText);
}

void EntryTable::showRefusal(const QString& reason)
{
    showNotice(tr("Not changed: %1").arg(reason));
}

/// The column of the names stands in while no cell is current, or a hidden one is.
int EntryTable::currentColumn() const
{
    const QModelIndex current = m_view->currentIndex();
    return current.isValid() && !m_view->isColumnHidden(current.column()) ? current.column()
                                                                          : EntryModel::Name;
}

void EntryTable::sortBy(int column)
{
    m_delegate->closeOpenEditor();
    m_sorter->sortBy(column);
}

void EntryTable::showOrder(const RowOrder& order)
{
    // The user began to type while a large table was being ranked. The row must stay under the editor.
    if (m_delegate->hasOpenEditor())
        return;
    // The sorted column must stay in sight, wherever the current cell is.
    const int sideways = m_view->horizontalScrollBar()->value();
    m_selection->reorder(order);
    m_view->scrollToTop();
    m_view->horizontalScrollBar()->setValue(sideways);
    m_unsort->setEnabled(order.isSorted());
}

void EntryTable::copyCells()
{
    if (const std::optional<Entry> entry = EntryModel::entryOf(currentColumn()))
        QGuiApplication::clipboard()->setText(
            columnAsText(m_model->project(), m_model->targetOfRows(selectedRows(*m_view)), *entry));
}

void EntryTable::pasteCells()
{
    const std::vector<int> selected = selectedRows(*m_view);
    const int firstRow = selected.empty() ? m_model->rowCount() : selected.front();
    std::vector<int> rowsBelow(m_model->rowCount() - firstRow);
    std::iota(rowsBelow.begin(), rowsBelow.end(), firstRow);

    std::vector<ColumnEntries> choices{shownEntriesFrom(*m_view, currentColumn())};
    // An empty table has no cell to click, so there a block may start with its names or with its ids.
    if (m_owner == Owner::Activity && m_model->rowCount() == 0)
        choices.push_back(shownEntriesFrom(*m_view, EntryModel::Id));
    m_paster->start({QGuiApplication::clipboard()->text(), m_model->targetOfRows(selected),
                     m_model->targetOfRows(std::move(rowsBelow)), std::move(choices)});
}

void EntryTable::addRow()
{
    try {
        m_document.edit(byOwner(tr("Add activity"), tr("Add team"), tr("Add kind")),
                        [this](Project& project) { RowEdits::append(m_owner, project); });
    } catch (const Refusal& refusal) {
        showRefusal(translated(refusal.problems()));
        return;
    }
    const QModelIndex name = m_model->index(m_model->rowCount() - 1, EntryModel::Name);
    m_view->setFocus();
    m_view->selectionModel()->setCurrentIndex(name, QItemSelectionModel::ClearAndSelect |
                                                        QItemSelectionModel::Rows);
    m_view->edit(name);
}

void EntryTable::showPlace(const QString& id, Field field)
{
    int row = 0;
    for (int other = 0; other < m_model->rowCount(); ++other) {
        if (m_model->idInRow(other) == id.toStdString())
            row = other;
    }
    int column = EntryModel::Name;
    for (int other = 0; other < EntryModel::ColumnCount; ++other) {
        const std::optional<Entry> entry = EntryModel::entryOf(other);
        if (entry && m_model->shows(other) && Entries::field(*entry) == field) {
            column = other;
            break;
        }
    }
    m_view->setCurrentIndex(m_model->index(row, column));
    m_view->setFocus();
}

void EntryTable::removeRows(Bridging bridging)
{
    const EntryTarget target = m_model->targetOfRows(selectedRows(*m_view));
    const int count = static_cast<int>(target.places.size());
    const QString activitiesText =
        count == 1 ? tr("Delete activity") : tr("Delete %Ln activities", nullptr, count);
    m_document.edit(byOwner(activitiesText, tr("Delete team"), tr("Delete kind")),
                    [&](Project& project) { RowEdits::remove(project, target, bridging); });
    // Other rows may have moved up into the selection.
    m_view->clearSelection();
}

} // namespace dynpert::ui
