#include "core/optimize/hard_limits.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert {
namespace {

/// No run is asked for a half-width below this share of the tolerance. A limit that lies closer to the figure
/// is too close to tell.
constexpr double finestShareOfTolerance = 0.125;
/// The significant digits of an error in a message. Its figure is rounded at the same place.
constexpr int errorDigitsInRefusal = 2;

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

/// The goal gets the least weight that any goal has, so that it stays among the most important.
Mend giveWeight(Objective objective)
{
    return {Message::tr("Give the goal a weight"), [objective](Project& project) {
                double least = 1;
                for (const std::optional<Goal>& goal : project.goals.values) {
                    if (goal && goal->weight > 0)
                        least = std::min(least, goal->weight);
                }
                if (project.goals[objective])
                    project.goals[objective]->weight = least;
            }};
}

/// `seemsKept` says that the closest figure keeps the limit, but by less than its error.
Message missedLimitMessage(SearchEnding ending, bool seemsKept)
{
    if (seemsKept && ending != SearchEnding::OutOfTime)
        return Message::tr("no allocation was found that surely keeps %1. The closest has %2 ± %3. Loosen "
                           "the limit a little, or give the goal a weight.");
    switch (ending) {
    case SearchEnding::WithProof:
        return Message::tr("no allocation keeps %1 along with the other constraints. The closest found has "
                           "%2. Loosen the limit, or give the goal a weight.");
    case SearchEnding::WithoutProof:
        return Message::tr("no allocation was found that keeps %1 along with the other constraints. The "
                           "closest has %2. Loosen the limit, or give the goal a weight.");
    case SearchEnding::OutOfTime:
        break;
    }
    return Message::tr("the time ran out before an allocation was found that surely keeps %1. The closest "
                       "has %2. Allow more time, loosen the limit, or give the goal a weight.");
}

/// The half-widths that the next run needs to tell whether the limits are kept. All are 0 where no further
/// run is needed, or none would help.
Figures errorsToDecide(const Forecast& forecast, const LimitCheck& check)
{
    const Figures tolerance = check.tolerance.at(forecast.figures);
    Figures widest;
    for (const Objective objective : timeObjectives) {
        const std::optional<double>& limit = check.function.hardLimits[objective];
        if (!limit)
            continue;
        const double miss = shortfall(objective, forecast.figures[objective], *limit);
        const double error = forecast.errors[objective];
        const bool isSurelyBroken = miss > error;
        const bool needsCertainty = objective == Objective::OnTime && *limit >= 1;
        if (isSurelyBroken || needsCertainty)
            return {};
        const double slack = -miss;
        const double finest = finestShareOfTolerance * tolerance[objective];
        if (slack < error && error > finest)
            widest[objective] = std::max(finest, std::min(error / 2, slack));
    }
    return widest;
}

} // namespace

Forecast forecastForLimits(Forecaster& forecaster, const Allocation& allocation, const LimitCheck& check,
                           const std::function<void(Forecast)>& onPreview)
{
    std::optional<Forecast> latest;
    ForecastRequest request{.attempt = static_cast<std::uint64_t>(check.attempt)};
    // A longer run starts again from few projects, but what is shown must only get more precise.
    const auto isMorePrecise = [&](const Forecast& forecast) {
        return !latest || !forecast.isEstimated() || forecast.projects > latest->projects;
    };
    request.onPreview = [&](Forecast forecast) {
        if (!isMorePrecise(forecast))
            return;
        latest = forecast;
        if (onPreview)
            onPreview(std::move(forecast));
    };
    try {
        do {
            Forecast forecast = forecaster.forecast(allocation, request, check.control);
            if (!isMorePrecise(forecast))
                break;
            latest = std::move(forecast);
            request.widestErrors = errorsToDecide(*latest, check);
        } while (request.widestErrors != Figures());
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
                     SearchEnding ending)
{
    Problems problems;
    for (const Objective objective : allObjectives) {
        const std::optional<double>& limit = function.hardLimits[objective];
        if (!limit)
            continue;
        const double error = errors[objective];
        const double miss = shortfall(objective, closest[objective], *limit);
        if (miss + error <= hardLimitSlack(*limit))
            continue;
        double shown = closest[objective];
        if (error > 0)
            shown = roundedAt(shown, magnitudeOf(error) - (errorDigitsInRefusal - 1));
        const Message message = missedLimitMessage(ending, miss <= 0)
                                    .arg(*limit)
                                    .arg(shown)
                                    .arg(toDigits(error, errorDigitsInRefusal));
        problems.push_back(
            {Severity::NoAnswer, message.at(limitName(objective)), Field::Goal, {}, giveWeight(objective)});
    }
    return Refusal(std::move(problems));
}

} // namespace dynpert
