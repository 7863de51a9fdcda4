#include "ui/goals/goal_panel.h"

#include "core/io/wording.h"
#include "core/model/baseline.h"
#include "core/optimize/new_goals.h"
#include "ui/common/action_button.h"
#include "ui/common/icons.h"
#include "ui/common/text.h"
#include "ui/common/tone_label.h"
#include "ui/document/plan_commands.h"
#include "ui/goals/goal_row.h"
#include "ui/goals/proposal_summary.h"

#include <QAction>
#include <QBoxLayout>
#include <QScrollArea>

namespace dynpert::ui {
namespace {

constexpr int panelMargin = 8;

QFrame* ruleBetweenGoals()
{
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Plain);
    rule->setForegroundRole(QPalette::Mid);
    rule->setFixedHeight(1);
    return rule;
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
    buttons->addWidget(actionButton(m_suggest));
    buttons->addWidget(actionButton(m_apply));
    auto* foot = new QVBoxLayout;
    foot->setContentsMargins(panelMargin, 4, panelMargin, 4);
    foot->setSpacing(4);
    foot->addWidget(new ProposalSummary(document, results));
    foot->addLayout(buttons);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(scroller, 1);
    column->addWidget(ruleBetweenGoals());
    column->addLayout(foot);

    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Goals | Change::Replaced))
            m_suggestionWanted = false;
        if (changes != Change::Positions)
            updateActions();
    });
    connect(&results.proposal(), &JobBase::changed, this, &GoalPanel::updateActions);
    // Queued, since the document may be in the middle of announcing an edit.
    connect(&results.reach(), &JobBase::changed, this, &GoalPanel::suggestOnceKnown, Qt::QueuedConnection);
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
    m_apply = create("applyProposal", "check", {}, Qt::CTRL | Qt::Key_Return);
    m_pin = create("pinBaseline", "pin", tr("&Pin Baseline"), Qt::CTRL | Qt::Key_B);
    m_unpin = create("removeBaseline", "cancel", tr("&Remove Baseline"), {});
    m_pin->setToolTip(Text::literal(
        tr("Record the network and its allocation. After a later change, the proposal says what to move.")));
    connect(m_suggest, &QAction::triggered, this, &GoalPanel::requestSuggestion);
    connect(m_apply, &QAction::triggered, this, [this] { applyProposal(m_document, m_results); });
    connect(m_pin, &QAction::triggered, this, [this] { pinPlan(m_document, m_results); });
    connect(m_unpin, &QAction::triggered, this, [this] {
        m_document.edit(tr("Remove baseline"), [](Project& project) { project.baseline.reset(); });
    });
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
        parts->addWidget(ruleBetweenGoals());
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
    return {44 * fontMetrics().horizontalAdvance(u'0'), QWidget::sizeHint().height()};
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

void GoalPanel::requestSuggestion()
{
    m_suggestionWanted = true;
    const Job<Reach>& reach = m_results.reach();
    if (!reach.isCurrent() && !reach.isRunning())
        m_results.recompute();
    suggestOnceKnown();
}

void GoalPanel::suggestOnceKnown()
{
    const std::optional<Reach> reach = currentReach(m_results);
    const bool wanted = m_suggestionWanted;
    m_suggestionWanted = wanted && !reach && m_results.reach().isRunning();
    if (wanted && reach) {
        m_document.edit(tr("Suggest goals"), [&](Project& project) {
            project.goals = suggestGoals(*reach, project.baseline.has_value());
            // Straight after pinning, the reach says nothing of the changes that are still to come.
            if (project.baseline && disruptionOf(project).empty())
                project.goals[Objective::Change] = changeGoal(project, reach);
        });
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

    const Problems& refusal = m_results.reach().refusal();
    m_suggest->setEnabled(!project.activities.empty() && refusal.empty() && !m_suggestionWanted);
    m_suggest->setIconText(m_suggestionWanted ? tr("Suggesting…") : tr("Suggest goals"));
    m_suggest->setToolTip(Text::literal(
        refusal.empty() ? tr("Set each goal to the best value that the project can reach, with weights that "
                             "make all goals count alike.")
                        : translated(refusal.front().message)));

    const bool applicable = canApplyProposal(m_document, m_results);
    const bool inPlace = !applicable && m_results.proposal().isCurrent();
    m_apply->setEnabled(applicable);
    m_apply->setText(pinned ? tr("&Accept Plan") : tr("&Apply Proposal"));
    m_apply->setIconText(inPlace  ? tr("Already in place")
                         : pinned ? tr("Accept plan")
                                  : tr("Apply proposal"));
    m_apply->setToolTip(
        Text::literal(pinned ? tr("Make the proposal the current allocation and the new baseline.")
                             : tr("Make the proposal the current allocation.")));
}

} // namespace dynpert::ui
