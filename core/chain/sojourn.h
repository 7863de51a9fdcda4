#pragma once

#include "core/model/station.h"

namespace dynpert {

/// The law of a project's time at a station, waiting and in work: an exponential phase, then with
/// probability `onward` a second one. Times are the phases' means, the inverses of their rates.
struct Sojourn {
    int phases = 0; ///< 0 at a milestone
    double first = 0;
    double onward = 0;
    double second = 0;

    double mean() const { return first + onward * second; }
    double variance() const { return first * first + onward * (2 - onward) * second * second; }
    double cdf(double t) const;
    double density(double t) const;
    bool operator==(const Sojourn&) const = default;
};

/// The number of phases that sojourn() gives. It is defined for an overloaded station too.
int phaseCount(const Station& station);

/// (1), (2), and for several servers or (3). The station must not be overloaded.
Sojourn sojourn(const Station& station, StationModel model);
/// The same law, with two phases for a single server too, so that one chain serves every count: Exp(μ − λ) is
/// also Exp(μ), followed with probability ρ by Exp(μ − λ).
Sojourn sojournInTwoPhases(const Station& station, StationModel model);
std::vector<Sojourn> sojourns(const std::vector<Station>& stations, StationModel model);

} // namespace dynpert
