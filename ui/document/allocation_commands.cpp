#include "ui/document/allocation_commands.h"

#include "core/model/baseline.h"
#include "core/optimize/new_goals.h"

namespace dynpert::ui {
namespace {

/// Solving again from a continuous optimum finds it only to the solver's tolerance. So an x that differs by
/// less than this share counts as the same.
constexpr double sameAllocationTolerance = 1e-4;
/// A change cost below this is rounding.
constexpr double negligibleChangeCost = 1e-6;

} // namespace

std::optional<ObjectiveRanges> currentRanges(const Results& results)
{
    const Job<ObjectiveRanges>& job = results.objectiveRanges();
    return job.isCurrent() && job.result() ? std::optional(*job.result()) : std::nullopt;
}

void pinCurrentAsBaseline(Document& document, const Results& results)
{
    const std::optional<ObjectiveRanges> ranges = currentRanges(results);
    document.edit(Document::tr("Pin baseline"), [&](Project& project) {
        const bool isFirst = !project.baseline;
        pinBaseline(project);
        if (!isFirst || project.goals[Objective::Change])
            return;
        if (project.goals == Goals() && ranges)
            project.goals = suggestGoals(*ranges, false);
        // With the change cost as its only goal, the optimiser would always propose to change nothing.
        if (project.goals != Goals())
            project.goals[Objective::Change] = initialChangeGoal(project, ranges);
    });
}

bool canApplyProposal(const Document& document, const Results& results)
{
    const Job<Proposal>& proposal = results.proposal();
    if (!proposal.isCurrent() || !proposal.result())
        return false;
    const Project& project = document.project();
    const Forecast& proposed = proposal.result()->forecast;
    const std::vector<std::optional<double>> held = amountsHeld(project);
    for (std::size_t holder = 0; holder < held.size(); ++holder) {
        const double x = proposed.allocation[holder];
        if (std::abs(held[holder].value_or(0) - x) > sameAllocationTolerance * x)
            return true;
    }
    // The allocation is the same, but applying it would still move the baseline.
    return project.baseline &&
           (proposed.figures[Objective::Change] > negligibleChangeCost || !disruptionOf(project).empty());
}

void applyProposal(Document& document, const Results& results)
{
    if (!canApplyProposal(document, results))
        return;
    const bool pinned = document.project().baseline.has_value();
    applyAllocation(document, results.proposal().result()->forecast.allocation,
                    pinned ? Document::tr("Accept plan") : Document::tr("Apply proposal"));
}

void applyAllocation(Document& document, const Allocation& allocation, const QString& text)
{
    document.edit(text, [&](Project& project) {
        setAllocation(project, allocation);
        if (project.baseline)
            pinBaseline(project);
    });
}

} // namespace dynpert::ui
