#include "core/insight/marginals.h"

#include "core/chain/sampled_changes.h"
#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The chain is solved for each activity up to this many activities, and this many states in all.
constexpr std::size_t mostActivitiesSolved = 64;
constexpr std::size_t mostStatesSolved = 1'000'000;

Effect::Kind kindOfMove(const Response& response, double x)
{
    const Station station = response.station(x);
    if (response.isMilestone() || x <= 0 || !std::isfinite(station.meanTime) || station.meanTime <= 0 ||
        !std::isfinite(response.cost(x)))
        return Effect::Kind::Impossible;
    if (station.isOverloaded())
        return Effect::Kind::Overloads;
    const Range bounds = response.bounds();
    return x < bounds.low || x > bounds.high ? Effect::Kind::OutOfBounds : Effect::Kind::Possible;
}

struct UnitMove {
    std::size_t activity = 0;
    double x = 0;
    Effect* effect = nullptr;
};

void solveEach(const Model& model, const Forecast& base, const std::vector<UnitMove>& moves,
               const ForecastOptions& options, const Control& control)
{
    for (std::size_t number = 0; number < moves.size(); ++number) {
        control.report(static_cast<double>(number) / static_cast<double>(moves.size()));
        Allocation allocation = base.allocation;
        allocation[moves[number].activity] = moves[number].x;
        const Figures figures = evaluate(model, allocation, options, control.silent()).figures;
        for (const Objective objective : allObjectives)
            moves[number].effect->change[objective] = figures[objective] - base.figures[objective];
    }
}

/// Returns the size of the sample.
std::size_t sampleAll(const Model& model, const Allocation& allocation, const std::vector<UnitMove>& moves,
                      std::uint64_t seed, const Control& control)
{
    const StationModel law = model.project().stationModel;
    std::vector<Replacement> replacements;
    replacements.reserve(moves.size());
    for (const UnitMove& move : moves)
        replacements.push_back({move.activity, sojourn(model.response(move.activity).station(move.x), law)});
    const SampledChanges sampled =
        sampleChanges(model.predecessors(), sojourns(model.stations(allocation), law), replacements,
                      model.project().deadline, seed, control);
    for (std::size_t number = 0; number < moves.size(); ++number) {
        const auto [activity, x, effect] = moves[number];
        const Response& response = model.response(activity);
        effect->change = sampled.changes[number];
        effect->errors = sampled.errors[number];
        effect->change[Objective::Cost] = response.cost(x) - response.cost(allocation[activity]);
        effect->change[Objective::Change] =
            model.changeCost(activity, x) - model.changeCost(activity, allocation[activity]);
    }
    return sampled.samples;
}

} // namespace

Marginals marginals(const Model& model, const Allocation& allocation, ForecastOptions options,
                    const Control& control)
{
    refuseErrors(allocationProblems(model, allocation));
    Marginals result{.more = std::vector<Effect>(model.size()), .less = std::vector<Effect>(model.size())};
    std::vector<UnitMove> moves;
    for (std::size_t activity = 0; activity < model.size(); ++activity) {
        for (const UnitMove move : {UnitMove{activity, allocation[activity] + 1, &result.more[activity]},
                                    UnitMove{activity, allocation[activity] - 1, &result.less[activity]}}) {
            move.effect->kind = kindOfMove(model.response(activity), move.x);
            if (move.effect->hasFigures())
                moves.push_back(move);
        }
    }

    options.euler.reset();
    const bool mustSolve = options.method == Method::Exact;
    if (mustSolve || (!options.method && model.size() <= mostActivitiesSolved)) {
        const Forecast base = evaluate(model, allocation, options, control.silent());
        if (mustSolve || (base.method == Method::Exact && base.states * moves.size() <= mostStatesSolved)) {
            options.method = Method::Exact;
            solveEach(model, base, moves, options, control);
            return result;
        }
    }
    result.method = Method::Sampled;
    result.samples = sampleAll(model, allocation, moves, options.seed, control);
    return result;
}

std::vector<std::size_t> ranked(const std::vector<Effect>& effects, Objective objective)
{
    std::vector<std::size_t> activities;
    for (std::size_t activity = 0; activity < effects.size(); ++activity) {
        if (effects[activity].hasFigures())
            activities.push_back(activity);
    }
    std::ranges::stable_sort(activities, std::greater(), [&](std::size_t activity) {
        return std::abs(effects[activity].change[objective]);
    });
    return activities;
}

} // namespace dynpert
