#include "core/chain/approximations.h"

#include "core/chain/sojourn.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

/// The largest difference between two CDFs, on a grid of times that grow by about 1% from point to point.
double largestDistance(const Sojourn& a, const Sojourn& b)
{
    constexpr double pointsPerFactorOfE = 100;
    // Outside these multiples of the phases' means, both CDFs are too near 0 or 1 to differ by much.
    constexpr double belowShortestPhase = 100;
    constexpr double beyondLongestPhase = 20;
    const double first = std::min(a.first, b.first) / belowShortestPhase;
    const double last = beyondLongestPhase * std::max({a.first, a.second, b.first, b.second});
    const int points = static_cast<int>(pointsPerFactorOfE * std::log(last / first));
    double largest = 0;
    for (int i = 0; i <= points; ++i) {
        const double t = first * std::exp(i / pointsPerFactorOfE);
        largest = std::max(largest, std::abs(a.cdf(t) - b.cdf(t)));
    }
    return largest;
}

} // namespace

LawComparison compareLaws(const Station& station)
{
    const Sojourn exact = sojourn(station, StationModel::Exact);
    const Sojourn twoPhase = sojourn(station, StationModel::TwoPhase);
    const double m = station.servers;
    const double load = station.load();
    const auto meanSojourn = [&](double chanceOfWaiting) {
        return station.meanTime * (1 + chanceOfWaiting / (m * (1 - load)));
    };
    const double beta = (1 - load) * std::sqrt(m);
    const double normalCdf = std::erfc(-beta / std::numbers::sqrt2) / 2;
    return {.exact = exact.mean(),
            .twoPhase = twoPhase.mean(),
            .sakasegawa = meanSojourn(std::pow(load, std::sqrt(2 * (m + 1)) - 1)),
            .halfinWhitt = meanSojourn(
                1 / (1 + std::sqrt(2 * std::numbers::pi) * beta * normalCdf * std::exp(beta * beta / 2))),
            .largestDifference = largestDistance(exact, twoPhase)};
}

} // namespace dynpert
