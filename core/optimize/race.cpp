#include "core/optimize/race.h"

#include "core/optimize/attainment.h"

#include <cmath>

namespace dynpert {
namespace {

/// The most that go on from the first heat, and the fewest to which later heats are cut.
constexpr std::size_t mostInSecondHeat = 12;
constexpr std::size_t mostInFinal = 3;
/// A figure is sharp when its 95% half-width is this share of the tolerance. Where a certain cost sets one z
/// and an estimate the other, the errors do not cancel, so they must be well within it.
constexpr double sharpShare = 0.4;

/// A difference is clear when it is this many times its 95% half-width. It is looked at after every heat and
/// in several objectives, so one half-width would often be exceeded by chance.
constexpr double clearErrors = 1.5;
/// The share of the tolerance by which an equal's figures may seem worse.
constexpr double equalShare = 0.5;

/// Figures that the truth might as well have: each group's deviation, in both directions, scaled to the
/// standard error of the whole.
std::vector<Figures> replicatesOf(const Trial& trial)
{
    std::vector<Figures> replicates(2 * groupCount, trial.figures);
    for (const Objective objective : timeObjectives) {
        const PerGroup values = trial.groupsOf(objective);
        const Estimate spread = pooled(values);
        for (std::size_t group = 0; group < groupCount; ++group) {
            // Where all groups agree, as when none was ever late, the error still stands.
            const double shift = spread.error > 0 ? (values[group] - spread.value) / std::sqrt(groupCount) *
                                                        (trial.errors[objective] / spread.error)
                                                  : trial.errors[objective] / normalPoint();
            replicates[2 * group][objective] += shift;
            replicates[2 * group + 1][objective] -= shift;
        }
    }
    return replicates;
}

/// The figures that might decide against the leader's `z`, and that some contender does not have to within
/// the tolerance.
std::vector<Objective> blurredObjectives(const std::vector<Contender>& field, double z,
                                         const RaceRules& rules)
{
    std::vector<Objective> blurred;
    std::ranges::copy_if(timeObjectives, std::back_inserter(blurred), [&](Objective objective) {
        return std::ranges::any_of(field, [&](const Contender& each) {
            const Figures& figures = each.trial.figures;
            const double error = each.trial.errors[objective];
            const double room = -shortfall(objective, figures[objective], rules.function.limit(objective, z));
            return room <= error && error > sharpShare * rules.tolerance.at(figures)[objective];
        });
    });
    return blurred;
}

/// The leader, and then those that beat it in any replicate, the most often first.
std::vector<Contender> survivorsOf(std::vector<Contender> field, const ObjectiveFunction& function,
                                   std::size_t most)
{
    const auto leader = std::ranges::min_element(field, [&](const Contender& a, const Contender& b) {
        return function.prefers(a.trial.figures, b.trial.figures);
    });
    std::iter_swap(field.begin(), leader);
    const std::vector<Figures> toBeat = replicatesOf(field.front().trial);
    struct Rank {
        int losses = 0;
        std::size_t place = 0;
    };
    std::vector<Rank> ranks;
    for (std::size_t place = 1; place < field.size(); ++place) {
        const std::vector<Figures> replicates = replicatesOf(field[place].trial);
        int losses = 0;
        for (std::size_t i = 0; i < replicates.size(); ++i)
            losses += function.score(replicates[i]).beats(function.score(toBeat[i])) ? 0 : 1;
        if (losses < std::ssize(replicates))
            ranks.push_back({losses, place});
    }
    std::ranges::stable_sort(ranks, {}, &Rank::losses);
    std::vector<Contender> survivors;
    survivors.push_back(std::move(field.front()));
    for (std::size_t i = 0; i < ranks.size() && survivors.size() < most; ++i)
        survivors.push_back(std::move(field[ranks[i].place]));
    return survivors;
}

/// Whether the field is blurred more by the luck that all share than by their differences from the anchor.
/// One long trial of the anchor then sharpens them all.
bool sharesMostError(const std::vector<Trial>& field, const Trial& anchorNow, const Trial& anchorSharp,
                     const std::vector<Objective>& blurred)
{
    return std::ranges::all_of(field, [&](const Trial& trial) {
        const Figures ofChange = changeBetween(anchorNow, trial).errors;
        return std::ranges::all_of(blurred, [&](Objective objective) {
            return ofChange[objective] < anchorSharp.errors[objective];
        });
    });
}

bool isClearlyWorse(const Trial& trial, const Trial& other, const ObjectiveFunction& function)
{
    const Trial change = changeBetween(other, trial);
    return std::ranges::any_of(timeObjectives, [&](Objective objective) {
        return (function.uses(objective) || objective == Objective::Mean) &&
               senseOf(objective) * change.figures[objective] > clearErrors * change.errors[objective];
    });
}

} // namespace

Trial anchored(const Trial& trial, const Trial& holderNow, const Trial& holderSharp)
{
    const Trial change = changeBetween(holderNow, trial);
    Trial result = trial;
    for (const Objective objective : timeObjectives) {
        const double error = std::hypot(change.errors[objective], holderSharp.errors[objective]);
        // Far from the holder, its luck says nothing.
        if (error >= trial.errors[objective] && change.errors[objective] > 0)
            continue;
        PerGroup values = change.groupsOf(objective);
        std::ranges::transform(values, holderSharp.groupsOf(objective), values.begin(), std::plus());
        result.set(objective, values, {holderSharp.figures[objective] + change.figures[objective], error});
    }
    return result;
}

RaceResult race(Forecaster& forecaster, const Contender& holder, std::vector<Allocation> challengers,
                const RaceRules& rules, const Control& control)
{
    std::vector<Allocation> entrants = std::move(challengers);
    entrants.insert(entrants.begin(), holder.allocation);
    std::size_t most = mostInSecondHeat;
    Contender anchor = holder;
    for (int effort = rules.firstEffort;;) {
        const std::vector<Trial> trials = forecaster.trials(entrants, effort, control);
        std::vector<Contender> field;
        for (std::size_t i = 0; i < entrants.size(); ++i)
            field.push_back({entrants[i], trials[i], effort});
        if (effort < anchor.effort) {
            const Trial anchorNow = forecaster.trials({anchor.allocation}, effort, control).front();
            for (Contender& each : field)
                each.trial = anchored(each.trial, anchorNow, anchor.trial);
        }
        field = survivorsOf(std::move(field), rules.function, most);

        const double z = rules.function.score(field.front().trial.figures).z;
        const std::vector<Objective> blurred = blurredObjectives(field, z, rules);
        const bool isDecided = field.size() == 1 || blurred.empty();
        if (isDecided || effort >= rules.lastEffort) {
            field.front().effort = std::max(effort, anchor.effort);
            return {std::move(field.front()), isDecided};
        }
        const bool mayAnchor = !forecaster.trialsShareWork();
        if (mayAnchor && anchor.effort <= effort)
            anchor = field.front();

        entrants.clear();
        for (Contender& each : field)
            entrants.push_back(std::move(each.allocation));
        if (mayAnchor && anchor.effort < rules.lastEffort &&
            sharesMostError(forecaster.trials(entrants, effort, control),
                            forecaster.trials({anchor.allocation}, effort, control).front(), anchor.trial,
                            blurred)) {
            anchor.trial = forecaster.trials({anchor.allocation}, ++anchor.effort, control).front();
        } else {
            ++effort;
            most = std::max(mostInFinal, most / 2);
        }
    }
}

Contender firstOfEquals(Forecaster& forecaster, const Contender& winner, std::vector<Allocation> rivals,
                        const RaceRules& rules, const Control& control)
{
    const Figures& figures = winner.trial.figures;
    const Score toMatch = rules.function.score(worsened(figures, rules.tolerance.at(figures), equalShare));
    std::size_t most = mostInSecondHeat;
    for (int effort = rules.firstEffort; effort <= winner.effort && !rivals.empty(); ++effort) {
        rivals.resize(std::min(most, rivals.size()));
        most = std::max(mostInFinal, most / 2);
        rivals.push_back(winner.allocation);
        const std::vector<Trial> trials = forecaster.trials(rivals, effort, control);
        std::vector<Allocation> equals;
        for (std::size_t i = 0; i + 1 < rivals.size(); ++i) {
            if (isClearlyWorse(trials[i], trials.back(), rules.function))
                continue;
            equals.push_back(rivals[i]);
            const Trial trial = anchored(trials[i], trials.back(), winner.trial);
            const Score score = rules.function.score(trial.figures);
            if (effort == winner.effort && score.violation == 0 && score.z <= toMatch.z)
                return {rivals[i], trial, effort};
        }
        rivals = std::move(equals);
    }
    return winner;
}

} // namespace dynpert
