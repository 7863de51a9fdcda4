#pragma once

#include "core/model/station.h"

namespace dynpert {

/// The distribution ("law") of a project's sojourn time at a station: its wait and its work together. It is a
/// Coxian distribution of up to two phases: an exponential phase, and then with some probability a second
/// one.
struct Sojourn {
    int phases = 0;          ///< 0 at a milestone
    double first = 0;        ///< the mean of the first phase
    double continuation = 0; ///< the probability that the second phase follows
    double second = 0;       ///< the mean of the second phase

    double mean() const { return first + continuation * second; }
    double variance() const { return first * first + continuation * (2 - continuation) * second * second; }
    double cdf(double t) const;
    double density(double t) const;
    bool operator==(const Sojourn&) const = default;
};

/// The number of phases that sojourn() gives. It is defined for an overloaded station too.
int phaseCount(const Station& station);

/// The steady-state sojourn time of a first-come-first-served M/M/m queue. The station must not be
/// overloaded.
///
/// - One server: Exp(μ − λ). Unlimited servers: Exp(μ). These are the paper's equations (1) and (2).
/// - Several servers, StationModel::Exact: the work, Exp(μ), and with the probability of Erlang's C the wait,
///   Exp(mμ − λ). The wait really comes first, but the order does not change the sum. The paper's is
///   the density of this law.
/// - Several servers, StationModel::TwoPhase: the paper's approximation (3), which is Exp((mμ − λ)/ρ) and
///   then always Exp(mμ/(m − 1)).
///
/// An activity of a team gets its own work time, and the wait of an M/M/m queue with the team's whole load.
/// That is an approximation, since a mix of exponential times with different means is not exponential.
Sojourn sojourn(const Station& station, StationModel model);
/// Like sojourn(), but a single server has two phases too, so that one chain serves every number of servers.
/// The law is the same: Exp(μ − λ) is also Exp(μ), followed with probability ρ by Exp(μ − λ).
Sojourn sojournInTwoPhases(const Station& station, StationModel model);
std::vector<Sojourn> sojourns(const std::vector<Station>& stations, StationModel model);

} // namespace dynpert
