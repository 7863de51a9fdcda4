#include "core/export/result_tables.h"

#include "core/export/result_keywords.h"

#include <cmath>
#include <map>

namespace dynpert::exporting {
namespace {

struct NamedPlan {
    QString name;
    const Forecast* forecast = nullptr;
};

std::vector<NamedPlan> plansOf(const Findings& findings)
{
    std::vector<NamedPlan> plans;
    if (findings.current.result)
        plans.push_back({"Current", findings.current.result.get()});
    if (findings.proposal.result)
        plans.push_back({"Proposed", &findings.proposal.result->forecast});
    return plans;
}

/// A step of 1, 2 or 5 times a power of ten. It is kept as a fraction, so that three steps of 0.1 make 0.3,
/// and not 0.30000000000000004.
struct RoundStep {
    double numerator = 1;
    double denominator = 1;

    /// The largest such step that is at most `most`.
    explicit RoundStep(double most)
    {
        const double exponent = std::floor(std::log10(most));
        const double leadingDigits = most / std::pow(10, exponent);
        if (leadingDigits >= 5)
            numerator = 5;
        else if (leadingDigits >= 2)
            numerator = 2;
        if (exponent >= 0)
            numerator *= std::pow(10, exponent);
        else
            denominator = std::pow(10, -exponent);
    }

    double times(int count) const { return count * numerator / denominator; }
};

/// What the table of the allocation tells of an activity or a team under one plan.
struct HolderFigures {
    double load = 0;
    double timeAtStation = 0; ///< the mean wait and work of a visit
    double cost = 0;
};

std::vector<HolderFigures> holderFiguresOf(const Forecast& forecast)
{
    std::vector<HolderFigures> figures;
    figures.reserve(forecast.stations.size() + forecast.teams.size());
    for (const StationForecast& activity : forecast.stations)
        figures.push_back({activity.station.load(), activity.meanSojourn, activity.cost});
    for (const TeamForecast& team : forecast.teams) {
        const bool hasVisits = team.station.arrivalRate > 0;
        figures.push_back(
            {team.station.load(), hasVisits ? team.wait.value + team.station.meanTime : 0, team.cost});
    }
    return figures;
}

void reportNowAndThen(const Control& control, std::size_t state, const StateSpace& space)
{
    constexpr std::size_t statesBetweenReports = 1024;
    if (state % statesBetweenReports == 0)
        control.report(static_cast<double>(state) / static_cast<double>(space.size()));
}

} // namespace

Table summaryTable(const Findings& findings)
{
    const Project& project = findings.project;
    Table table{"Summary", {"Objective", "Goal", "Weight"}};
    const std::vector<NamedPlan> plans = plansOf(findings);
    for (const NamedPlan& plan : plans)
        table.header << plan.name << plan.name + " method";
    for (const NamedPlan& plan : plans) {
        if (plan.forecast->isEstimated())
            table.header << plan.name + " error";
    }
    const Goals goals = goalsInUse(project);
    for (const Objective objective : allObjectives) {
        if (objective == Objective::Change && !project.baseline)
            continue;
        const std::optional<Goal>& goal = goals[objective];
        std::vector<Cell> row{QString(keyword(objective)), goal ? Cell(goal->target) : Cell(),
                              goal ? Cell(goal->weight) : Cell()};
        for (const NamedPlan& plan : plans) {
            row.emplace_back(plan.forecast->figures[objective]);
            row.emplace_back(QString(isTimeObjective(objective) ? keyword(plan.forecast->method) : "sum"));
        }
        for (const NamedPlan& plan : plans) {
            if (plan.forecast->isEstimated())
                row.emplace_back(plan.forecast->errors[objective]);
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table allocationTable(const Findings& findings)
{
    const Project& project = findings.project;
    const std::shared_ptr<const Proposal>& proposal = findings.proposal.result;
    const Model model(project);
    Table table{"Allocation", {"ID", "Name"}};
    const auto addColumn = [&](const QString& title, const auto& cellOf) {
        table.header << title;
        for (std::size_t holder = 0; holder < model.holderCount(); ++holder)
            table.rows[holder].emplace_back(cellOf(holder));
    };
    for (const Activity& activity : project.activities)
        table.rows.push_back({QString::fromStdString(activity.id), QString::fromStdString(activity.name)});
    for (const Team& team : project.teams)
        table.rows.push_back({QString::fromStdString(team.id), QString::fromStdString(team.name)});
    if (!project.teams.empty())
        addColumn("Team", [&](std::size_t holder) {
            return QString::fromStdString(holder < model.size() ? project.activities[holder].team
                                                                : holderId(project, holder));
        });
    const auto addAmounts = [&](const QString& title, const Allocation& allocation) {
        addColumn(title, [&](std::size_t holder) {
            return model.reportsAllocation(holder) || allocation[holder] > 0 ? Cell(allocation[holder])
                                                                             : Cell();
        });
    };
    if (project.baseline)
        addAmounts("Baseline", model.baselineAllocation());
    addAmounts("Current", model.currentAllocation());
    if (proposal)
        addAmounts("Proposed", proposal->forecast.allocation);
    for (const NamedPlan& plan : plansOf(findings)) {
        const std::vector<HolderFigures> figures = holderFiguresOf(*plan.forecast);
        addColumn(plan.name + " load", [&](std::size_t holder) { return figures[holder].load; });
        addColumn(titleWithUnit(plan.name + " time at station", project.units.time),
                  [&](std::size_t holder) { return figures[holder].timeAtStation; });
        addColumn(titleWithUnit(plan.name + " cost", project.units.cost),
                  [&](std::size_t holder) { return figures[holder].cost; });
    }
    if (proposal)
        addColumn("Proposal status", [&](std::size_t) { return QString(keyword(proposal->status)); });
    return table;
}

Table kindResultsTable(const Findings& findings)
{
    const std::string& time = findings.project.units.time;
    Table table{
        "Results by kind",
        {"Kind", "Plan", titleWithUnit("Mean", time), "Mean error", "On time", "On time error", "Method"}};
    for (const NamedPlan& plan : plansOf(findings)) {
        for (std::size_t k = 0; k < plan.forecast->kinds.size(); ++k) {
            if (const Forecast& kind = plan.forecast->kinds[k]; kind.projects > 0)
                table.rows.push_back({QString::fromStdString(findings.project.kinds[k].id), plan.name,
                                      kind.figures[Objective::Mean], kind.errors[Objective::Mean],
                                      kind.figures[Objective::OnTime], kind.errors[Objective::OnTime],
                                      QString(keyword(kind.method))});
        }
    }
    return table;
}

Table cdfTable(const Findings& findings)
{
    constexpr int fewestSteps = 100;
    constexpr double lastShare = 0.999;
    Table table{"CDF", {titleWithUnit("Time", findings.project.units.time)}};
    const std::vector<NamedPlan> plans = plansOf(findings);
    double end = 0;
    for (const NamedPlan& plan : plans) {
        table.header << plan.name << plan.name + " error" << plan.name + " method";
        const Distribution& time = plan.forecast->distribution;
        const double nearlyAll = time.quantile(lastShare);
        end = std::max(end, std::isnan(nearlyAll) ? time.horizon() : nearlyAll);
    }
    const RoundStep step(end > 0 ? end / fewestSteps : 1);
    for (int i = 0; step.times(i - 1) < end; ++i) {
        std::vector<Cell> row{step.times(i)};
        for (const NamedPlan& plan : plans) {
            const Forecast& found = *plan.forecast;
            row.emplace_back(found.distribution.cdf(step.times(i)));
            // The Euler scheme has no bound on its error.
            row.emplace_back();
            if (found.method != Method::Discrete)
                row.back().emplace<double>(found.cdfErrorAt(step.times(i)));
            row.emplace_back(QString(keyword(found.method)));
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table stateTable(const StateSpace& space, const Control& control)
{
    Table table{"States", {"State", "Label", "Active", "Dormant", "Total rate", "Next states (rate)"}};
    for (std::size_t index = 0; index < space.size(); ++index) {
        reportNowAndThen(control, index, space);
        const StateSpace::State state = space.state(index);
        QStringList active;
        for (const StateSpace::Active each : state.active)
            active << QString::fromStdString(space.name(each));
        QStringList dormant;
        for (const int activity : state.dormant)
            dormant << QString::fromStdString(space.id(activity));
        QStringList next;
        double total = 0;
        for (const StateSpace::Transition& transition : space.transitions(index)) {
            next << QString::number(transition.to + 1) + " (" + textOf(transition.rate) + u')';
            total += transition.rate;
        }
        table.rows.push_back({static_cast<double>(index + 1), QString::fromStdString(space.label(state)),
                              active.join("; "), dormant.join("; "), total, next.join("; ")});
    }
    return table;
}

QByteArray matrixMarketBytes(const StateSpace& space, const Control& control)
{
    QByteArray entries;
    qulonglong count = 0;
    for (std::size_t from = 0; from < space.size(); ++from) {
        reportNowAndThen(control, from, space);
        std::map<std::size_t, double> row;
        for (const StateSpace::Transition& transition : space.transitions(from)) {
            row[from] -= transition.rate;
            row[transition.to] += transition.rate;
        }
        for (const auto& [to, rate] : row) {
            entries += QByteArray::fromStdString(std::to_string(from + 1) + ' ' + std::to_string(to + 1) +
                                                 ' ' + roundTripNumber(rate) + '\n');
        }
        count += row.size();
    }
    const QByteArray size = QByteArray::number(qulonglong{space.size()});
    return entries.prepend("%%MatrixMarket matrix coordinate real general\n"
                           "% The generator Q. A project starts in state 1, and is done in the last.\n" +
                           size + ' ' + size + ' ' + QByteArray::number(count) + '\n');
}

} // namespace dynpert::exporting
