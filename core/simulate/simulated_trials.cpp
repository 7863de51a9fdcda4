#include "core/simulate/simulated_trials.h"

#include "core/simulate/events/event_replication.h"
#include "core/simulate/replication.h"
#include "core/simulate/summary.h"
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

/// Variants with one length of warm-up.
struct Company {
    std::uint64_t warmUp = 0;
    std::vector<std::size_t> members;
};

/// For the sweep, lengths are powers of two, so that most variants have the same. None is longer than twice
/// what is measured.
std::vector<Company> companiesOf(const Routing& routing, const std::vector<Pace>& paces, int effort)
{
    constexpr double shortest = 256;
    const auto longest = static_cast<double>(groupSizeAt(effort) * trialBatches);
    std::map<std::uint64_t, std::vector<std::size_t>> byWarmUp;
    for (std::size_t variant = 0; variant < paces.size(); ++variant) {
        const double wanted = std::clamp(paces[variant].warmUp, std::max(shortest, longest / 16), longest);
        const auto whole = static_cast<std::uint64_t>(wanted);
        byWarmUp[routing.needsEvents ? whole : std::bit_ceil(whole)].push_back(variant);
    }
    const std::size_t most =
        routing.needsEvents
            ? 1
            : std::clamp<std::size_t>(mostNodesTogether / routing.order.size(), 1, mostVariantsTogether);
    std::vector<Company> companies;
    for (const auto& [warmUp, members] : byWarmUp) {
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (i % most == 0)
                companies.push_back({warmUp});
            companies.back().members.push_back(members[i]);
        }
    }
    return companies;
}

/// A run that is far too short for its queues to fill says little, however well its batches agree.
void doubtIfCold(Trial& trial, double warmUpNeeded, double warmUp)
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

/// Finite, so that a search can still take differences.
Trial hopelessTrial(const Pace& pace)
{
    constexpr double timesTypical = 1000;
    Trial trial;
    const auto set = [&](Objective objective, double value) {
        PerGroup values;
        values.fill(value);
        trial.set(objective, values, {value, 0});
    };
    set(Objective::Mean, timesTypical * pace.typicalTime);
    set(Objective::Variance, std::pow(timesTypical * pace.typicalTime, 2));
    set(Objective::OnTime, 0);
    return trial;
}

} // namespace

std::vector<Trial> simulatedTrials(const Routing& routing, const std::vector<Shop>& variants, int effort,
                                   std::uint64_t seed, const Control& control)
{
    std::vector<Pace> paces;
    std::vector<std::vector<Tally>> tallies;
    const std::size_t queues = routing.needsEvents ? routing.queues.size() : routing.size();
    for (const Shop& shop : variants) {
        const Pace& pace = paces.emplace_back(paceOf(routing, shop));
        const bool isControlled =
            queues <= mostQueuesControlled && pace.allowsControls(static_cast<double>(groupSizeAt(effort)));
        tallies.emplace_back(
            groupCount, Tally(isControlled ? Tally::Scope::Controlled : Tally::Scope::Plain, routing, pace));
    }
    const std::vector<Company> companies = companiesOf(routing, paces, effort);
    std::vector<std::atomic<bool>> isHopeless(variants.size());
    parallelFor(companies.size() * trialReplications, control, [&](std::size_t task) {
        const Company& company = companies[task / trialReplications];
        const std::size_t replication = task % trialReplications;
        const Draws draws(seed, replication, company.warmUp);
        const RunLength length{company.warmUp, groupSizeAt(effort)};
        std::vector<Stations> together;
        std::vector<std::span<Tally>> batches;
        for (const std::size_t member : company.members) {
            together.push_back(variants[member].stations);
            batches.push_back(std::span(tallies[member]).subspan(replication * trialBatches, trialBatches));
        }
        if (!routing.needsEvents) {
            replicate(QueueNetwork(routing, together), draws, length, batches, control);
            return;
        }
        try {
            replicateByEvents(routing, variants[company.members.front()], draws, length, batches.front(),
                              control);
        } catch (const BacklogGrows&) {
            isHopeless[company.members.front()] = true;
        }
    });
    std::vector<Trial> trials(variants.size());
    for (const Company& company : companies) {
        for (const std::size_t member : company.members) {
            trials[member] =
                isHopeless[member] ? hopelessTrial(paces[member]) : trialOf(paces[member], tallies[member]);
            doubtIfCold(trials[member], paces[member].warmUp, static_cast<double>(company.warmUp));
        }
    }
    return trials;
}

} // namespace dynpert
