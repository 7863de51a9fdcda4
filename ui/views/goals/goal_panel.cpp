#include "ui/views/goals/goal_panel.h"

#include "core/io/wording.h"
#include "core/model/baseline.h"
#include "core/optimize/new_goals.h"
#include "core/support/rounding.h"
#include "ui/document/allocation_commands.h"
#include "ui/views/goals/goal_row.h"
#include "ui/views/goals/proposal_summary.h"
#include "ui/views/goals/question_dialog.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/panes/action_button.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>

namespace dynpert::ui {
namespace {

constexpr int panelMargin = 8;

QFrame* separatorLine()
{
    auto* line = new QFrame;
    line->setFrameStyle(QFrame::HLine | QFrame::Plain);
    line->setForegroundRole(QPalette::Mid);
    line->setFixedHeight(1);
    return line;
}

Goals balancedGoals(Project project, const ObjectiveRanges& ranges)
{
    project.goals = suggestGoals(ranges, project.baseline.has_value());
    // Straight after pinning, the objectives' ranges say nothing of the changes that are still to come.
    if (project.baseline && disruptionOf(project).empty())
        project.goals[Objective::Change] = initialChangeGoal(project, ranges);
    return project.goals;
}

} // namespace

GoalPanel::GoalPanel(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results)
{
    setObjectName("goalPanel");
    createActions();

    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidget(createRows());

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(createSuggestButton());
    QPushButton* apply = actionButton(m_apply);
    // A click disables it. Had it taken the focus, that would pass on to the project's name.
    apply->setFocusPolicy(Qt::TabFocus);
    buttons->addWidget(apply);
    auto* footer = new QVBoxLayout;
    footer->setContentsMargins(panelMargin, 4, panelMargin, 4);
    footer->setSpacing(4);
    footer->addWidget(new ProposalSummary(document, results));
    footer->addLayout(buttons);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(scroller, 1);
    column->addWidget(separatorLine());
    column->addLayout(footer);

    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Goals | Change::Replaced))
            m_pendingSuggestion = nullptr;
        if (changes != Change::Positions)
            updateActions();
    });
    connect(&results.proposal(), &JobBase::changed, this, &GoalPanel::updateActions);
    // Queued, since the document may be in the middle of announcing an edit.
    connect(&results.objectiveRanges(), &JobBase::changed, this, &GoalPanel::applyPendingSuggestion,
            Qt::QueuedConnection);
    updateActions();
}

void GoalPanel::createActions()
{
    const auto create = [this](const char* name, const char* iconName, const QString& text,
                               const QKeySequence& keys) {
        auto* action = new QAction(icon(iconName), text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        return action;
    };
    m_suggest = create("suggestGoals", "goal", tr("&Suggest Goals"), Qt::CTRL | Qt::Key_G);
    m_cheapest = create("cheapestOnTime", "goal", tr("Cheapest Plan That Is on &Time…"), {});
    m_quickest = create("quickestForCost", "goal", tr("Q&uickest Plan for a Cost…"), {});
    m_apply = create("applyProposal", "check", {}, Qt::CTRL | Qt::Key_Return);
    m_pin = create("pinBaseline", "pin", tr("&Pin Baseline"), Qt::CTRL | Qt::Key_B);
    m_unpin = create("removeBaseline", "cancel", tr("&Remove Baseline"), {});
    m_pin->setToolTip(Text::literal(
        tr("Record the network and its allocation. After a later change, the proposal says what to move.")));
    connect(m_suggest, &QAction::triggered, this, [this] { requestSuggestion(balancedGoals); });
    connect(m_cheapest, &QAction::triggered, this, &GoalPanel::askForCheapest);
    connect(m_quickest, &QAction::triggered, this, &GoalPanel::askForQuickest);
    connect(m_apply, &QAction::triggered, this, [this] { applyProposal(m_document, m_results); });
    connect(m_pin, &QAction::triggered, this, [this] { pinCurrentAsBaseline(m_document, m_results); });
    connect(m_unpin, &QAction::triggered, this,
            [this] { m_document.edit(tr("Remove baseline"), unpinBaseline); });
}

QWidget* GoalPanel::createRows()
{
    auto* rows = new QWidget;
    auto* column = new QVBoxLayout(rows);
    column->setContentsMargins(panelMargin, 2, panelMargin, 0);
    column->setSpacing(2);

    auto* current = new ToneLabel(&Theme::current);
    auto* proposed = new ToneLabel(&Theme::proposal);
    current->setText(tr("△ current"));
    proposed->setText(tr("▲ proposed"));
    auto* legend = new QHBoxLayout;
    legend->setSpacing(panelMargin);
    legend->addStretch();
    legend->addWidget(current);
    legend->addWidget(proposed);
    column->addLayout(legend);

    for (const Objective objective : allObjectives) {
        m_rows[objective] = new GoalRow(objective, m_document, m_results);
        auto* section = new QWidget;
        auto* parts = new QVBoxLayout(section);
        parts->setContentsMargins(0, 0, 0, 0);
        parts->setSpacing(2);
        parts->addWidget(separatorLine());
        parts->addWidget(m_rows[objective]);
        column->addWidget(section);
        if (objective == Objective::Change)
            m_changeSection = section;
    }
    column->addStretch();
    return rows;
}

QSize GoalPanel::sizeHint() const
{
    constexpr int widthInDigits = 44;
    return {widthInDigits * fontMetrics().horizontalAdvance(u'0'), QWidget::sizeHint().height()};
}

void GoalPanel::showPlace(const QString&, Field field)
{
    if (field != Field::Goal)
        return;
    // A hard limit is the likeliest cause.
    const Goals goals = goalsInUse(m_document.project());
    const auto* const limit = std::ranges::find_if(allObjectives, [&](Objective objective) {
        return goals[objective] && goals[objective]->weight <= 0;
    });
    m_rows[limit == allObjectives.end() ? Objective::OnTime : *limit]->focusGoal();
}

QWidget* GoalPanel::createSuggestButton()
{
    auto* questions = new QMenu(this);
    questions->addActions({m_cheapest, m_quickest});
    auto* button = new QToolButton;
    button->setObjectName("suggestGoalsButton");
    button->setDefaultAction(m_suggest);
    button->setMenu(questions);
    button->setPopupMode(QToolButton::MenuButtonPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Minimum);
    return button;
}

void GoalPanel::askForCheapest()
{
    constexpr double usualPromise = 0.9;
    const std::optional<Goal>& goal = m_document.project().goals[Objective::OnTime];
    const double promise = goal && goal->target > 0 && goal->target < 1 ? goal->target : usualPromise;
    const std::optional<double> percent =
        askForNumber({tr("Cheapest Plan That Is on Time"),
                      tr("The goals are replaced by two: the least cost, and a "
                         "hard limit on the share of projects that are on time."),
                      tr("On time, at least (%)"),
                      {.low = 0, .high = 100, .aboveLow = true},
                      100 * promise},
                     this);
    if (percent)
        requestSuggestion([share = *percent / 100](const Project&, const ObjectiveRanges& ranges) {
            return cheapestOnTime(ranges, share);
        });
}

void GoalPanel::askForQuickest()
{
    const std::shared_ptr<const Forecast> current = m_results.current().result();
    const std::optional<double> cost = askForNumber(
        {tr("Quickest Plan for a Cost"),
         tr("The goals are replaced by two: the least mean time, and a hard limit on the cost."),
         Text::withUnit(tr("Cost, at most"), Text::unit(Objective::Cost, m_document.project().units)),
         {},
         current ? toDigits(current->figures[Objective::Cost], 4, Rounding::Up) : 0},
        this);
    if (cost)
        requestSuggestion([most = *cost](const Project&, const ObjectiveRanges& ranges) {
            return quickestForCost(ranges, most);
        });
}

void GoalPanel::requestSuggestion(Suggestion suggestion)
{
    m_pendingSuggestion = std::move(suggestion);
    const Job<ObjectiveRanges>& ranges = m_results.objectiveRanges();
    if (!ranges.isCurrent() && !ranges.isRunning())
        m_results.recompute();
    applyPendingSuggestion();
}

void GoalPanel::applyPendingSuggestion()
{
    const std::optional<ObjectiveRanges> ranges = currentRanges(m_results);
    const Suggestion wanted = m_pendingSuggestion;
    if (ranges || !m_results.objectiveRanges().isRunning())
        m_pendingSuggestion = nullptr;
    if (wanted && ranges) {
        m_document.edit(tr("Suggest goals"),
                        [&](Project& project) { project.goals = wanted(project, *ranges); });
        for (GoalRow* row : m_rows.values)
            row->rescale();
    }
    updateActions();
}

void GoalPanel::updateActions()
{
    const Project& project = m_document.project();
    const bool pinned = project.baseline.has_value();
    m_changeSection->setVisible(pinned);
    m_pin->setEnabled(!project.activities.empty());
    m_unpin->setEnabled(pinned);

    const Problems& refusal = m_results.objectiveRanges().refusal();
    for (QAction* action : suggestActions())
        action->setEnabled(!project.activities.empty() && refusal.empty() && !m_pendingSuggestion);
    m_suggest->setIconText(m_pendingSuggestion ? tr("Suggesting…") : tr("Suggest goals"));
    m_suggest->setToolTip(Text::literal(
        refusal.empty() ? tr("Set each goal to the best value that the project can reach, with weights that "
                             "make all goals count alike.")
                        : translated(refusal.front().message)));

    const bool applicable = canApplyProposal(m_document, m_results);
    const bool inPlace = !applicable && m_results.proposal().isCurrent();
    m_apply->setEnabled(applicable);
    m_apply->setText(pinned ? tr("&Accept Plan") : tr("&Apply Proposal"));
    if (inPlace)
        m_apply->setIconText(tr("Already in place"));
    else
        m_apply->setIconText(pinned ? tr("Accept plan") : tr("Apply proposal"));
    m_apply->setToolTip(
        Text::literal(pinned ? tr("Make the proposal the current allocation and the new baseline.")
                             : tr("Make the proposal the current allocation.")));
}

} // namespace dynpert::ui
