#include "ui/exchange/export/report_text.h"

#include "core/io/wording.h"
#include "core/model/kinds.h"
#include "ui/exchange/export/shop_text.h"
#include "ui/views/simulation/simulation_text.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QLocale>

namespace dynpert::ui {
namespace {

constexpr std::size_t mostMovesListed = 6;

/// The text in place of an activity's allocation, if it has none of its own.
QString unallocatedText(const Project& project, const Activity& activity)
{
    if (const Team* team = findById(project.teams, activity.team))
        return QString::fromStdString(team->label());
    return activity.isWait ? ReportText::tr("wait") : QString();
}

QString countText(std::size_t count)
{
    return Text::number(static_cast<double>(count));
}

} // namespace

bool ReportText::isChanged(std::size_t holder) const
{
    const double now = model.currentAllocation()[holder];
    return Text::number(now, reportDigits) !=
           Text::number(findings.recommended().allocation[holder], reportDigits);
}

std::vector<std::size_t> ReportText::changed() const
{
    std::vector<std::size_t> holders;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (isChanged(holder))
            holders.push_back(holder);
    }
    return holders;
}

QString ReportText::figure(Objective objective, const Forecast* plan) const
{
    return plan ? Text::figure(objective, *plan, project().units) : QStringLiteral("–");
}

QString ReportText::advice() const
{
    if (!findings.proposal.refusal.empty())
        return tr("No allocation can be recommended, so this report describes the current one.");
    if (!findings.proposal.result)
        return tr("No goals are set, so this report describes the current allocation.");
    if (changed().empty())
        return tr("Keep the allocation as it is.");
    const bool countsServers = project().mode == Mode::Servers;
    QString form = countsServers
                       ? tr("Change the %5 at %1 of the %2 activities: %3 in all, against %4 now.")
                       : tr("Change the resource at %1 of the %2 activities: %3 in all, against %4 now.");
    if (countsServers && !project().teams.empty())
        form = tr("Change the %5 in %1 of the %2 teams and stations: %3 in all, against %4 now.");
    std::size_t allocated = 0;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (model.reportsAllocation(holder))
            ++allocated;
    }
    return form
        .arg(countText(changed().size()), countText(allocated),
             Text::number(totalOf(findings.recommended().allocation)),
             Text::number(totalOf(model.currentAllocation())))
        .replace("%5", ResourceText::plural(project().units));
}

QStringList ReportText::moves() const
{
    const Allocation& now = model.currentAllocation();
    const Allocation& proposed = findings.recommended().allocation;
    std::vector<std::size_t> holders = changed();
    std::ranges::stable_sort(holders, std::greater(),
                             [&](std::size_t holder) { return std::abs(proposed[holder] - now[holder]); });
    // A single further change takes no more room than the sentence that would stand for it.
    const std::size_t listed = holders.size() > mostMovesListed + 1 ? mostMovesListed : holders.size();
    QStringList lines;
    for (std::size_t i = 0; i < listed; ++i) {
        const std::size_t holder = holders[i];
        const QString form = proposed[holder] > now[holder] ? tr("Raise “%1” from %2 to %3.")
                                                            : tr("Lower “%1” from %2 to %3.");
        lines << form.arg(QString::fromStdString(holderLabel(project(), holder)),
                          Text::number(now[holder], reportDigits),
                          Text::number(proposed[holder], reportDigits));
    }
    if (listed < holders.size())
        lines << tr("The other %1 changes are in the table of the allocation.")
                     .arg(countText(holders.size() - listed));
    return lines;
}

std::vector<Pages::Tile> ReportText::tiles() const
{
    const Forecast* now = findings.current.result.get();
    const bool differs = !changed().empty();
    const auto tile = [&](Objective objective, const QString& label) {
        // A time with its error leaves no room for the unit, so that goes into the label.
        const Units units = objective == Objective::Mean ? Units() : project().units;
        const auto shown = [&](const Forecast& plan) { return Text::figure(objective, plan, units); };
        return Pages::Tile{label, shown(findings.recommended()),
                           now && differs ? tr("against %1 now").arg(shown(*now)) : QString()};
    };
    const QString deadline = Text::figure(Objective::Mean, project().deadline, project().units);
    return {tile(Objective::OnTime, hasOwnDeadlines(project()) && isOnQueues()
                                        ? tr("Projects on time")
                                        : tr("Projects done within %1").arg(deadline)),
            tile(Objective::Mean,
                 Text::withUnit(tr("Mean time of a project"), Text::unit(Objective::Mean, project().units))),
            tile(Objective::Cost, Text::name(Objective::Cost))};
}

QString ReportText::goalsMet() const
{
    const Goals goals = goalsInUse(project());
    QStringList missed;
    for (const Objective objective : allObjectives) {
        if (goals[objective] && !findings.proposal.result->attainment.met[objective])
            missed << Text::name(objective);
    }
    if (missed.isEmpty())
        return tr("This plan meets every goal.");
    return tr("This plan is a compromise, and falls short of these goals: %1.")
        .arg(QLocale().createSeparatedList(missed));
}

QString ReportText::optimality() const
{
    switch (findings.proposal.result->status) {
    case Status::Optimal:
        return tr(
            "It is proven that in the model no allocation does better on the goals as they are weighted.");
    case Status::Converged:
        return tr("No small change improves it, and it is the best of several searches, but it is not proven "
                  "best.");
    case Status::BestFound:
        if (findings.proposal.result->isSettled)
            return tr("No allocation that was tried does better in the simulated queues, beyond the error "
                      "that is allowed for; that is no proof.");
        return tr("It is the best that the search found; a better one may exist.");
    }
    return {};
}

QStringList ReportText::justification() const
{
    QStringList paragraphs;
    if (!findings.current.refusal.empty())
        paragraphs
            << tr("The current allocation has no figures: %1").arg(Notice::summary(findings.current.refusal));
    if (!findings.proposal.refusal.empty())
        paragraphs << Notice::summary(findings.proposal.refusal);
    if (findings.proposal.result)
        paragraphs << goalsMet() + u' ' + optimality();
    if (const std::shared_ptr<const Forecast>& simulation = findings.otherModel.result;
        simulation && !isOnQueues()) {
        paragraphs
            << tr("A simulation of the real queues checks this plan, and finds %1 of projects on time.")
                       .arg(Text::chance(simulation->estimate(Objective::OnTime))) +
                   u' ' + verdict();
    }
    return paragraphs;
}

Sheet ReportText::goals() const
{
    const std::shared_ptr<const Forecast> proposed = findings.proposed();
    const Goals goals = goalsInUse(project());
    enum : std::size_t { ObjectiveCell, GoalCell, WeightCell, CurrentCell, ProposedCell };
    const PerObjective<bool> met = attainment(goals, findings.recommended().figures).met;
    Sheet sheet{.columns = {{tr("Objective")}, {tr("Goal")}, {tr("Weight")}, {tr("Current")}},
                .textColumns = 1};
    if (proposed)
        sheet.columns.push_back({tr("Proposed")});
    sheet.columns.push_back({tr("Outcome")});
    for (const Objective objective : allObjectives) {
        if (objective == Objective::Change && !project().baseline)
            continue;
        std::vector<Sheet::Cell> cells(sheet.columns.size(), {QStringLiteral("–")});
        cells[ObjectiveCell] = {Text::name(objective)};
        cells[CurrentCell] = {figure(objective, findings.current.result.get())};
        if (proposed)
            cells[ProposedCell] = {.text = figure(objective, proposed.get()), .strong = true};
        if (const std::optional<Goal>& goal = goals[objective]) {
            cells[GoalCell] = {
                objective == Objective::OnTime
                    ? tr("at least %1").arg(Text::percent(goal->target))
                    : tr("at most %1").arg(Text::figure(objective, goal->target, project().units))};
            cells[WeightCell] = {
                goal->weight > 0
                    ? Text::number(project().goals[objective].value_or(*goal).weight, reportDigits)
                    : tr("hard limit")};
            cells.back() = {.text = met[objective] ? tr("met") : tr("missed"), .strong = !met[objective]};
        }
        sheet.rows.push_back(std::move(cells));
    }
    return sheet;
}

Sheet ReportText::allocation() const
{
    const Units& units = project().units;
    const Forecast& plan = findings.recommended();
    const Allocation& now = model.currentAllocation();
    constexpr int idColumn = 0;
    constexpr int currentColumn = 2;
    constexpr int proposedColumn = 3;
    const bool hasNames = std::ranges::any_of(
        project().activities, [](const Activity& activity) { return activity.label() != activity.id; });
    Sheet sheet{
        .columns = {{tr("ID")},
                    {tr("Activity")},
                    {tr("Current")},
                    {tr("Proposed")},
                    {tr("Load")},
                    {Text::withUnit(tr("Work"), Text::unit(Objective::Mean, units))},
                    {Text::withUnit(tr("Wait and work"), Text::unit(Objective::Mean, units))},
                    {Text::withUnit(Text::name(Objective::Cost), Text::unit(Objective::Cost, units))}},
        .textColumns = hasNames ? 2 : 1};
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Activity& activity = project().activities[a];
        const bool differs = isChanged(a);
        sheet.rows.push_back(
            {{QString::fromStdString(activity.id)},
             {QString::fromStdString(activity.label())},
             {Text::number(now[a], reportDigits)},
             {.text = Text::valueWithChange(now[a], plan.allocation[a]), .strong = differs},
             {Text::load(plan.stations[a].station.load())},
             {Text::number(plan.stations[a].station.meanTime, reportDigits)},
             {Text::significant({plan.stations[a].meanSojourn, plan.stations[a].wait.error}, reportDigits)},
             {Text::number(plan.stations[a].cost)}});
        if (model.reportsAllocation(a))
            continue;
        sheet.rows.back()[currentColumn] = {unallocatedText(project(), activity)};
        sheet.rows.back()[proposedColumn] = {};
    }
    const auto total = [](const std::vector<double>& values) {
        return Sheet::Cell{.text = Text::number(totalOf(values)), .strong = true};
    };
    sheet.rows.push_back(
        {{},
         {.text = project().teams.empty() ? tr("Total") : tr("Total, with the teams"), .strong = true},
         total(now),
         total(plan.allocation),
         {},
         {},
         {},
         total({plan.figures[Objective::Cost]})});
    const auto drop = [&](int column) {
        sheet.columns.erase(sheet.columns.begin() + column);
        for (std::vector<Sheet::Cell>& cells : sheet.rows)
            cells.erase(cells.begin() + column);
    };
    if (!findings.proposal.result)
        drop(proposedColumn);
    if (!hasNames)
        drop(idColumn);
    return sheet;
}

Sheet ReportText::percentiles() const
{
    constexpr std::array shares{0.5, 0.8, 0.9, 0.95, 0.99};
    Sheet sheet{.columns = {{tr("Projects done")}}, .textColumns = 1};
    for (const double share : shares)
        sheet.columns.push_back({Text::wholePercent(share)});
    const auto add = [&](const QString& name, const auto& found) {
        if (!found)
            return;
        sheet.rows.push_back({{name}});
        for (const double share : shares)
            sheet.rows.back().push_back({(Text::significant(found->quantile(share), reportDigits) + u' ' +
                                          Text::unit(Objective::Mean, project().units))});
    };
    add(tr("Current"), findings.current.result);
    add(tr("Proposed"), findings.proposed());
    return sheet;
}

const Forecast& ReportText::simulated() const
{
    return isOnQueues() ? findings.recommended() : *findings.otherModel.result;
}

Sheet ReportText::check() const
{
    const Forecast& chain = isOnQueues() ? *findings.otherModel.result : findings.recommended();
    Sheet sheet{.columns = {{tr("Objective")}, {tr("Markov chain")}, {tr("Simulated")}}, .textColumns = 1};
    for (const Objective objective : timeObjectives)
        sheet.rows.push_back(
            {{Text::name(objective)}, {figure(objective, &chain)}, {figure(objective, &simulated())}});
    return sheet;
}

QString ReportText::verdict() const
{
    return SimulationText::verdict(findings.recommended(), *findings.otherModel.result, project().units);
}

QStringList ReportText::assumptions() const
{
    QStringList lines = ShopText{project(), model.currentAllocation(), findings.recommended()}.assumptions();
    lines << (project().mode == Mode::Servers ? tr("The resource is %1: each works on one project at a time, "
                                                   "and more of them shorten the wait but not the work.")
                                              : tr("The resource buys speed: more of it shortens an "
                                                   "activity's work, and the %1 stay as they are."))
                 .arg(ResourceText::plural(project().units));
    if (project().budget)
        lines << tr("A proposal may allocate at most %1 in all.").arg(Text::number(*project().budget));
    if (isOnQueues())
        lines << tr("The figures come from a simulation of the queues, in which work times follow a gamma "
                    "law with each activity's own variability (cv).");
    else
        lines << tr("The model takes work times as exponential, and the times at different stations as "
                    "independent. The simulation has the real queues, and each activity's own variability.");
    if (!isOnQueues() && project().stationModel == StationModel::TwoPhase)
        lines << tr("The time at a station with several servers is approximated by two exponential phases.");
    constexpr std::size_t mostWarnings = 5;
    const Problems& warnings = findings.recommended().warnings;
    for (std::size_t i = 0; i < std::min(warnings.size(), mostWarnings); ++i)
        lines << translated(warnings[i].message);
    lines << tr("Costs and work times are those entered for the project, and the results are no better than "
                "these estimates.");
    return lines;
}

} // namespace dynpert::ui
