#include "core/chain/approximations.h"

#include "core/chain/sojourn.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynpert {
namespace {

/// On times that grow by 1%, from far below the shortest phase to far beyond the longest.
double largestDistance(const Sojourn& a, const Sojourn& b)
{
    const double first = std::min(a.first, b.first) / 100;
    const int points =
        static_cast<int>(100 * std::log(20 * std::max({a.first, a.second, b.first, b.second}) / first));
    double largest = 0;
    for (int i = 0; i <= points; ++i) {
        const double t = first * std::exp(i / 100.0);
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
    const auto meanWhenWaiting = [&](double share) {
        return station.meanTime * (1 + share / (m * (1 - load)));
    };
    const double beta = (1 - load) * std::sqrt(m);
    const double normalCdf = std::erfc(-beta / std::numbers::sqrt2) / 2;
    return {.exact = exact.mean(),
            .twoPhase = twoPhase.mean(),
            .sakasegawa = meanWhenWaiting(std::pow(load, std::sqrt(2 * (m + 1)) - 1)),
            .halfinWhitt = meanWhenWaiting(
                1 / (1 + std::sqrt(2 * std::numbers::pi) * beta * normalCdf * std::exp(beta * beta / 2))),
            .largestDifference = largestDistance(exact, twoPhase)};
}

} // namespace dynpert
