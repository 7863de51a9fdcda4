#include "core/forecast/forecast.h"

#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

Estimate Forecast::timeSpent(TimeUse use) const
{
    const Estimate mean = estimate(Objective::Mean);
    const Estimate share = timeShares[use];
    return {share.value * mean.value, std::hypot(share.error * mean.value, share.value * mean.error)};
}

double Forecast::cdfErrorAt(double t) const
{
    if (pieceErrors.empty())
        return cdfError;
    if (t <= 0 || t >= distribution.horizon())
        return 0;
    return pieceErrors[&distribution.pieceAt(t) - distribution.pieces().data()];
}

Estimate Forecast::quantile(double p) const
{
    const double time = distribution.quantile(p);
    if (!isEstimated() || std::isnan(time))
        return {time, 0};
    const double error = cdfErrorAt(time);
    const double later = std::fmin(distribution.quantile(p + error), distribution.horizon());
    return {time, (later - distribution.quantile(std::max(0.0, p - error))) / 2};
}

Distribution Forecast::histogram(int bins) const
{
    constexpr double shareCovered = 0.999;
    const double nearlyAll = distribution.quantile(shareCovered);
    const double end = std::isnan(nearlyAll) ? distribution.horizon() : nearlyAll;
    const auto edge = [&](int bin) { return end * bin / bins; };
    const auto share = [&](int bin) { return distribution.cdf(edge(bin + 1)) - distribution.cdf(edge(bin)); };
    std::vector<Distribution::Piece> pieces;
    for (int bin = 0; bin < bins && end > 0; ++bin) {
        // A term c P_2 in the CDF makes the density a sloping line, and keeps the bin's share. The divisor 24
        // gives it the slope between the two neighbouring bins, and |c| ≤ share/6 keeps it from going below
        // 0.
        const double tilt = bin == 0 ? 0 : (share(bin + 1) - share(bin - 1)) / 24;
        const double bend = std::clamp(tilt, -std::abs(share(bin)) / 6, std::abs(share(bin)) / 6);
        pieces.push_back({edge(bin),
                          edge(bin + 1),
                          {distribution.cdf(edge(bin)) + share(bin) / 2 - bend, share(bin) / 2, bend}});
    }
    return {std::move(pieces), 0};
}

void setCosts(Figures& figures, const Model& model, const Allocation& allocation)
{
    figures[Objective::Cost] = model.cost(allocation);
    figures[Objective::Change] = model.changeCost(allocation);
}

void setCosts(Forecast& forecast, const Model& model)
{
    const Allocation& allocation = forecast.allocation;
    const std::vector<Station> stations = model.stations(allocation);
    if (std::ranges::any_of(stations, &Station::isOverloaded))
        refuseErrors(allocationProblems(model, allocation));
    forecast.stations.resize(model.size());
    for (std::size_t a = 0; a < model.size(); ++a) {
        forecast.stations[a].station = stations[a];
        forecast.stations[a].cost = model.response(a).cost(allocation[a]);
    }
    const Staffing& staffing = model.staffing();
    forecast.teams.resize(model.project().teams.size());
    for (const TeamIndex team : staffing.teams()) {
        TeamForecast& each = forecast.teams[static_cast<std::size_t>(team)];
        each.station = staffing.station(team, allocation);
        each.cost = model.response(staffing.holderOf(team)).cost(allocation[staffing.holderOf(team)]);
    }
    setCosts(forecast.figures, model, forecast.allocation);
}

} // namespace dynpert
