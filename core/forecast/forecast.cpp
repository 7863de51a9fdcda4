#include "core/forecast/forecast.h"

#include "core/model/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

double Forecast::cdfErrorAt(double t) const
{
    if (pieceErrors.empty())
        return cdfError;
    if (t <= 0 || t >= distribution.horizon())
        return 0;
    return pieceErrors[&distribution.pieceAt(t) - distribution.pieces().data()];
}

Distribution Forecast::histogram(int bins) const
{
    const double nearlyAll = distribution.quantile(0.999);
    const double end = std::isnan(nearlyAll) ? distribution.horizon() : nearlyAll;
    const auto edge = [&](int bin) { return end * bin / bins; };
    const auto share = [&](int bin) { return distribution.cdf(edge(bin + 1)) - distribution.cdf(edge(bin)); };
    std::vector<Distribution::Piece> pieces;
    for (int bin = 0; bin < bins && end > 0; ++bin) {
        // The second Legendre term tilts the bin's density to run from one neighbour's towards the other's.
        const double tilt = bin == 0 ? 0 : (share(bin + 1) - share(bin - 1)) / 24;
        const double bend = std::clamp(tilt, -std::abs(share(bin)) / 6, std::abs(share(bin)) / 6);
        pieces.push_back({edge(bin),
                          edge(bin + 1),
                          {distribution.cdf(edge(bin)) + share(bin) / 2 - bend, share(bin) / 2, bend}});
    }
    return {std::move(pieces), 0};
}

Forecast forecastOfCosts(const Model& model, const Allocation& allocation)
{
    Forecast forecast{.allocation = allocation};
    for (std::size_t a = 0; a < model.size(); ++a) {
        const Response& response = model.response(a);
        forecast.stations.push_back({response.station(allocation[a]), response.cost(allocation[a])});
        if (forecast.stations.back().station.isOverloaded())
            refuseErrors(allocationProblems(model, allocation));
    }
    forecast.figures[Objective::Cost] = model.cost(allocation);
    forecast.figures[Objective::Change] = model.changeCost(allocation);
    return forecast;
}

} // namespace dynpert
