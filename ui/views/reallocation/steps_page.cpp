#include "ui/views/reallocation/steps_page.h"

#include "ui/views/reallocation/steps_report.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace dynpert::ui {
namespace {

/// The page is filled by one search for each limit on the change cost, so each must be short.
constexpr double secondsPerStepSearch = 1;
constexpr int stepSearchesForServers = 24;
/// Speed is continuous, so its curve is smooth and needs fewer points.
constexpr int stepSearchesForSpeed = 10;

StepsReport reportOn(const Job<std::vector<ChangeStep>>& job, const Project& project)
{
    return {job.result() ? *job.result() : std::vector<ChangeStep>(), project.units, project.mode};
}

} // namespace

StepsPage::StepsPage(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_shown(new QComboBox),
      m_method(remarkLabel(QStringLiteral("stepsMethod"))),
      m_limit(new QPushButton(tr("Limit change to this"))), m_notice(new Notice),
      m_table(new SheetView(QStringLiteral("steps"), tr("The best plan for each change cost"))),
      m_plot(new Plot(QStringLiteral("stepsPlot"), tr("What each further unit of change buys"))),
      m_otherGoals(goalsBesidesChange(document.project())),
      m_runner(*this, m_steps, results, tr("Finding what change buys"), [this] { start(); })
{
    m_shown->setObjectName(QStringLiteral("stepsShown"));
    m_shown->setAccessibleName(tr("Figure to plot against the change cost"));
    m_shown->addItem(tr("z of other goals"));
    for (const Objective objective : allObjectives) {
        if (objective != Objective::Change)
            m_shown->addItem(Text::name(objective), static_cast<int>(objective));
    }
    m_limit->setObjectName(QStringLiteral("limitChange"));
    m_limit->setToolTip(
        tr("Make the selected step's change cost a hard limit, so that it becomes the reactive plan"));
    stackIn(*this, {m_notice, new TableSplitter(m_plot, m_table, *m_table)})
        ->addWidget(controlRow({m_shown, m_method, m_limit}, m_method));

    connect(&m_steps, &JobBase::changed, this, &StepsPage::showSteps);
    connect(&results.proposal(), &JobBase::changed, this, &StepsPage::showChart);
    connect(m_shown, &QComboBox::currentIndexChanged, this, &StepsPage::showChart);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &StepsPage::showChart);
    connect(m_plot, &Plot::pointChosen, this,
            [this](int /*series*/, int point) { m_table->selectRow(point); });
    connect(m_limit, &QPushButton::clicked, this, &StepsPage::limitChange);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_steps.clear();
        const Goals goals = goalsBesidesChange(m_document.project());
        const bool haveGoalsChanged = goals != m_otherGoals;
        m_otherGoals = goals;
        if (haveGoalsChanged || changes.testAnyFlags(modelChanges))
            m_runner.renew();
        else if (changes.testFlag(Change::Labels))
            showSteps();
    });
}

void StepsPage::start()
{
    if (!m_document.project().baseline) {
        m_steps.clear();
        return;
    }
    m_steps.start(m_document.snapshot(), [options = m_results.options()](const Project& project,
                                                                         const Control& control,
                                                                         const auto& publish) {
        const int searches = project.mode == Mode::Servers ? stepSearchesForServers : stepSearchesForSpeed;
        return changeSteps(project, searches, {.forecasting = options, .timeLimit = secondsPerStepSearch},
                           control, publish);
    });
}

void StepsPage::showSteps()
{
    const StepsReport report = reportOn(m_steps, m_document.project());
    // If there is no reactive plan at all, the notice above the pages already says why.
    if (m_results.proposal().refusal().empty())
        m_notice->follow(m_steps);
    else
        m_notice->setText({});
    m_method->setText(m_steps.isRunning() ? tr("Searching for the best plan at each change cost…")
                                          : report.method());
    m_table->setSheet(report.sheet());
    setDimmed(*m_table, !m_steps.isCurrent());
    showChart();
}

void StepsPage::showChart()
{
    const Project& project = m_document.project();
    const QVariant chosen = m_shown->currentData();
    const std::optional<Objective> shown =
        chosen.isValid() ? std::optional(static_cast<Objective>(chosen.toInt())) : std::nullopt;
    Chart chart = reportOn(m_steps, project).chart(shown);
    Chart::Series& best = chart.series.front();
    best.outdated = !m_steps.isCurrent();
    if (const ChangeStep* step = selectedStep())
        best.notes.push_back({best.points[step - m_steps.result()->data()], tr("Selected")});
    if (const Job<Proposal>& proposal = m_results.proposal(); proposal.result() && m_steps.result()) {
        const Figures& figures = proposal.result()->forecast.figures;
        const double y =
            shown ? figures[*shown]
                  : attainmentBesidesChange(project, proposal.result()->forecast).value_or(Estimate()).value;
        const QPointF at(figures[Objective::Change], y);
        chart.series.push_back({.colour = &Theme::proposal,
                                .shape = Chart::Series::Shape::Diamonds,
                                .points = {at},
                                .notes = {{at, tr("Reactive plan")}},
                                .outdated = !proposal.isCurrent()});
    }
    m_plot->setChart(std::move(chart));
    m_limit->setEnabled(selectedStep() != nullptr);
}

const ChangeStep* StepsPage::selectedStep() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    if (rows.isEmpty() || !m_steps.isCurrent() || rows.front().row() >= std::ssize(*m_steps.result()))
        return nullptr;
    return &(*m_steps.result())[rows.front().row()];
}

void StepsPage::limitChange()
{
    if (const ChangeStep* step = selectedStep()) {
        m_document.edit(tr("Limit the change cost"),
                        [limit = step->figures[Objective::Change]](Project& project) {
                            project.goals[Objective::Change] = Goal{limit, 0};
                        });
    }
}

} // namespace dynpert::ui
