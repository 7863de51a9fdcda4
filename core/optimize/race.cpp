#include "core/optimize/race.h"

#include <cmath>

namespace dynpert {
namespace {

/// The most contenders that survive the first effort. Each further effort halves that, down to the second.
constexpr std::size_t mostSurvivorsAtFirst = 12;
constexpr std::size_t mostSurvivorsAtLast = 3;

/// A figure is precise enough when its 95% half-width is this share of the tolerance. Where an exact cost
/// sets one contender's z and an estimate the other's, the errors do not cancel, so they must be well within
/// it.
constexpr double preciseShareOfTolerance = 0.4;
/// A difference is significant when it is this many times its 95% half-width. It is tested after every effort
/// and in several objectives, so chance alone would often exceed one half-width.
constexpr double significantHalfWidths = 1.5;
/// The share of the tolerance by which the figures of an allocation may seem worse than those of its equal.
constexpr double equalShareOfTolerance = 0.5;

std::size_t halvedSurvivors(std::size_t mostSurvivors)
{
    return std::max(mostSurvivorsAtLast, mostSurvivors / 2);
}

/// Plausible values of the true figures, two for each group: the group's deviation from the mean, scaled to
/// the standard error of the whole trial, is added and subtracted. Replicates with the same index come from
/// the same projects in every trial of one effort.
std::vector<Figures> replicatesOf(const Trial& trial)
{
    std::vector<Figures> replicates(2 * groupCount, trial.figures);
    for (const Objective objective : timeObjectives) {
        const PerGroup values = trial.groupsOf(objective);
        const Estimate mean = meanOfGroups(values);
        const double error = trial.errors[objective];
        for (std::size_t group = 0; group < groupCount; ++group) {
            // Where all groups agree, as when no project was late, the trial still has its standard error.
            double deviation = error / normalCriticalValue();
            if (mean.error > 0)
                deviation = (values[group] - mean.value) / std::sqrt(groupCount) * (error / mean.error);
            replicates[2 * group][objective] += deviation;
            replicates[2 * group + 1][objective] -= deviation;
        }
    }
    return replicates;
}

/// The objectives that need a longer run: some contender's figure is not precise enough, and within its error
/// it may miss what the leader's z allows. The leader is the first of `contenders`.
std::vector<Objective> impreciseObjectives(const std::vector<Contender>& contenders,
                                           const RaceOptions& options)
{
    const double leaderZ = options.function.score(contenders.front().trial.figures).z;
    std::vector<Objective> imprecise;
    for (const Objective objective : timeObjectives) {
        const double worstAllowed = options.function.worstAllowed(objective, leaderZ);
        const auto needsLongerRun = [&](const Contender& contender) {
            const Figures& figures = contender.trial.figures;
            const double error = contender.trial.errors[objective];
            const double slack = -shortfall(objective, figures[objective], worstAllowed);
            return slack <= error &&
                   error > preciseShareOfTolerance * options.tolerance.at(figures)[objective];
        };
        if (std::ranges::any_of(contenders, needsLongerRun))
            imprecise.push_back(objective);
    }
    return imprecise;
}

/// The leader, and then the contenders that beat it in any replicate, by how often they do.
std::vector<Contender> survivorsOf(std::vector<Contender> contenders, const ObjectiveFunction& function,
                                   std::size_t mostSurvivors)
{
    const auto leader = std::ranges::min_element(contenders, [&](const Contender& a, const Contender& b) {
        return function.prefers(a.trial.figures, b.trial.figures);
    });
    std::iter_swap(contenders.begin(), leader);
    const std::vector<Figures> leaderReplicates = replicatesOf(contenders.front().trial);

    std::vector<int> wins(contenders.size());
    std::vector<std::size_t> hopefuls;
    for (std::size_t index = 1; index < contenders.size(); ++index) {
        const std::vector<Figures> replicates = replicatesOf(contenders[index].trial);
        for (std::size_t i = 0; i < replicates.size(); ++i) {
            if (function.score(replicates[i]).beats(function.score(leaderReplicates[i])))
                ++wins[index];
        }
        if (wins[index] > 0)
            hopefuls.push_back(index);
    }
    std::ranges::stable_sort(hopefuls, std::greater(), [&](std::size_t index) { return wins[index]; });

    std::vector<Contender> survivors;
    survivors.push_back(std::move(contenders.front()));
    for (std::size_t i = 0; i < hopefuls.size() && survivors.size() < mostSurvivors; ++i)
        survivors.push_back(std::move(contenders[hopefuls[i]]));
    return survivors;
}

/// The entrants with their trials at `effort`, corrected by the reference where that has had a longer run.
std::vector<Contender> contendersAt(int effort, const std::vector<Allocation>& entrants,
                                    const Contender& reference, Forecaster& forecaster,
                                    const Control& control)
{
    const std::vector<Trial> trials = forecaster.trials(entrants, effort, control);
    std::vector<Contender> contenders;
    for (std::size_t i = 0; i < entrants.size(); ++i)
        contenders.push_back({entrants[i], trials[i], effort});
    if (effort < reference.effort) {
        const Trial onSameProjects = forecaster.trials({reference.allocation}, effort, control).front();
        for (Contender& contender : contenders)
            contender.trial = correctedByReference(contender.trial, onSameProjects, reference.trial);
    }
    return contenders;
}

/// Whether each entrant's difference from the reference is more precise at `effort` than the reference's own
/// figures are. A longer run of the reference alone then makes all of them more precise.
bool referenceHasMostError(int effort, const std::vector<Allocation>& entrants, const Contender& reference,
                           const std::vector<Objective>& objectives, Forecaster& forecaster,
                           const Control& control)
{
    const Trial onSameProjects = forecaster.trials({reference.allocation}, effort, control).front();
    return std::ranges::all_of(forecaster.trials(entrants, effort, control), [&](const Trial& trial) {
        const Figures differenceErrors = changeBetween(onSameProjects, trial).errors;
        return std::ranges::all_of(objectives, [&](Objective objective) {
            return differenceErrors[objective] < reference.trial.errors[objective];
        });
    });
}

/// The mean counts even where it has no goal, since it breaks ties.
bool isSignificantlyWorse(const Trial& trial, const Trial& other, const ObjectiveFunction& function)
{
    const Trial change = changeBetween(other, trial);
    return std::ranges::any_of(timeObjectives, [&](Objective objective) {
        const bool counts = function.uses(objective) || objective == Objective::Mean;
        const double worsening = senseOf(objective) * change.figures[objective];
        return counts && worsening > significantHalfWidths * change.errors[objective];
    });
}

} // namespace

Trial correctedByReference(const Trial& trial, const Trial& referenceOnSameProjects,
                           const Trial& referenceInLongRun)
{
    const Trial difference = changeBetween(referenceOnSameProjects, trial);
    Trial corrected = trial;
    for (const Objective objective : timeObjectives) {
        const double error = std::hypot(difference.errors[objective], referenceInLongRun.errors[objective]);
        // An allocation that is far from the reference shares too little of its noise.
        if (error >= trial.errors[objective] && difference.errors[objective] > 0)
            continue;
        PerGroup values = difference.groupsOf(objective);
        std::ranges::transform(values, referenceInLongRun.groupsOf(objective), values.begin(), std::plus());
        corrected.set(objective, values,
                      {referenceInLongRun.figures[objective] + difference.figures[objective], error});
    }
    return corrected;
}

RaceResult race(Forecaster& forecaster, const Contender& incumbent, std::vector<Allocation> challengers,
                const RaceOptions& options, const Control& control)
{
    std::vector<Allocation> entrants = std::move(challengers);
    entrants.insert(entrants.begin(), incumbent.allocation);
    std::size_t mostSurvivors = mostSurvivorsAtFirst;
    Contender reference = incumbent;
    int effort = options.firstEffort;
    while (true) {
        std::vector<Contender> survivors = survivorsOf(
            contendersAt(effort, entrants, reference, forecaster, control), options.function, mostSurvivors);
        Contender& leader = survivors.front();

        const std::vector<Objective> imprecise = impreciseObjectives(survivors, options);
        const bool isDecided = survivors.size() == 1 || imprecise.empty();
        if (isDecided || effort >= options.lastEffort) {
            leader.effort = std::max(effort, reference.effort);
            return {std::move(leader), isDecided};
        }
        // Where trials share their work, running one alone saves little.
        const bool mayRunReferenceAlone = !forecaster.trialsShareWork();
        if (mayRunReferenceAlone && reference.effort <= effort)
            reference = leader;

        entrants.clear();
        for (Contender& survivor : survivors)
            entrants.push_back(std::move(survivor.allocation));
        if (mayRunReferenceAlone && reference.effort < options.lastEffort &&
            referenceHasMostError(effort, entrants, reference, imprecise, forecaster, control)) {
            ++reference.effort;
            reference.trial = forecaster.trials({reference.allocation}, reference.effort, control).front();
        } else {
            ++effort;
            mostSurvivors = halvedSurvivors(mostSurvivors);
        }
    }
}

Contender firstOfEquals(Forecaster& forecaster, const Contender& winner, std::vector<Allocation> rivals,
                        const RaceOptions& options, const Control& control)
{
    const Figures& figures = winner.trial.figures;
    const double zToMatch =
        options.function.score(worsenedBy(figures, options.tolerance.at(figures), equalShareOfTolerance)).z;
    std::size_t mostSurvivors = mostSurvivorsAtFirst;
    for (int effort = options.firstEffort; effort <= winner.effort && !rivals.empty(); ++effort) {
        rivals.resize(std::min(mostSurvivors, rivals.size()));
        mostSurvivors = halvedSurvivors(mostSurvivors);
        std::vector<Allocation> entrants = rivals;
        entrants.push_back(winner.allocation);
        const std::vector<Trial> trials = forecaster.trials(entrants, effort, control);
        const Trial& winnerOnSameProjects = trials.back();
        std::vector<Allocation> survivors;
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            if (isSignificantlyWorse(trials[i], winnerOnSameProjects, options.function))
                continue;
            survivors.push_back(rivals[i]);
            const Trial trial = correctedByReference(trials[i], winnerOnSameProjects, winner.trial);
            const Score score = options.function.score(trial.figures);
            if (effort == winner.effort && score.keepsLimits() && score.z <= zToMatch)
                return {rivals[i], trial, effort};
        }
        rivals = std::move(survivors);
    }
    return winner;
}

} // namespace dynpert
