#include "ui/editor/table/entry_table.h"

#include "core/io/wording.h"
#include "core/model/flow_edits.h"
#include "core/model/team_edits.h"
#include "ui/widgets/theme/icons.h"
#include "ui/widgets/text/text.h"
#include "ui/editor/table/cell_text.h"
#include "ui/editor/table/entry_delegate.h"
#include "ui/editor/table/entry_model.h"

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

template <typename Word>
Word EntryTable::pick(Word forActivities, Word forTeams, Word forKinds) const
{
    return std::array{forActivities, forTeams, forKinds}[static_cast<std::size_t>(m_owner)];
}

EntryTable::EntryTable(Document& document, Results& results, Owner owner, QWidget* parent)
    : QWidget(parent), m_document(document), m_owner(owner), m_view(new QTableView),
      m_model(new EntryModel(owner, document.snapshot(), results, this)),
      m_delegate(new EntryDelegate(document, *m_model, m_view)), m_advice(new QLabel)
{
    setObjectName(pick("activitiesTable", "teamsTable", "kindsTable"));
    setFocusProxy(m_view);
    setUpView();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view);
    layout->addWidget(makeBar());

    connect(&document, &Document::changed, this, &EntryTable::follow);
    connect(&document, &Document::shownKindChanged, this, [this] { follow(Change::Parameters); });
    connect(&document, &Document::selectionChanged, this, &EntryTable::showSelection);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &EntryTable::shareSelection);
    // Queued, so that the click which closed the editor does not at once replace this with other advice.
    connect(m_delegate, &EntryDelegate::refused, this, &EntryTable::showRefusal, Qt::QueuedConnection);
    follow(Change::Replaced | Change::Structure);
}

void EntryTable::setUpView()
{
    m_view->setObjectName(pick("activitiesView", "teamsView", "kindsView"));
    m_view->setAccessibleName(pick(tr("Activities"), tr("Teams"), tr("Kinds")));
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
    m_view->horizontalHeader()->setStretchLastSection(m_owner == Owner::Team);
    connect(m_view, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        const bool isOpen = m_view->indexWidget(index) != nullptr;
        if (!isOpen && EntryModel::entryOf(index.column()) &&
            m_model->standing(index.row()).uses(*EntryModel::entryOf(index.column())))
            m_view->edit(index);
    });
}

QWidget* EntryTable::makeBar()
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
    QAction* add = command(pick("addRow", "addTeam", "addKind"),
                           pick(tr("Add Activity"), tr("Add Team"), tr("Add Kind")), Qt::Key_Insert,
                           [this] { addRow(); });
    QAction* remove = command(pick("deleteRows", "deleteTeams", "deleteKinds"), tr("Delete"), Qt::Key_Delete,
                              [this] { removeRows(Bridging::None); });
    m_needSelection = {remove};
    if (m_owner == Owner::Activity)
        m_needSelection.append(command("deleteRowsBridging", tr("Delete and Bridge the Gap"),
                                       QKeyCombination(Qt::ShiftModifier, Qt::Key_Delete),
                                       [this] { removeRows(Bridging::KeepOrder); }));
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
    m_advice->setObjectName(pick("tableAdvice", "teamsAdvice", "kindsAdvice"));
    m_advice->setTextFormat(Qt::PlainText);
    m_advice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    line->addWidget(m_advice, 1);
    return bar;
}

void EntryTable::follow(Changes changes)
{
    if (changes == Change::Positions)
        return;
    bool reworded =
        (m_owner != Owner::Activity && m_model->rowCount() != rowCountOf(m_owner, m_document.project())) ||
        changes.testFlag(Change::Replaced) || m_model->project().mode != m_document.project().mode ||
        m_model->project().units != m_document.project().units;
    {
        // The view moves its selection off rows that go.
        const QScopedValueRollback syncing(m_syncing, true);
        m_delegate->prepareFor(changes);
        m_model->setProject(m_document.snapshot(), m_document.shownKind());
        m_delegate->follow();
    }
    for (int column = 0; column < EntryModel::ColumnCount; ++column) {
        const bool isTypedIn =
            column == m_view->currentIndex().column() && m_view->indexWidget(m_view->currentIndex());
        if (const bool hides = !m_model->shows(column) && !isTypedIn;
            hides != m_view->isColumnHidden(column)) {
            m_view->setColumnHidden(column, hides);
            reworded = true;
        }
    }
    m_columnsFit = m_columnsFit && !reworded;
    fitColumns();
    if (changes.testFlag(Change::Structure))
        showSelection();
    else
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
    const QFontMetrics metrics = m_view->fontMetrics();
    const int digit = metrics.horizontalAdvance(u'0');
    constexpr std::array<int, EntryModel::ColumnCount> leastDigits{5, 12, 10, 10, 8, 8, 5, 7, 9, 8,  5,  5,
                                                                   5, 5,  5,  5,  5, 7, 7, 7, 7, 12, 12, 12};
    constexpr int sampledRows = 50;
    for (int column = 0; column < EntryModel::ColumnCount; ++column) {
        int width = leastDigits[column] * digit;
        for (int row = 0; row < std::min(sampledRows, m_model->rowCount()); ++row) {
            const int markRoom = column == EntryModel::Id ? 14 : 0;
            const int dotRoom = m_owner == Owner::Team && column == EntryModel::Name ? 30 : 0;
            width = std::max(width, metrics.horizontalAdvance(m_model->index(row, column).data().toString()) +
                                        14 + markRoom + dotRoom);
        }
        m_view->setColumnWidth(column, std::max(std::min(width, 24 * digit),
                                                m_view->horizontalHeader()->sectionSizeHint(column)));
    }
}

/// The rows that stand for the document's selection. A team does when all its activities are selected.
std::vector<int> EntryTable::sharedRows() const
{
    const Project& project = m_model->project();
    Ids ids = m_document.selection();
    if (m_owner == Owner::Team) {
        Ids partly;
        ids.clear();
        for (const Activity& activity : project.activities)
            (m_document.selection().contains(activity.id) ? ids : partly).insert(activity.team);
        std::erase_if(ids, [&](const std::string& team) { return partly.contains(team); });
    }
    std::vector<int> rows;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (ids.contains(idAt(m_owner, project, row)))
            rows.push_back(row);
    }
    return rows;
}

void EntryTable::showSelection()
{
    showAdvice();
    if (m_syncing || m_owner == Owner::Kind)
        return;
    const std::vector<int> rows = sharedRows();
    if (rows == selectedRows(*m_view))
        return;
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        selection.select(m_model->index(rows[first], 0),
                         m_model->index(rows[last], EntryModel::ColumnCount - 1));
    }
    const QScopedValueRollback syncing(m_syncing, true);
    const QModelIndex current = m_view->currentIndex();
    if (!rows.empty() && !std::ranges::binary_search(rows, current.row()))
        m_view->selectionModel()->setCurrentIndex(m_model->index(rows.front(), std::max(0, current.column())),
                                                  QItemSelectionModel::NoUpdate);
    m_view->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void EntryTable::shareSelection()
{
    showAdvice();
    if (m_syncing || m_owner == Owner::Kind)
        return;
    Selection selection;
    for (const int row : selectedRows(*m_view))
        selection.insert(idAt(m_owner, m_model->project(), row));
    const QScopedValueRollback syncing(m_syncing, true);
    m_document.select(std::move(selection));
}

void EntryTable::showAdvice()
{
    const int selected = static_cast<int>(m_owner == Owner::Activity ? m_document.selection().size()
                                                                     : selectedRows(*m_view).size());
    for (QAction* action : std::as_const(m_needSelection))
        action->setEnabled(selected > 0);
    m_advice->setForegroundRole(QPalette::PlaceholderText);
    m_advice->setToolTip({});
    const Kind* kind = findById(m_document.project().kinds, m_document.shownKind());
    if (selected > 1)
        m_advice->setText(tr("What you type goes to all %Ln selected rows.", nullptr, selected));
    else if (kind && m_owner == Owner::Activity)
        m_advice->setText(
            tr("Mean time, cv and chance are for “%1”.").arg(QString::fromStdString(kind->label())));
    else
        m_advice->setText(pick(tr("Type to edit a cell. Select several rows to edit them at once."),
                               tr("To give an activity to a team, type the team's name in its form."),
                               tr("Choose a kind above to enter its own times and chances.")));
}

void EntryTable::showRefusal(const QString& reason)
{
    m_advice->setText(tr("Not changed: %1").arg(reason));
    m_advice->setToolTip(Text::literal(reason));
    m_advice->setForegroundRole(QPalette::WindowText);
}

void EntryTable::copyCells()
{
    if (const std::optional<Entry> entry = EntryModel::entryOf(std::max(0, m_view->currentIndex().column())))
        QGuiApplication::clipboard()->setText(
            CellText::write(m_model->project(), m_model->rowsAt(selectedRows(*m_view)), *entry));
}

void EntryTable::pasteCells()
{
    std::vector<std::optional<Entry>> columns;
    const QModelIndex current = m_view->currentIndex();
    for (int column = current.isValid() ? current.column() : EntryModel::Name;
         column < EntryModel::ColumnCount; ++column) {
        if (!m_view->isColumnHidden(column))
            columns.push_back(EntryModel::entryOf(column));
    }
    Project pasted = m_document.project();
    QString reason;
    try {
        reason = CellText::read(QGuiApplication::clipboard()->text(), pasted,
                                m_model->rowsAt(selectedRows(*m_view)), columns);
    } catch (const Refusal& refusal) {
        reason = translated(refusal.problems());
    }
    if (reason.isEmpty())
        m_document.edit(tr("Paste cells"), [&](Project& project) { project = std::move(pasted); });
    else
        showRefusal(reason);
}

/// Returns the new row's id.
std::string EntryTable::add(Project& project) const
{
    if (m_owner == Owner::Activity)
        return addActivity(project);
    const auto unusedName = [](const auto& all, const QString& form) {
        for (auto number = static_cast<double>(all.size() + 1);; ++number) {
            std::string name = form.arg(Text::number(number)).toStdString();
            if (std::ranges::none_of(all, [&](const auto& each) { return each.label() == name; }))
                return name;
        }
    };
    if (m_owner == Owner::Kind)
        return addKind(project, unusedName(project.kinds, tr("Kind %1")),
                       project.kinds.empty() ? 1 : project.kinds.back().share);
    std::string id = addTeam(project, unusedName(project.teams, tr("Team %1")));
    project.teams.back().terms.cost = "x";
    return id;
}

void EntryTable::addRow()
{
    std::string id;
    try {
        m_document.edit(pick(tr("Add activity"), tr("Add team"), tr("Add kind")),
                        [&](Project& project) { id = add(project); });
    } catch (const Refusal& refusal) {
        showRefusal(translated(refusal.problems()));
        return;
    }
    const QModelIndex name = m_model->index(m_model->rowCount() - 1, EntryModel::Name);
    m_view->setFocus();
    m_view->selectionModel()->setCurrentIndex(name, QItemSelectionModel::NoUpdate);
    if (m_owner == Owner::Activity)
        m_document.select({id});
    else
        m_view->setCurrentIndex(name);
    m_view->edit(name);
}

void EntryTable::showPlace(const QString& id, Field field)
{
    int row = 0;
    while (row + 1 < m_model->rowCount() && idAt(m_owner, m_model->project(), row) != id.toStdString())
        ++row;
    int column = EntryModel::Name;
    for (int other = EntryModel::ColumnCount; other-- > 0;) {
        const std::optional<Entry> entry = EntryModel::entryOf(other);
        if (entry && m_model->shows(other) && Entries::field(*entry) == field)
            column = other;
    }
    m_view->setCurrentIndex(m_model->index(m_owner == Owner::Kind ? 0 : row, column));
    m_view->setFocus();
}

void EntryTable::removeRows(Bridging bridging)
{
    if (m_owner != Owner::Activity) {
        const Snapshot before = m_document.snapshot();
        m_document.edit(
            m_owner == Owner::Team ? tr("Delete team") : tr("Delete kind"), [&](Project& project) {
                for (const int row : selectedRows(*m_view))
                    (m_owner == Owner::Team ? removeTeam : removeKind)(project, idAt(m_owner, *before, row));
            });
        return;
    }
    const Selection ids = m_document.selection();
    m_document.edit(ids.size() == 1 ? tr("Delete activity")
                                    : tr("Delete %Ln activities", nullptr, static_cast<int>(ids.size())),
                    [&](Project& project) { removeActivities(project, ids, bridging); });
}

} // namespace dynpert::ui
