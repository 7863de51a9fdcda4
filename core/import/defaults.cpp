#include "core/import/defaults.h"

#include "core/import/staffing.h"
#include "core/optimize/reach.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert::importing {
namespace {

/// Two allocations that span the sensible ones. They stand in for the searches of reach(), which would take
/// too long for a preview: more servers never lengthen the mean time, and the least stable staffing would
/// make every other look alike.
struct Corners {
    Allocation lean;
    Allocation rich;
};

Corners cornersOf(const Model& model)
{
    Corners corners{model.currentAllocation(), model.currentAllocation()};
    for (std::size_t a = 0; a < model.holderCount(); ++a) {
        const std::optional<Range> allowed = model.response(a).allowed();
        if (!allowed || !model.response(a).takesResource())
            continue;
        const double x = std::max(allowed->low, corners.lean[a]);
        corners.rich[a] = std::min(allowed->high, ampleAllocation(model.project().mode, x));
        corners.lean[a] = x < corners.rich[a] ? x : allowed->low;
    }
    return corners;
}

} // namespace

Draft completed(Draft draft, double arrivalRate, const Control& control)
{
    staff(draft, arrivalRate);
    Project& project = draft.project;
    const Model model(project);
    const Corners corners = cornersOf(model);

    const ForecastOptions options{.isRough = true}; // the figures are rounded to two or three digits
    const auto evaluated = [&](const Allocation& x) { return evaluate(model, x, options, control.silent()); };
    const Forecast now = evaluated(model.currentAllocation());
    control.report(0.5);
    project.deadline = toDigits(now.distribution.quantile(0.9), 2, Rounding::Up);
    const auto figuresAt = [&](const Allocation& x) {
        const Forecast evaluation = x == now.allocation ? now : evaluated(x);
        Figures figures = evaluation.figures;
        figures[Objective::OnTime] = evaluation.distribution.cdf(project.deadline);
        return figures;
    };

    Reach span{figuresAt(corners.rich), figuresAt(corners.lean)};
    std::swap(span.best[Objective::Cost], span.worst[Objective::Cost]);
    project.goals = suggestGoals(span, false);
    draft.notes.add(Message::tr("The deadline is set to %1, in the unit of the durations, which about 9 "
                                "projects in 10 meet. The goals ask "
                                "for the cost of lean staffing and the times of ample staffing.")
                        .arg(project.deadline));
    if (span.worst[Objective::Cost] <= span.best[Objective::Cost]) {
        project.goals[Objective::Cost].reset();
        project.budget =
            std::ceil(std::max(totalOf(now.allocation), (totalOf(corners.lean) + totalOf(corners.rich)) / 2));
        draft.notes.add(Message::tr("Costs do not grow with the allocation, so a budget of %1 for the sum of "
                                    "the allocations takes the place "
                                    "of the cost goal. A cost for each server is written as 100*x.")
                            .arg(*project.budget));
    }
    return draft;
}

} // namespace dynpert::importing
