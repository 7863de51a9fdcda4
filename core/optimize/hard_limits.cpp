#include "core/optimize/hard_limits.h"

#include "core/optimize/attainment.h"
#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// A limit that lies within this share of the tolerance of a figure is too close to tell.
constexpr double finestError = 0.125;

Message limitName(Objective objective)
{
    switch (objective) {
    case Objective::Cost:
        return Message::tr("The hard limit on the cost");
    case Objective::Mean:
        return Message::tr("The hard limit on the mean time");
    case Objective::Variance:
        return Message::tr("The hard limit on the variance");
    case Objective::OnTime:
        return Message::tr("The hard limit on the on-time probability");
    case Objective::Change:
        break;
    }
    return Message::tr("The hard limit on the change cost");
}

Mend giveWeight(Objective objective)
{
    return {Message::tr("Give the goal a weight"), [objective](Project& project) {
                double least = 1;
                for (const std::optional<Goal>& goal : project.goals.values)
                    least = goal && goal->weight > 0 ? std::min(least, goal->weight) : least;
                if (project.goals[objective])
                    project.goals[objective]->weight = least;
            }};
}

Message causeOf(Exhaustion exhaustion)
{
    switch (exhaustion) {
    case Exhaustion::Proven:
        return Message::tr("no allocation keeps %1 along with the other constraints. The closest found has "
                           "%2. Loosen the limit, or give the goal a weight.");
    case Exhaustion::Searched:
        return Message::tr("no allocation was found that keeps %1 along with the other constraints. The "
                           "closest has %2. Loosen the limit, or give the goal a weight.");
    case Exhaustion::OutOfTime:
        break;
    }
    return Message::tr("the time ran out before an allocation was found that surely keeps %1. The closest "
                       "has %2. Allow more time, loosen the limit, or give the goal a weight.");
}

/// The half-widths that would tell whether the limits are kept; all 0 where that is told, or cannot be.
Figures errorsToDecide(const Forecast& forecast, const LimitCheck& check)
{
    const Figures tolerance = check.tolerance.at(forecast.figures);
    Figures widest;
    for (const Objective objective : timeObjectives) {
        const std::optional<double>& limit = check.function.hard[objective];
        if (!limit)
            continue;
        const double miss = shortfall(objective, forecast.figures[objective], *limit);
        const double error = forecast.errors[objective];
        if (miss > error || (objective == Objective::OnTime && *limit >= 1))
            return {};
        const double finest = finestError * tolerance[objective];
        if (-miss < error && error > finest)
            widest[objective] = std::max(finest, std::min(error / 2, -miss));
    }
    return widest;
}

} // namespace

Forecast forecastForLimits(Forecaster& forecaster, const Allocation& allocation, const LimitCheck& check,
                           const std::function<void(Forecast)>& onPreview)
{
    std::optional<Forecast> latest;
    ForecastRequest request{.attempt = static_cast<std::uint64_t>(check.attempt)};
    // A longer run starts again from few projects, and what is shown must only get sharper.
    const auto take = [&](const Forecast& forecast) {
        if (latest && forecast.isEstimated() && forecast.projects <= latest->projects)
            return false;
        latest = forecast;
        return true;
    };
    request.onPreview = [&](Forecast forecast) {
        if (take(forecast) && onPreview)
            onPreview(std::move(forecast));
    };
    try {
        while (take(forecaster.forecast(allocation, request, check.control))) {
            request.widestErrors = errorsToDecide(*latest, check);
            if (request.widestErrors == Figures())
                break;
        }
    } catch (const TimeIsUp&) {
        Control untimed = check.control;
        untimed.cutOff.reset();
        if (!latest)
            latest = forecaster.forecast(allocation, {.isRough = true, .attempt = request.attempt}, untimed);
        if (latest->isEstimated())
            latest->warnings.push_back(
                {Severity::Warning,
                 Message::tr("The time limit left these figures less precise than usual.")});
    }
    return std::move(*latest);
}

Refusal missedLimits(const ObjectiveFunction& function, const Figures& closest, const Figures& errors,
                     Exhaustion exhaustion)
{
    Problems problems;
    for (const Objective objective : allObjectives) {
        const std::optional<double>& limit = function.hard[objective];
        const double error = errors[objective];
        const double miss = limit ? shortfall(objective, closest[objective], *limit) : 0;
        if (!limit || miss + error <= hardLimitSlack(*limit))
            continue;
        const Message cause =
            miss > 0 || exhaustion == Exhaustion::OutOfTime
                ? causeOf(exhaustion)
                : Message::tr("no allocation was found that surely keeps %1. The closest has %2 ± %3. Loosen "
                              "the limit a little, or give the goal a weight.");
        const double shown =
            error > 0 ? roundedAt(closest[objective], magnitudeOf(error) - 1) : closest[objective];
        problems.push_back({Severity::NoAnswer,
                            cause.arg(*limit).arg(shown).arg(toDigits(error, 2)).at(limitName(objective)),
                            Field::Goal,
                            {},
                            giveWeight(objective)});
    }
    return Refusal(std::move(problems));
}

} // namespace dynpert
