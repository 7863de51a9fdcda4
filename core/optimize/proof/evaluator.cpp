#include "core/optimize/proof/evaluator.h"

#include "core/chain/absorption.h"
#include "core/chain/euler.h"
#include "core/chain/moments.h"
#include "core/chain/sample_summary.h"

#include <utility>

namespace dynpert {
namespace {

void fillBy(const ExactEvaluation& way, Probe& probe, const std::vector<Sojourn>& laws, double deadline,
            const Wanted& wanted, const Control& control)
{
    if (!probe.has({.momentSlopes = wanted.momentSlopes, .criticality = wanted.criticality})) {
        const Moments moments(*way.chain, laws);
        probe.figures[Objective::Mean] = moments.mean();
        probe.figures[Objective::Variance] = moments.variance();
        if (wanted.momentSlopes && probe.slopes[Objective::Mean].empty()) {
            Moments::Derivatives derivatives = moments.derivatives();
            probe.slopes[Objective::Mean] = std::move(derivatives.mean);
            probe.slopes[Objective::Variance] = std::move(derivatives.variance);
        }
        if (wanted.criticality)
            probe.criticalityWithoutSecondPhase = moments.criticalityWithoutSecondPhase();
    }
    if (!probe.has({.onTime = wanted.onTime, .onTimeSlopes = wanted.onTimeSlopes})) {
        OnTime onTime = absorbedBy(*way.chain, laws, deadline, 1e-9, wanted.onTimeSlopes, control);
        probe.figures[Objective::OnTime] = onTime.probability;
        probe.slopes[Objective::OnTime] = std::move(onTime.slopes);
        probe.hasOnTime = true;
    }
}

void fillBy(const SampledEvaluation& way, Probe& probe, const std::vector<Sojourn>& laws, double deadline,
            const Wanted& wanted, const Control& control)
{
    const Sample times = sampleTimes(way.network, laws, way.draw, control);
    const SampleFigures sample = summarise(times, deadline);
    probe = {sample.figures, sample.errors, true};
    if (wanted.momentSlopes || wanted.onTimeSlopes || wanted.criticality) {
        SampleSlopes slopes = sampleSlopes(way.network, laws, way.draw, times, deadline, control);
        probe.slopes = std::move(slopes.slopes);
        probe.criticalityWithoutSecondPhase = std::move(slopes.criticalityWithoutSecondPhase);
    }
}

/// The scheme is there for comparison with the literature, so its slopes are plain finite differences.
void fillBy(const EulerEvaluation& way, Probe& probe, std::vector<Sojourn> laws, double deadline,
            const Wanted& wanted, const Control& control)
{
    if (way.scheme.steps < leastStableSteps(*way.chain, laws, way.scheme.horizon))
        throw unstableScheme(way.scheme, way.stepsForAll);
    const auto solve = [&] { return solveEuler(*way.chain, laws, way.scheme, deadline, control).figures; };
    probe = {solve(), {}, true};
    if (!wanted.momentSlopes && !wanted.onTimeSlopes)
        return;
    for (Sojourn& law : laws) {
        for (const Objective objective : timeObjectives)
            probe.slopes[objective].emplace_back();
        const auto differ = [&](double& entry, double step, double Slope::*slope) {
            const double was = std::exchange(entry, entry + step);
            const Figures moved = solve();
            entry = was;
            for (const Objective objective : timeObjectives)
                probe.slopes[objective].back().*slope = (moved[objective] - probe.figures[objective]) / step;
        };
        differ(law.first, 1e-7 * law.first, &Slope::first);
        if (law.phases == 2) {
            differ(law.onward, -1e-7, &Slope::onward);
            differ(law.second, 1e-7 * law.second, &Slope::second);
        }
    }
}

} // namespace

bool Probe::has(const Wanted& wanted) const
{
    return figures[Objective::Mean] > 0 && (!wanted.onTime || hasOnTime) &&
           (!wanted.momentSlopes || !slopes[Objective::Mean].empty()) &&
           (!wanted.onTimeSlopes || !slopes[Objective::OnTime].empty()) &&
           (!wanted.criticality || !criticalityWithoutSecondPhase.empty());
}

void Evaluator::fill(Probe& probe, const std::vector<Sojourn>& laws, const Wanted& wanted,
                     const Control& control) const
{
    control.checkpoint();
    std::visit([&](const auto& each) { fillBy(each, probe, laws, deadline, wanted, control.silent()); }, way);
}

} // namespace dynpert
