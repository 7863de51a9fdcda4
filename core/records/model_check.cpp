#include "core/records/model_check.h"

#include "core/model/diagnosis.h"
#include "core/records/simulated_history.h"
#include "core/simulate/pace.h"
#include "core/simulate/queue_forecaster.h"
#include "core/support/parallel.h"

#include <cmath>

namespace dynpert {
namespace {

/// With 39 runs, a further one falls outside their range with a chance of 2 in 40.
constexpr std::size_t runsPerTail = 40;
constexpr std::size_t mostTails = 10;
/// The activities of all the projects that are simulated: those that are measured, and those of the warm-ups.
constexpr double measuredVisits = 2e6;
constexpr double warmUpVisits = 1e7;
/// A wait matters from this share of the mean completion time on.
constexpr double leastTellingWait = 0.02;

/// The figures of one simulated run. One that it lacks is NaN.
struct RunFigures {
    double mean = 0;
    double p80 = 0;
    double onTime = 0;
    std::vector<double> waits;
    std::vector<Duration> durations;
};

constexpr double lacking = std::numeric_limits<double>::quiet_NaN();

double meanWait(const std::vector<double>& waits)
{
    return waits.empty() ? lacking : totalOf(waits) / static_cast<double>(waits.size());
}

RunFigures figuresOf(const Observation& seen, double meanLimit)
{
    RunFigures figures{seen.finished > 0 ? seen.completion.meanUpTo(meanLimit) : lacking,
                       seen.completion.quantile(0.8).value_or(lacking), seen.onTime.value_or(lacking)};
    std::ranges::transform(seen.waits, std::back_inserter(figures.waits), meanWait);
    figures.durations = seen.durations;
    return figures;
}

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
    const std::size_t beyond = std::max<std::size_t>(1, (values.size() + 1) / runsPerTail) - 1;
    return Agreement{
        std::invoke(figureOf, observed),
        sampleMean(values),
        {values[beyond] * (1 - roundingOfDates), values[values.size() - 1 - beyond] * (1 + roundingOfDates)}};
}

/// A wait that has the chance of the one activity after it is meant for the projects that need that activity,
/// where it shows in the records as a delay. The model draws the two chances apart, so its own records would
/// lose the waits of the other projects. They record such a wait itself instead, and its mean time counts
/// toward the wait before that activity. Returns that time, by activity.
std::vector<double> recordTiedWaits(const ProgressRules& rules, const Shop& shop,
                                    std::vector<bool>& isRecorded)
{
    const Links successors = reversed(rules.predecessors());
    std::vector<double> before(successors.size());
    for (std::size_t wait = 0; wait < successors.size(); ++wait) {
        const bool isUnseenWait = !isRecorded[wait] && rules.project().activities[wait].isWait;
        if (!isUnseenWait || successors[wait].size() != 1 || rules.isCertain(wait, std::nullopt))
            continue;
        const int next = successors[wait].front();
        const double chance = rules.chance(wait, std::nullopt);
        // Measured chances may have been taken over for the activity since the wait was added.
        constexpr double sameChance = 0.1;
        if (rules.predecessors()[next].size() == 1 &&
            std::abs(chance - rules.chance(next, std::nullopt)) < sameChance * chance) {
            isRecorded[wait] = true;
            before[next] = shop.stations[wait].meanTime;
        }
    }
    return before;
}

void compareWaits(const RunFigures& observed, const std::vector<RunFigures>& runs,
                  const std::vector<double>& added, double typicalTime, ModelCheck& check)
{
    for (std::size_t a = 0; a < observed.waits.size(); ++a) {
        std::optional<Agreement>& wait = check.waits.emplace_back(
            agreementOf(observed, runs, [a](const RunFigures& run) { return run.waits[a]; }));
        if (wait) {
            wait->model.value += added[a];
            wait->byChance = {wait->byChance.low + added[a], wait->byChance.high + added[a]};
        }
        const double excess =
            wait && wait->observed > wait->byChance.high ? wait->observed - wait->model.value : 0;
        check.unexplainedWaits.push_back(excess >= leastTellingWait * typicalTime ? excess : 0);
    }
}

} // namespace

bool ModelCheck::agrees() const
{
    return mean && mean->holds() && (!p80 || p80->holds());
}

ModelCheck checkModel(const Model& model, const History& history, const Observation& seen, std::uint64_t seed,
                      const Control& control)
{
    const Allocation& allocation = model.currentAllocation();
    refuseErrors(allocationProblems(model, allocation));
    refuseErrors(QueueForecaster(model, {}).backlogProblems(allocation, control.silent()));
    const Routing routing(model);
    const Shop shop(model, allocation);
    const ProgressRules rules(model.project());

    // Shorter runs than the records only widen the range that chance allows.
    const auto size = static_cast<double>(model.size());
    const auto affordable = static_cast<std::size_t>(std::max(1.0, measuredVisits / size / runsPerTail));
    ModelCheck check{.projectsInRun = std::min(history.projects.size(), affordable)};
    const double wantedWarmUp = paceOf(routing, shop).warmUp;
    const double warmUp = std::min(wantedWarmUp, warmUpVisits / size / runsPerTail);
    check.isWarmUpShort = warmUp < wantedWarmUp;
    const auto warmUpTails =
        static_cast<std::size_t>(warmUpVisits / size / runsPerTail / std::max(1.0, warmUp));
    check.runs = runsPerTail * std::clamp<std::size_t>(
                                   std::min(affordable / check.projectsInRun, warmUpTails), 1, mostTails) -
                 1;
    RecordKeeping keeping{static_cast<std::uint64_t>(warmUp), check.projectsInRun, history.isRecorded,
                          history.hasArrivals};

    const std::vector<double> tiedWaits = recordTiedWaits(rules, shop, keeping.isRecorded);

    const double meanLimit = seen.completion.isComplete() ? unlimited : seen.completion.horizon();
    std::vector<RunFigures> runs(check.runs);
    parallelFor(runs.size(), control, [&](std::size_t run) {
        const History own =
            simulatedHistory(routing, shop, Draws(seed, run, keeping.warmUp), keeping, control);
        runs[run] = figuresOf(observe(own, rules, nullptr, control), meanLimit);
    });

    std::vector<Duration> all;
    for (const RunFigures& run : runs)
        all.insert(all.end(), run.durations.begin(), run.durations.end());
    check.completion = KaplanMeier(std::move(all));
    const RunFigures observed = figuresOf(seen, meanLimit);
    check.mean = agreementOf(observed, runs, &RunFigures::mean);
    check.p80 = agreementOf(observed, runs, &RunFigures::p80);
    check.onTime = agreementOf(observed, runs, &RunFigures::onTime);
    // The mean of the runs' percentiles is off where the runs are short.
    if (check.p80)
        check.p80->model.value = check.completion.quantile(0.8).value_or(check.p80->model.value);
    compareWaits(observed, runs, tiedWaits, check.mean ? check.mean->observed : seen.completion.horizon(),
                 check);
    // Where no arrival is recorded, a wait before a first activity is one between its passes.
    for (std::size_t a = 0; a < model.size(); ++a) {
        if (!history.hasArrivals && model.predecessors()[a].empty())
            check.unexplainedWaits[a] = 0;
    }
    return check;
}

} // namespace dynpert
