#include "core/simulate/summary.h"

namespace dynpert {
namespace {

template <typename Read>
PerGroup gather(const std::vector<Tally>& groups, const Read& read)
{
    PerGroup values;
    for (std::size_t group = 0; group < groupCount; ++group)
        values[group] = static_cast<double>(std::invoke(read, groups[group]));
    return values;
}

void addFigures(const std::vector<Tally>& groups, Forecast& result)
{
    const double typical = groups.front().typical;
    const PerGroup projects = gather(groups, &Tally::projects);
    const Estimate excess = pooled(gather(groups, &Tally::excess), projects);
    const auto squares = [shift = excess.value](const Tally& tally) {
        return std::max(0.0, tally.excessSquared - 2 * shift * tally.excess +
                                 shift * shift * static_cast<double>(tally.projects));
    };
    const auto add = [&](Objective objective, const PerGroup& sums, double offset) {
        const Estimate estimate = pooled(sums, projects);
        result.figures[objective] = offset + estimate.value;
        result.errors[objective] = estimate.error;
        for (std::size_t group = 0; group < groupCount; ++group)
            result.groups[group][objective] = offset + sums[group] / projects[group];
    };
    result.groups.resize(groupCount);
    add(Objective::Mean, gather(groups, &Tally::excess), typical);
    add(Objective::Variance, gather(groups, squares), 0);
    add(Objective::OnTime, gather(groups, &Tally::onTime), 0);
}

void addStations(const QueueNetwork& network, const std::vector<Tally>& groups, Forecast& result)
{
    const PerGroup projects = gather(groups, &Tally::projects);

    for (std::size_t number = 0; number < network.nodes.size(); ++number) {
        const auto sums = [&](auto member) {
            return gather(groups, [&](const Tally& tally) { return tally.stations[number].*member; });
        };
        const PerGroup visits = sums(&StationTally::visits);
        StationForecast& station = result.stations[network.nodes[number].activity];
        station.wait = pooled(sums(&StationTally::wait), visits);
        station.work = pooled(sums(&StationTally::work), visits).value;
        station.meanSojourn = station.wait.value + station.station.meanTime;
        // Little's law.
        station.waiting = {station.wait.value * network.arrivalRate,
                           station.wait.error * network.arrivalRate};
        station.criticality = pooled(sums(&StationTally::critical), projects);
    }
}

/// One straight piece for each bin that holds a time, and one for each run of empty bins between them.
void addDistribution(const std::vector<Tally>& groups, Forecast& result)
{
    const PerGroup projects = gather(groups, &Tally::projects);
    const Histogram& bins = groups.front().times;
    std::vector<double> times{0};
    std::vector<double> probabilities{0};
    PerGroup done{};
    Estimate share;
    const auto addPoint = [&](double time) {
        if (time > times.back()) {
            times.push_back(time);
            probabilities.push_back(share.value);
            result.pieceErrors.push_back(share.error);
            result.cdfError = std::max(result.cdfError, share.error);
        }
    };
    for (std::size_t bin = 0; bin + 1 < Histogram::size; ++bin) {
        const PerGroup counts = gather(groups, [bin](const Tally& tally) { return tally.times[bin]; });
        if (counts == PerGroup{})
            continue;
        addPoint(bins.start(bin));
        std::ranges::transform(done, counts, done.begin(), std::plus());
        share = pooled(done, projects);
        addPoint(bins.start(bin + 1));
    }
    result.distribution = Distribution::through(times, probabilities);
}

} // namespace

Forecast summarize(const QueueNetwork& network, const std::vector<Tally>& groups, Forecast costs)
{
    Forecast result = std::move(costs);
    result.method = Method::Simulated;
    for (const Tally& group : groups)
        result.projects += group.projects;
    addFigures(groups, result);
    addStations(network, groups, result);
    if (groups.front().typical > 0) // or else there are only milestones
        addDistribution(groups, result);
    return result;
}

} // namespace dynpert
