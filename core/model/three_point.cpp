#include "core/model/three_point.h"

#include "core/model/problem.h"
#include "core/model/response.h"
#include "core/support/rounding.h"

#include <charconv>
#include <cmath>

namespace dynpert {
namespace {

std::string meanFormula(const ThreePoint& estimate)
{
    return '(' + roundTripNumber(estimate.optimistic) + " + 4*" + roundTripNumber(estimate.likely) + " + " +
           roundTripNumber(estimate.pessimistic) + ")/6";
}

/// The allocation and the mean time at it, where that time is a usable formula in x.
std::optional<std::pair<double, double>> pointOnCurve(const Project& project, Activity activity)
{
    activity.terms.cost = "0";
    activity.byKind.clear();
    try {
        const AllocationResponse response(project, activity);
        const double x = response.current();
        const double time = response.station(x).meanTime;
        if (project.mode == Mode::Speed && response.timeUsesX() && time > 0 && std::isfinite(time))
            return std::pair(x, time);
        return std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// The text " * (meanTime)/now": a factor that varies with x as `meanTime` does, and is 1 at the current x,
/// where `meanTime` is `now`. A factor from an earlier estimate is used again, so that the formula does not
/// grow.
std::string shapeFactor(const std::string& meanTime, double now)
{
    constexpr int digits = 12; // enough for writtenDigitsTolerance
    const std::optional<ThreePoint> earlier = estimateIn(meanTime);
    if (earlier && std::abs(earlier->mean() - now) <= writtenDigitsTolerance * now)
        return meanTime.substr(meanFormula(*earlier).size());
    return " * (" + meanTime + ")/" + plainNumber(now, digits);
}

} // namespace

bool ThreePoint::isValid() const
{
    return optimistic >= 0 && optimistic <= likely && likely <= pessimistic && std::isfinite(pessimistic);
}

double ThreePoint::mean() const
{
    return (optimistic + 4 * likely + pessimistic) / 6;
}

double ThreePoint::cv() const
{
    return pessimistic > 0 ? (pessimistic - optimistic) / 6 / mean() : 0;
}

void applyEstimate(const Project& project, Activity& activity, const ThreePoint& estimate)
{
    std::string meanTime = meanFormula(estimate);
    if (const auto point = pointOnCurve(project, activity); point && estimate.mean() > 0) {
        meanTime += shapeFactor(activity.terms.meanTime, point->second);
        // An allocation that is not written down is the least stable one, and would move with the mean time.
        activity.terms.allocation = point->first;
    }
    activity.terms.meanTime = meanTime;
    constexpr int cvDigits = 4;
    activity.cv = toDigits(estimate.cv(), cvDigits);
}

std::optional<ThreePoint> estimateIn(std::string_view meanTime)
{
    ThreePoint estimate;
    std::string_view rest = meanTime;
    const auto read = [&](std::string_view lead, double& value) {
        if (!rest.starts_with(lead))
            return false;
        rest.remove_prefix(std::from_chars(rest.begin() + lead.size(), rest.end(), value).ptr - rest.begin());
        return true;
    };
    const bool found = read("(", estimate.optimistic) && read(" + 4*", estimate.likely) &&
                       read(" + ", estimate.pessimistic) && meanTime.starts_with(meanFormula(estimate));
    if (!found || !estimate.isValid())
        return std::nullopt;
    rest.remove_prefix(std::string_view(")/6").size());
    // Only a shapeFactor() may follow.
    return rest.empty() || rest.starts_with(" * (") ? std::optional(estimate) : std::nullopt;
}

} // namespace dynpert
