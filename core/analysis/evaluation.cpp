#include "core/analysis/evaluation.h"

#include "core/analysis/euler.h"
#include "core/analysis/exact.h"
#include "core/analysis/sample_summary.h"
#include "core/analysis/sampling.h"
#include "core/model/diagnosis.h"
#include "core/network/work_network.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// From here on the exact answer takes more than a moment.
constexpr std::size_t mostStatesAtOnce = 10'000;
/// The work that a sample may take, in projects times activities.
constexpr std::size_t roughVisits = 8'000'000;
constexpr std::size_t fullVisits = 128'000'000;

/// All but what the method gives.
Evaluation describeStations(const Model& model, const Allocation& allocation)
{
    const Project& project = model.project();
    Evaluation result{.allocation = allocation, .stations = model.stations(allocation)};
    if (std::ranges::any_of(result.stations, &Station::isOverloaded))
        refuseErrors(allocationProblems(model, allocation));
    result.sojourns = sojourns(result.stations, project.stationModel);
    for (std::size_t a = 0; a < model.size(); ++a)
        result.costs.push_back(model.response(a).cost(allocation[a]));
    result.figures[Objective::Cost] = model.cost(allocation);
    result.figures[Objective::Change] = model.changeCost(allocation);
    const auto ignored = std::ranges::count_if(
        result.stations, [](const Station& station) { return station.cv != 1 && !station.isMilestone(); });
    if (ignored > 0)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The chain takes every work time as exponential, so it ignores the cv at %1 of the "
                         "stations. The simulation uses it.")
                 .arg(ignored),
             Field::Cv});
    return result;
}

void setTimeFigures(Evaluation& result, const Figures& figures)
{
    for (const Objective objective : timeObjectives)
        result.figures[objective] = figures[objective];
}

Evaluation bySampling(Evaluation result, const WorkNetwork& network, double deadline, std::uint64_t seed,
                      std::size_t visits, const Control& control)
{
    const std::size_t count =
        std::max<std::size_t>(2048, visits / std::max<std::size_t>(network.activities.size(), 500));
    std::vector<float> times =
        sampleTimes(network.predecessors, network.pick(result.sojourns), {seed, count}, control);
    const SampleFigures sample = summarise(times, deadline);
    setTimeFigures(result, sample.figures);
    result.method = Method::Sampled;
    result.samples = times.size();
    result.meanError = sample.errors[Objective::Mean];
    result.onTimeError = sample.errors[Objective::OnTime];
    // The inequality of Dvoretzky, Kiefer and Wolfowitz.
    result.cdfError = std::sqrt(std::log(2 / 0.05) / (2.0 * times.size()));
    result.distribution = sampledDistribution(std::move(times));
    return result;
}

Evaluation byEuler(Evaluation result, const Chain& chain, const std::vector<Sojourn>& laws,
                   const EulerScheme& scheme, double deadline, const Control& control)
{
    const DiscreteSolution solution = solveEuler(chain, laws, scheme, deadline, control);
    setTimeFigures(result, solution.figures);
    result.method = Method::Discrete;
    result.states = chain.size();
    std::vector<double> times;
    std::vector<double> shares;
    const int knots = std::min(scheme.steps, 10'000);
    for (std::int64_t knot = 0; knot <= knots; ++knot) {
        const std::int64_t r = knot * scheme.steps / knots;
        times.push_back(scheme.horizon * static_cast<double>(r) / scheme.steps);
        shares.push_back(solution.cdf[r]);
    }
    result.distribution = Distribution::through(times, shares);
    if (const double cutOff = 1 - solution.cdf.back(); cutOff > 1e-6)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The horizon of %1 cuts off a probability of %2, which the mean and "
                         "the variance leave out. Lengthen the horizon.")
                 .arg(scheme.horizon)
                 .arg(cutOff)});
    if (deadline > scheme.horizon)
        result.warnings.push_back(
            {Severity::Warning,
             Message::tr("The deadline lies beyond the horizon, so the on-time probability is "
                         "read at the horizon."),
             Field::Deadline});
    return result;
}

} // namespace

Evaluation evaluate(const Model& model, const Allocation& allocation, const EvaluationOptions& options,
                    const Control& control, const std::function<void(Evaluation)>& onPreview)
{
    Evaluation result = describeStations(model, allocation);
    const double deadline = model.project().deadline;
    const WorkNetwork network = workNetwork(model);
    const std::vector<Sojourn> laws = network.pick(result.sojourns);
    const ChainShape shape = chainShape(network.predecessors, laws);
    const std::shared_ptr<ChainCache> cache = options.cache ? options.cache : makeChainCache();

    if (options.euler)
        return byEuler(std::move(result), *eulerChain(shape, *cache, control), laws, *options.euler, deadline,
                       control);
    const auto sample = [&](std::size_t visits) {
        return bySampling(result, network, deadline, options.seed, visits, control);
    };
    const auto planWithin = [&](std::size_t mostStates) {
        return options.method == Method::Sampled ? std::nullopt
                                                 : planExact(shape, mostStates, *cache, control);
    };
    std::optional<Plan> plan;
    if (options.isRough || onPreview)
        plan = planWithin(mostStatesAtOnce);
    if (!plan && options.isRough)
        return sample(roughVisits);
    if (!plan && onPreview)
        onPreview(sample(roughVisits));
    if (!plan)
        plan = planWithin(options.method == Method::Exact ? mostStatesAsked : mostStatesUnasked(laws.size()));
    if (!plan && options.method == Method::Exact)
        throw tooManyStates();
    if (!plan)
        return sample(fullVisits);

    CompletionTime time = solveExact(*plan, laws, *cache, control);
    result.figures[Objective::Mean] = time.mean;
    result.figures[Objective::Variance] = time.variance;
    result.figures[Objective::OnTime] = time.distribution.cdf(deadline);
    result.cdfError = time.distribution.error();
    result.distribution = std::move(time.distribution);
    result.states = plan->states;
    return result;
}

} // namespace dynpert
