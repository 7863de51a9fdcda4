#include "core/import/defaults.h"

#include "core/import/staffing.h"
#include "core/io/time_units.h"
#include "core/optimize/objective_ranges.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {
namespace {

/// The suggested deadline is the time within which this share of projects is done. The note on it says so.
constexpr double shareMeetingDeadline = 0.9;
constexpr int deadlineDigits = 2;

/// A lean and an ample allocation, between whose figures the suggested goals lie.
///
/// Searching all allocations for the best and the worst figures would take too long for a preview. More
/// servers never lengthen the mean time, so these two are enough. The lean one is the current allocation
/// rather than the least stable one, whose times are so long that all other allocations would look alike
/// beside it.
struct LeanAndAmple {
    Allocation lean;
    Allocation ample;
};

LeanAndAmple leanAndAmpleOf(const Model& model)
{
    Allocation lean = model.currentAllocation();
    Allocation ample = lean;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const std::optional<Range> allowed = model.response(holder).allowed();
        if (!allowed || !model.response(holder).takesResource())
            continue;
        const double current = std::max(allowed->low, lean[holder]);
        ample[holder] = std::min(allowed->high, ampleAllocation(model.project().mode, current));
        lean[holder] = current < ample[holder] ? current : allowed->low;
    }
    return {std::move(lean), std::move(ample)};
}

} // namespace

ProjectDraft withDefaults(ProjectDraft draft, double arrivalRate, const Control& control)
{
    fillStaffing(draft, arrivalRate);
    Project& project = draft.project;
    const Model model(project);
    const auto [lean, ample] = leanAndAmpleOf(model);

    const ForecastOptions options{.isRough = true}; // the figures are rounded to two or three digits
    const auto evaluated = [&](const Allocation& x) { return evaluate(model, x, options, control.silent()); };
    const Forecast now = evaluated(model.currentAllocation());
    control.report(0.5);
    project.deadline =
        toDigits(now.distribution.quantile(shareMeetingDeadline), deadlineDigits, Rounding::Up);
    const auto figuresAt = [&](const Allocation& x) {
        const Forecast evaluation = x == now.allocation ? now : evaluated(x);
        Figures figures = evaluation.figures;
        figures[Objective::OnTime] = evaluation.distribution.cdf(project.deadline);
        return figures;
    };

    // Ample staffing has the best times and the worst cost.
    ObjectiveRanges span{figuresAt(ample), figuresAt(lean)};
    std::swap(span.best[Objective::Cost], span.worst[Objective::Cost]);
    project.goals = suggestGoals(span, false);
    draft.notes.add(Message::tr("The deadline is set to %1, which about 9 projects in 10 meet. The goals ask "
                                "for the cost of lean staffing and the times of ample staffing.")
                        .arg({timeWithUnit(project.deadline, project.units.time)}));
    if (span.worst[Objective::Cost] <= span.best[Objective::Cost]) {
        project.goals[Objective::Cost].reset();
        project.budget = std::ceil(std::max(totalOf(now.allocation), (totalOf(lean) + totalOf(ample)) / 2));
        draft.notes.add(Message::tr("Costs do not grow with the allocation, so a budget of %1 for the sum of "
                                    "the allocations takes the place "
                                    "of the cost goal. A cost for each server is written as 100*x.")
                            .arg(*project.budget));
    }
    return draft;
}

} // namespace dynpert::importing
