#include "core/simulate/simulated_trials.h"

#include "core/simulate/events/event_replication.h"
#include "core/simulate/summary.h"
#include "core/simulate/sweep_replication.h"
#include "core/support/parallel.h"

#include <atomic>
#include <bit>
#include <cmath>
#include <map>

namespace dynpert {
namespace {

constexpr std::size_t trialReplications = 2;
constexpr std::size_t trialBatches = groupCount / trialReplications;
/// Variants that are simulated together share work, but their table of times must fit the cache.
constexpr std::size_t mostVariantsTogether = 16;
constexpr std::size_t mostNodesTogether = 1500;
/// In a larger network each queue is a small part of the noise. Controls would then remove less of it than
/// they add to the difference between two allocations.
constexpr std::size_t mostQueuesControlled = 16;

/// Variants that are simulated together. They have the same warm-up.
struct VariantSet {
    std::uint64_t warmUp = 0;
    std::vector<std::size_t> members;
};

/// The warm-up that the variant needs, within bounds that follow from what a replication measures. For the
/// sweep it is rounded up to a power of two, so that most variants have the same and can be simulated
/// together.
std::uint64_t trialWarmUp(const Routing& routing, const TimeScales& scales, int effort)
{
    constexpr double fewestWarmUpProjects = 256;
    constexpr double leastShareOfMeasured = 1.0 / 16; // costs little, and puts quick variants together
    const auto measured = static_cast<double>(groupSizeAt(effort) * trialBatches);
    const double least = std::max(fewestWarmUpProjects, leastShareOfMeasured * measured);
    const auto warmUp = static_cast<std::uint64_t>(std::clamp(scales.warmUp, least, measured));
    return routing.needsEvents ? warmUp : std::bit_ceil(warmUp);
}

/// The event simulator takes one variant at a time.
std::vector<VariantSet> variantSetsOf(const Routing& routing, const std::vector<TimeScales>& scales,
                                      int effort)
{
    std::map<std::uint64_t, std::vector<std::size_t>> byWarmUp;
    for (std::size_t variant = 0; variant < scales.size(); ++variant)
        byWarmUp[trialWarmUp(routing, scales[variant], effort)].push_back(variant);
    std::size_t most = 1;
    if (!routing.needsEvents)
        most = std::clamp<std::size_t>(mostNodesTogether / routing.size(), 1, mostVariantsTogether);
    std::vector<VariantSet> sets;
    for (const auto& [warmUp, members] : byWarmUp) {
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (i % most == 0)
                sets.push_back({warmUp});
            sets.back().members.push_back(members[i]);
        }
    }
    return sets;
}

/// A run that is far too short for its queues to fill says little, however well its batches agree. So its
/// groups are spread out about their mean, until each error is half of its figure.
void widenIfWarmUpIsShort(Trial& trial, double warmUpNeeded, double warmUp)
{
    constexpr double tolerableShortening = 4;
    if (warmUpNeeded <= tolerableShortening * warmUp)
        return;
    for (const Objective objective : timeObjectives) {
        const Estimate found{trial.figures[objective], trial.errors[objective]};
        if (found.error == 0 || found.error >= found.value / 2)
            continue;
        PerGroup widened = trial.groupsOf(objective);
        for (double& value : widened)
            value = found.value + (value - found.value) * found.value / 2 / found.error;
        trial.set(objective, widened, {found.value, found.value / 2});
    }
}

/// The trial of a variant whose backlog keeps growing. Its figures are finite, so that a search can still
/// take differences.
Trial unstableTrial(const TimeScales& scales)
{
    constexpr double timesTypical = 1000;
    Trial trial;
    const auto set = [&](Objective objective, double value) {
        PerGroup values;
        values.fill(value);
        trial.set(objective, values, {value, 0});
    };
    set(Objective::Mean, timesTypical * scales.typicalTime);
    set(Objective::Variance, std::pow(timesTypical * scales.typicalTime, 2));
    set(Objective::OnTime, 0);
    return trial;
}

} // namespace

std::vector<Trial> simulatedTrials(const Routing& routing, const std::vector<Shop>& variants, int effort,
                                   std::uint64_t seed, const Control& control)
{
    std::vector<TimeScales> scales;
    std::vector<std::vector<Tally>> tallies;
    const std::size_t queues = routing.needsEvents ? routing.queues.size() : routing.size();
    for (const Shop& shop : variants) {
        scales.push_back(timeScalesOf(routing, shop));
        const TimeScales& own = scales.back();
        const bool isControlled =
            queues <= mostQueuesControlled && own.allowsControls(static_cast<double>(groupSizeAt(effort)));
        tallies.emplace_back(
            groupCount, Tally(isControlled ? Tally::Scope::Controlled : Tally::Scope::Plain, routing, own));
    }
    const std::vector<VariantSet> sets = variantSetsOf(routing, scales, effort);
    std::vector<std::atomic<bool>> isUnstable(variants.size());
    parallelFor(sets.size() * trialReplications, control, [&](std::size_t task) {
        const VariantSet& set = sets[task / trialReplications];
        const std::size_t replication = task % trialReplications;
        const Draws draws(seed, replication, set.warmUp);
        const ReplicationLength length{set.warmUp, groupSizeAt(effort)};
        std::vector<Stations> together;
        std::vector<std::span<Tally>> batches;
        for (const std::size_t member : set.members) {
            together.push_back(variants[member].stations);
            batches.push_back(std::span(tallies[member]).subspan(replication * trialBatches, trialBatches));
        }
        if (!routing.needsEvents) {
            replicateBySweep(QueueNetwork(routing, together), draws, length, batches, control);
            return;
        }
        try {
            replicateByEvents(routing, variants[set.members.front()], draws, length, batches.front(),
                              control);
        } catch (const BacklogGrows&) {
            isUnstable[set.members.front()] = true;
        }
    });
    std::vector<Trial> trials(variants.size());
    for (const VariantSet& set : sets) {
        for (const std::size_t member : set.members) {
            if (isUnstable[member])
                trials[member] = unstableTrial(scales[member]);
            else
                trials[member] = trialOf(scales[member], tallies[member]);
            widenIfWarmUpIsShort(trials[member], scales[member].warmUp, static_cast<double>(set.warmUp));
        }
    }
    return trials;
}

} // namespace dynpert
