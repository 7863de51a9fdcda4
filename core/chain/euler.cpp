#include "core/chain/euler.h"

#include "core/chain/exact.h"
#include "core/chain/generator.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

std::shared_ptr<const Chain> eulerChain(const ChainShape& shape, ChainCache& cache, const Control& control)
{
    std::shared_ptr<const Chain> chain = cache.chain(shape, mostStatesOnRequest, control);
    if (!chain)
        throw tooManyStates();
    return chain;
}

Refusal unstableScheme(const EulerScheme& scheme, double stepsNeeded)
{
    constexpr double mostStepsShown = 1e18; // fits into 64 bits
    return Refusal(
        Message::tr("The Euler scheme is unstable with %1 steps over a horizon of %2. Use at least %3 steps.")
            .arg(scheme.steps)
            .arg(scheme.horizon)
            .arg(static_cast<std::int64_t>(std::min(stepsNeeded, mostStepsShown))));
}

double leastStableSteps(const Chain& chain, const std::vector<Sojourn>& laws, double horizon)
{
    return std::ceil(std::ranges::max(chain.leavingRates(ratesOf(laws))) * horizon - writtenDigitsTolerance);
}

DiscreteSolution solveEuler(const Chain& chain, const std::vector<Sojourn>& laws, const EulerScheme& scheme,
                            double deadline, const Control& control)
{
    if (const double least = leastStableSteps(chain, laws, scheme.horizon); scheme.steps < least)
        throw unstableScheme(scheme, least);
    const double step = scheme.horizon / scheme.steps;
    const bool asInTable = scheme.indexing == EulerScheme::Indexing::Table;
    const Generator q = generator(chain, ratesOf(laws)) * step;
    Eigen::VectorXd absorbed = Eigen::VectorXd::Unit(q.rows(), q.rows() - 1);
    Eigen::VectorXd gain(q.rows());

    DiscreteSolution solution{.cdf = {absorbed[0]}};
    double mean = 0;
    double square = 0;
    for (int r = 0; r < scheme.steps; ++r) {
        control.report(static_cast<double>(r) / scheme.steps);
        gain.noalias() = q * absorbed;
        absorbed += gain;
        solution.cdf.push_back(absorbed[0]);
        const double time = (asInTable ? r + 1 : r) * step;
        mean += time * gain[0];
        square += time * time * gain[0];
    }
    // The tolerance lets a quotient that is whole in decimal arithmetic count as whole.
    const double deadlineStep = asInTable ? std::ceil(deadline / step - writtenDigitsTolerance) - 1
                                          : std::floor(deadline / step + writtenDigitsTolerance);
    solution.figures[Objective::Mean] = mean;
    solution.figures[Objective::Variance] = square - mean * mean;
    solution.figures[Objective::OnTime] =
        solution.cdf[static_cast<std::size_t>(std::clamp<double>(deadlineStep, 0, scheme.steps))];
    return solution;
}

} // namespace dynpert
