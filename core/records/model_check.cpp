#include "core/records/model_check.h"

#include "core/model/diagnosis.h"
#include "core/records/simulated_history.h"
#include "core/simulate/queue_forecaster.h"
#include "core/simulate/time_scales.h"
#include "core/support/parallel.h"

#include <cmath>

namespace dynpert {
namespace {

/// The count of runs is 40k − 1. If the model is right, the observed figure then lies outside the kth least
/// and the kth greatest run with a chance of exactly 2 in 40, or 5%.
constexpr std::size_t runsPerTail = 40;
/// The largest k.
constexpr std::size_t mostRunsInTail = 10;
/// The station visits that all runs together may take for their measured projects, and for their warm-ups.
constexpr double measuredVisits = 2e6;
constexpr double warmUpVisits = 1e7;
/// An unexplained wait is reported only from this share of the mean completion time on.
constexpr double leastReportedWait = 0.02;
constexpr double p80Share = 0.8;

/// The figures of the records, or of one simulated run. A figure that it lacks is NaN.
struct RunFigures {
    double mean = 0;
    double p80 = 0;
    double onTime = 0;
    std::vector<double> waits;
    std::vector<SurvivalTime> durations;
};

constexpr double noFigure = std::numeric_limits<double>::quiet_NaN();

double meanWait(const std::vector<double>& waits)
{
    return waits.empty() ? noFigure : totalOf(waits) / static_cast<double>(waits.size());
}

RunFigures figuresOf(const Observation& observed, double meanLimit)
{
    RunFigures figures{observed.finished > 0 ? observed.completion.meanUpTo(meanLimit) : noFigure,
                       observed.completion.quantile(p80Share).value_or(noFigure),
                       observed.onTime.value_or(noFigure)};
    std::ranges::transform(observed.waits, std::back_inserter(figures.waits), meanWait);
    figures.durations = observed.durations;
    return figures;
}

/// Compares the figure that `figureOf` picks. Empty where the records lack it, or nearly all runs do.
template <typename FigureOf>
std::optional<Agreement> agreementOf(const RunFigures& observed, const std::vector<RunFigures>& runs,
                                     const FigureOf& figureOf)
{
    // Dates are recorded to the second at best, and the model's times are not rounded.
    constexpr double roundingOfDates = 1e-6;
    std::vector<double> values;
    for (const RunFigures& run : runs) {
        if (const double value = std::invoke(figureOf, run); !std::isnan(value))
            values.push_back(value);
    }
    if (std::isnan(std::invoke(figureOf, observed)) || values.size() < 2)
        return std::nullopt;
    std::ranges::sort(values);
    const std::size_t k = std::max<std::size_t>(1, (values.size() + 1) / runsPerTail);
    const Range interval{values[k - 1] * (1 - roundingOfDates),
                         values[values.size() - k] * (1 + roundingOfDates)};
    return Agreement{std::invoke(figureOf, observed), sampleMean(values), interval};
}

/// Finds the waits that are tied to the activity after them, as addWaitBefore() makes them: they are not
/// recorded, and have the same chance as their one successor.
///
/// Such a wait is meant for just the projects that need the successor, and shows in the real records as a
/// delay before it. But the model draws the two chances independently, so in simulated records it would delay
/// only some of those projects. So the simulated records get a row for the wait itself, which `isRecorded` is
/// changed for, and its mean time is added to the wait before the successor afterwards. Returns that time, by
/// activity.
std::vector<double> recordTiedWaits(const ProgressRules& rules, const Shop& shop,
                                    std::vector<bool>& isRecorded)
{
    const AdjacencyLists successors = reversed(rules.predecessors());
    std::vector<double> before(successors.size());
    for (std::size_t wait = 0; wait < successors.size(); ++wait) {
        const bool isUnseenWait = !isRecorded[wait] && rules.project().activities[wait].isWait;
        if (!isUnseenWait || successors[wait].size() != 1 || rules.isCertain(wait, std::nullopt))
            continue;
        const int next = successors[wait].front();
        const double chance = rules.chance(wait, std::nullopt);
        // The chances may differ by this share, since a measured one may have been taken over for the
        // activity after the wait was added.
        constexpr double chanceTolerance = 0.1;
        if (rules.predecessors()[next].size() == 1 &&
            std::abs(chance - rules.chance(next, std::nullopt)) < chanceTolerance * chance) {
            isRecorded[wait] = true;
            before[next] = shop.stations[wait].meanTime;
        }
    }
    return before;
}

/// `tiedWaits` comes from recordTiedWaits().
void compareWaits(const RunFigures& observed, const std::vector<RunFigures>& runs,
                  const std::vector<double>& tiedWaits, double typicalTime, ModelCheck& check)
{
    for (std::size_t a = 0; a < observed.waits.size(); ++a) {
        std::optional<Agreement> wait =
            agreementOf(observed, runs, [a](const RunFigures& run) { return run.waits[a]; });
        double excess = 0;
        if (wait) {
            wait->model.value += tiedWaits[a];
            wait->predictionInterval.low += tiedWaits[a];
            wait->predictionInterval.high += tiedWaits[a];
            if (wait->observed > wait->predictionInterval.high)
                excess = wait->observed - wait->model.value;
        }
        check.waits.push_back(wait);
        check.unexplainedWaits.push_back(excess >= leastReportedWait * typicalTime ? excess : 0);
    }
}

/// How many runs the bootstrap makes, and how many projects each leaves out and records.
struct BootstrapSize {
    std::size_t runs = 0;
    double warmUp = 0;
    std::size_t projects = 0;
};

/// The runs are as long as the records if the fewest runs can afford that; shorter runs only widen the
/// prediction intervals. Any effort that is left goes into more runs.
BootstrapSize bootstrapSize(std::size_t activities, std::size_t recordedProjects, double wantedWarmUp)
{
    const auto size = static_cast<double>(activities);
    const auto mostRecorded = static_cast<std::size_t>(std::max(1.0, measuredVisits / size / runsPerTail));
    const double mostWarmUp = warmUpVisits / size / runsPerTail;
    const std::size_t projects = std::min(recordedProjects, mostRecorded);
    const double warmUp = std::min(wantedWarmUp, mostWarmUp);
    const std::size_t affordable =
        std::min(mostRecorded / projects, static_cast<std::size_t>(mostWarmUp / std::max(1.0, warmUp)));
    const std::size_t k = std::clamp<std::size_t>(affordable, 1, mostRunsInTail);
    return {.runs = runsPerTail * k - 1, .warmUp = warmUp, .projects = projects};
}

} // namespace

bool ModelCheck::agrees() const
{
    return mean && mean->holds() && (!p80 || p80->holds());
}

ModelCheck checkModel(const Model& model, const ProgressRules& rules, const History& history,
                      const Observation& observed, std::uint64_t seed, const Control& control)
{
    const Allocation& allocation = model.currentAllocation();
    refuseErrors(allocationProblems(model, allocation));
    refuseErrors(QueueForecaster(model, {}).backlogProblems(allocation, control.silent()));
    const Routing routing(model);
    const Shop shop(model, allocation);
    const double wantedWarmUp = timeScalesOf(routing, shop).warmUp;
    const BootstrapSize size = bootstrapSize(model.size(), history.projects.size(), wantedWarmUp);
    ModelCheck check{.projectsInRun = size.projects, .isWarmUpShort = size.warmUp < wantedWarmUp};
    RecordKeeping keeping{static_cast<std::uint64_t>(size.warmUp), size.projects, history.isRecorded,
                          history.hasArrivals};
    const std::vector<double> tiedWaits = recordTiedWaits(rules, shop, keeping.isRecorded);

    const double meanLimit = observed.completion.isComplete() ? unlimited : observed.completion.horizon();
    std::vector<RunFigures> runs(size.runs);
    parallelFor(runs.size(), control, [&](std::size_t run) {
        const History simulated =
            simulatedHistory(routing, shop, Draws(seed, run, keeping.warmUp), keeping, control);
        runs[run] = figuresOf(observe(simulated, rules, nullptr, control), meanLimit);
    });

    std::vector<SurvivalTime> all;
    for (const RunFigures& run : runs)
        all.insert(all.end(), run.durations.begin(), run.durations.end());
    check.completion = KaplanMeier(std::move(all));
    const RunFigures recorded = figuresOf(observed, meanLimit);
    check.mean = agreementOf(recorded, runs, &RunFigures::mean);
    check.p80 = agreementOf(recorded, runs, &RunFigures::p80);
    check.onTime = agreementOf(recorded, runs, &RunFigures::onTime);
    // The mean of the runs' percentiles is biased where the runs are short, so all their projects are pooled.
    if (check.p80)
        check.p80->model.value = check.completion.quantile(p80Share).value_or(check.p80->model.value);
    const double typicalTime = check.mean ? check.mean->observed : observed.completion.horizon();
    compareWaits(recorded, runs, tiedWaits, typicalTime, check);
    // Where no arrival is recorded, a first activity is seen to wait only between its passes. That is no
    // ground for putting a wait before it.
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (!history.hasArrivals && model.predecessors()[a].empty())
            check.unexplainedWaits[a] = 0;
    }
    return check;
}

} // namespace dynpert
