#include "core/simulate/simulated_trials.h"

#include "core/simulate/replication.h"
#include "core/simulate/summary.h"
#include "core/support/parallel.h"

#include <bit>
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
constexpr std::size_t mostActivitiesControlled = 16;

/// Variants with one length of warm-up.
struct Company {
    std::uint64_t warmUp = 0;
    std::vector<std::size_t> members;
};

/// Lengths are powers of two, so that most variants have the same. None is longer than twice what is
/// measured.
std::vector<Company> companiesOf(const Routing& routing, const std::vector<Stations>& variants, int effort)
{
    constexpr double shortest = 256;
    const auto longest = static_cast<double>(groupSizeAt(effort) * trialBatches);
    std::map<std::uint64_t, std::vector<std::size_t>> byWarmUp;
    for (std::size_t variant = 0; variant < variants.size(); ++variant) {
        const double wanted =
            std::clamp(warmUpProjects(routing, variants[variant]), std::max(shortest, longest / 16), longest);
        byWarmUp[std::bit_ceil(static_cast<std::uint64_t>(wanted))].push_back(variant);
    }
    const std::size_t most =
        std::clamp<std::size_t>(mostNodesTogether / routing.order.size(), 1, mostVariantsTogether);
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

} // namespace

std::vector<Trial> simulatedTrials(const Routing& routing, const std::vector<Stations>& variants, int effort,
                                   std::uint64_t seed, const Control& control)
{
    std::vector<std::vector<Tally>> tallies;
    tallies.reserve(variants.size());
    for (const Stations& stations : variants) {
        const bool isControlled = stations.size() <= mostActivitiesControlled &&
                                  allowsControls(stations, static_cast<double>(groupSizeAt(effort)));
        tallies.emplace_back(groupCount, Tally(isControlled ? Tally::Scope::Controlled : Tally::Scope::Plain,
                                               stations.size(), typicalTime(routing, stations)));
    }

    const std::vector<Company> companies = companiesOf(routing, variants, effort);
    parallelFor(companies.size() * trialReplications, control, [&](std::size_t task) {
        const Company& company = companies[task / trialReplications];
        const std::size_t replication = task % trialReplications;
        std::vector<Stations> together;
        std::vector<std::span<Tally>> batches;
        for (const std::size_t member : company.members) {
            together.push_back(variants[member]);
            batches.push_back(std::span(tallies[member]).subspan(replication * trialBatches, trialBatches));
        }
        replicate(QueueNetwork(routing, together), Draws(seed, replication, company.warmUp),
                  {company.warmUp, groupSizeAt(effort)}, batches, control);
    });

    std::vector<Trial> trials(variants.size());
    for (const Company& company : companies) {
        for (const std::size_t member : company.members) {
            trials[member] = trialOf(variants[member], tallies[member]);
            doubtIfCold(trials[member], warmUpProjects(routing, variants[member]),
                        static_cast<double>(company.warmUp));
        }
    }
    return trials;
}

} // namespace dynpert
