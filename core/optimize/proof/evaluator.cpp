#include "core/optimize/proof/evaluator.h"

#include "core/chain/absorption.h"
#include "core/chain/euler.h"
#include "core/chain/moments.h"
#include "core/chain/sample_summary.h"
#include "core/optimize/numerical_tolerances.h"

namespace dynpert {
namespace {

void completeBy(const ByExactChain& technique, LawEvaluation& evaluation, const std::vector<Sojourn>& laws,
                double deadline, const EvaluationRequest& request, const Control& control)
{
    if (!evaluation.satisfies({.momentSlopes = request.momentSlopes, .criticality = request.criticality})) {
        const Moments moments(*technique.chain, laws);
        evaluation.figures[Objective::Mean] = moments.mean();
        evaluation.figures[Objective::Variance] = moments.variance();
        if (request.momentSlopes && evaluation.slopes[Objective::Mean].empty()) {
            Moments::Derivatives derivatives = moments.derivatives();
            evaluation.slopes[Objective::Mean] = std::move(derivatives.mean);
            evaluation.slopes[Objective::Variance] = std::move(derivatives.variance);
        }
        if (request.criticality)
            evaluation.criticalityWithoutSecondPhase = moments.criticalityWithoutSecondPhase();
    }
    if (!evaluation.satisfies({.onTime = request.onTime, .onTimeSlopes = request.onTimeSlopes})) {
        AbsorptionProbability onTime =
            absorbedBy(*technique.chain, laws, deadline, exactFigureAccuracy, request.onTimeSlopes, control);
        evaluation.figures[Objective::OnTime] = onTime.probability;
        evaluation.slopes[Objective::OnTime] = std::move(onTime.slopes);
        evaluation.hasOnTime = true;
    }
}

void completeBy(const BySampling& technique, LawEvaluation& evaluation, const std::vector<Sojourn>& laws,
                double deadline, const EvaluationRequest& request, const Control& control)
{
    const SampledTimes times = sampleTimes(technique.network, laws, technique.draw, control);
    const SampleFigures sample = summarise(times, deadline);
    evaluation = {.figures = sample.figures, .errors = sample.errors, .hasOnTime = true};
    if (request.momentSlopes || request.onTimeSlopes || request.criticality) {
        SampleSlopes slopes = sampleSlopes(technique.network, laws, technique.draw, times, deadline, control);
        evaluation.slopes = std::move(slopes.slopes);
        evaluation.criticalityWithoutSecondPhase = std::move(slopes.criticalityWithoutSecondPhase);
    }
}

/// The scheme is there for comparison with the literature, so its slopes are plain finite differences.
void completeBy(const ByEulerScheme& technique, LawEvaluation& evaluation, std::vector<Sojourn> laws,
                double deadline, const EvaluationRequest& request, const Control& control)
{
    if (technique.scheme.steps < leastStableSteps(*technique.chain, laws, technique.scheme.horizon))
        throw unstableScheme(technique.scheme, technique.stepsStableForAll);
    const auto solve = [&] {
        return solveEuler(*technique.chain, laws, technique.scheme, deadline, control).figures;
    };
    evaluation = {.figures = solve(), .hasOnTime = true};
    if (!request.momentSlopes && !request.onTimeSlopes)
        return;
    // About the square root of the figures' rounding error, which is the best step for a forward difference.
    constexpr double relativeStep = 1e-7;
    for (Sojourn& law : laws) {
        for (const Objective objective : timeObjectives)
            evaluation.slopes[objective].emplace_back();
        const auto differentiate = [&](double& parameter, double step, double Slope::*slope) {
            const double original = parameter;
            parameter += step;
            const Figures moved = solve();
            parameter = original;
            for (const Objective objective : timeObjectives)
                evaluation.slopes[objective].back().*slope =
                    (moved[objective] - evaluation.figures[objective]) / step;
        };
        differentiate(law.first, relativeStep * law.first, &Slope::first);
        if (law.phases == 2) {
            // Downward, since the probability may be 1.
            differentiate(law.continuation, -relativeStep, &Slope::continuation);
            differentiate(law.second, relativeStep * law.second, &Slope::second);
        }
    }
}

} // namespace

bool LawEvaluation::satisfies(const EvaluationRequest& request) const
{
    const bool hasMoments = figures[Objective::Mean] > 0;
    return hasMoments && (!request.onTime || hasOnTime) &&
           (!request.momentSlopes || !slopes[Objective::Mean].empty()) &&
           (!request.onTimeSlopes || !slopes[Objective::OnTime].empty()) &&
           (!request.criticality || !criticalityWithoutSecondPhase.empty());
}

void LawEvaluator::complete(LawEvaluation& evaluation, const std::vector<Sojourn>& laws,
                            const EvaluationRequest& request, const Control& control) const
{
    control.checkpoint();
    std::visit(
        [&](const auto& each) { completeBy(each, evaluation, laws, deadline, request, control.silent()); },
        technique);
}

} // namespace dynpert
