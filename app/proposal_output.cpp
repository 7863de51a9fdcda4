#include "proposal_output.h"

#include "command.h"
#include "core/export/result_keywords.h"
#include "evaluation_output.h"
#include "shop_output.h"
#include "simulation_output.h"
#include "ui/widgets/text/text.h"

#include <cmath>

namespace dynpert::app {
namespace {

using ui::Text;

QJsonObject outcomeJson(const Model& model, const Proposal& outcome)
{
    QJsonObject object = simulationJson(model, outcome.forecast);
    object["z"] = outcome.attainment.z;
    object["keeps_hard_limits"] = outcome.attainment.keepsHardLimits;
    return object;
}

QString statusOf(const Proposal& proposal)
{
    if (proposal.status == Status::Optimal)
        return Cli::tr("optimal: proven by branch and bound");
    if (proposal.status == Status::Converged)
        return Cli::tr("converged: the best local optimum from several starts");
    if (proposal.forecast.method != Method::Simulated)
        return Cli::tr("best found: not proven");
    return proposal.isSettled ? Cli::tr("best found: no allocation tried is better beyond the tolerance")
                              : Cli::tr("best found: the time ran out before the search settled");
}

QString zText(const Attainment& attainment)
{
    const QString z = Text::estimate({attainment.z, attainment.zError});
    return attainment.keepsHardLimits ? z : Cli::tr("%1, and a hard limit is broken").arg(z);
}

LabelledValues searchLines(const Proposal& proposal)
{
    LabelledValues lines{{Cli::tr("Status"), statusOf(proposal)}, {"z", zText(proposal.attainment)}};
    if (proposal.bound && std::isfinite(*proposal.bound) && proposal.status != Status::Optimal)
        lines.append(
            {proposal.boundIsSampled ? Cli::tr("Lower bound on z, sampled") : Cli::tr("Lower bound on z"),
             Text::number(*proposal.bound)});
    QStringList binding;
    for (const Objective objective : allObjectives) {
        if (proposal.attainment.binding[objective])
            binding.append(Text::name(objective));
    }
    lines.append({Cli::tr("Binding goals"), QLocale().createSeparatedList(binding)});
    return lines;
}

TextTable goalTable(const Project& project, const Proposal& proposal)
{
    using enum TextTable::Alignment;
    TextTable table{{{Cli::tr("Objective"), Left},
                     {Cli::tr("Goal"), Left},
                     {Cli::tr("Share of the weights"), Right},
                     {Cli::tr("Proposed"), Left},
                     {Cli::tr("Outcome"), Left}}};
    const Goals goals = goalsInUse(project);
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        if (!goal)
            continue;
        const QString target =
            objective == Objective::OnTime
                ? Cli::tr("at least %1").arg(Text::percent(goal->target))
                : Cli::tr("at most %1").arg(Text::figure(objective, goal->target, project.units));
        table.rows.push_back({Text::name(objective), target,
                              goal->weight > 0 ? Text::percent(goal->weight) : Cli::tr("hard limit"),
                              Text::figure(objective, proposal.forecast, project.units),
                              proposal.attainment.met[objective] ? Cli::tr("met") : Cli::tr("missed")});
    }
    return table;
}

} // namespace

QJsonObject proposalJson(const Model& model, const Proposal& proposal, const std::vector<double>& cdfTimes)
{
    QJsonObject object = evaluationJson(model, proposal.forecast, cdfTimes);
    object["status"] = keyword(proposal.status);
    object["z"] = proposal.attainment.z;
    if (proposal.bound)
        object[proposal.boundIsSampled ? "bound_estimate" : "bound"] = *proposal.bound;
    object["allocation"] = allocationJson(model, proposal.forecast);
    if (proposal.forecast.method == Method::Simulated) {
        object["z_error"] = proposal.attainment.zError;
        object["settled"] = proposal.isSettled;
    }
    return object;
}

QString proposalText(const Model& model, const Proposal& proposal, const std::vector<double>& cdfTimes)
{
    const bool keepsAllocation = proposal.forecast.allocation == model.currentAllocation();
    const QStringList legend{
        Cli::tr(
            "z is the worst miss of a goal, divided by its share of the weights. The search makes z small."),
        Cli::tr("At 0 or below, every goal is met. Ease a binding goal, and the others may improve."),
        keepsAllocation ? Cli::tr("Keep the allocation as it is.")
                        : Cli::tr("The figures below are the proposal's. An arrow leads from the current "
                                  "allocation to the proposed one.")};
    return asParagraphs({laidOut(searchLines(proposal)), laidOut(goalTable(model.project(), proposal)),
                         asLines(legend), evaluationText(model, proposal.forecast, cdfTimes)});
}

QJsonObject refinementJson(const Model& model, const Refinement& refinement)
{
    QJsonObject object{{"improved", refinement.better.has_value()},
                       {"trials", static_cast<qint64>(refinement.allocationsTried)},
                       {"complete", refinement.isSettled},
                       {"start", outcomeJson(model, refinement.start)},
                       {"result", outcomeJson(model, refinement.answer())}};
    if (refinement.better)
        addEstimate(object, "gain", refinement.gain);
    return object;
}

QString refinementText(const Model& model, const Refinement& refinement)
{
    const QString tried = Text::count(refinement.allocationsTried);
    LabelledValues lines{
        {Cli::tr("Refinement"), refinement.better ? Cli::tr("a gain, confirmed on fresh random numbers")
                                                  : Cli::tr("no gain on the chain's optimum was confirmed")},
        {Cli::tr("Allocations tried"),
         refinement.isSettled ? tried : Cli::tr("%1, until the time limit").arg(tried)},
        {Cli::tr("Simulated z"), zText(refinement.answer().attainment)}};
    if (refinement.better) {
        lines.append({Cli::tr("At the chain's optimum"), zText(refinement.start.attainment)});
        lines.append({Cli::tr("Fall in z"), Text::estimate(refinement.gain)});
    }
    return laidOut(lines + figureLines(model, refinement.answer().forecast, {}));
}

} // namespace dynpert::app
