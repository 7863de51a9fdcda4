#include "core/simulate/summary.h"

#include <cmath>
#include <numeric>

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

/// Turns sums over each group's projects into estimates for one project.
class PerProject {
public:
    PerProject(const Stations& stations, const std::vector<Tally>& groups)
        : m_projects(gather(groups, &Tally::projects)),
          m_total(std::reduce(m_projects.begin(), m_projects.end())), m_runLength(runLength(stations))
    {
        if (!allowsControls(stations, m_total / groupCount))
            return;
        std::vector<PerGroup> controls;
        for (const auto moment : {&Surplus::wait, &Surplus::squaredWait}) {
            for (const auto queues : {&Tally::atSlowestQueue, &Tally::atOtherQueues})
                controls.push_back(
                    means(gather(groups, [&](const Tally& tally) { return tally.*queues.*moment; })));
        }
        m_controls = ControlVariates(controls);
    }

    const ControlVariates& controls() const { return m_controls; }
    double total() const { return m_total; }

    PerGroup means(PerGroup sums) const
    {
        std::ranges::transform(sums, m_projects, sums.begin(), std::divides());
        return sums;
    }

    /// The share of projects that `counts` counts.
    Estimate share(const PerGroup& counts) const
    {
        const PerGroup shares = means(counts);
        const Estimate plain = ControlVariates().symmetricMean(shares);
        const auto oneSided = static_cast<double>(std::ranges::count(shares, plain.value < 0.5 ? 0.0 : 1.0));
        // An outcome that many groups have not seen is too rare for a regression. Wilson's interval allows
        // for its skewness.
        const Estimate found = oneSided > 0 ? plain : m_controls.mean(shares);
        const double share = std::clamp(found.value, 0.0, 1.0);
        // The projects that are worth one independent one, by the groups' spread. The more groups have not
        // seen the rarer outcome, the less that spread tells, and the more the length of a run must stand for
        // it.
        const double binomial = share * (1 - share) / m_total;
        const double measured = binomial > 0 ? std::pow(found.error / normalPoint(), 2) / binomial : 0;
        const double designEffect = std::max({1.0, measured, m_runLength * oneSided / groupCount});
        const double independent = m_total / designEffect;
        const double spread =
            std::max(found.error, oneSided > 0 ? normalPoint() * std::sqrt(binomial * designEffect) : 0);
        return {share, shareError(share, spread, independent)};
    }

    /// The error of a share that was 0 in every group.
    double errorOfUnseen() const { return share({}).error; }

private:
    PerGroup m_projects;
    double m_total;
    double m_runLength;
    ControlVariates m_controls;
};

Trial timeObjectivesOf(const std::vector<Tally>& groups, const PerProject& perProject)
{
    const ControlVariates& controls = perProject.controls();
    const double typical = groups.front().typical;
    Trial trial;
    const auto set = [&](Objective objective, const PerGroup& values) {
        trial.set(objective, controls.adjusted(values), controls.mean(values));
        trial.figures[objective] = std::max(0.0, trial.figures[objective]);
    };
    set(Objective::Mean, perProject.means(gather(groups, [&](const Tally& tally) {
        return tally.excess + typical * static_cast<double>(tally.projects);
    })));
    const double shift = trial.figures[Objective::Mean] - typical;
    set(Objective::Variance, perProject.means(gather(groups, [shift](const Tally& tally) {
        return std::max(0.0, tally.excessSquared - 2 * shift * tally.excess +
                                 shift * shift * static_cast<double>(tally.projects));
    })));
    const PerGroup onTime = gather(groups, &Tally::onTime);
    trial.set(Objective::OnTime, controls.adjusted(perProject.means(onTime)), perProject.share(onTime));
    return trial;
}

/// Whether every path runs through each activity: no link, start or end leaps over its place in the order.
std::vector<bool> onEveryPath(const Routing& routing)
{
    const std::size_t size = routing.order.size();
    std::vector<std::size_t> placeOf(size);
    for (std::size_t place = 0; place < size; ++place)
        placeOf[routing.order[place]] = place;
    std::vector<bool> isOnEvery(size);
    const std::size_t firstEnd = placeOf[routing.last.front()];
    std::size_t firstLeapt = size; // the earliest place that a later activity reaches back over
    for (std::size_t place = size; place-- > 0;) {
        const int activity = routing.order[place];
        isOnEvery[activity] = place < firstLeapt && place <= firstEnd;
        if (routing.predecessors[activity].empty())
            firstLeapt = 0;
        for (const int before : routing.predecessors[activity])
            firstLeapt = std::min(firstLeapt, placeOf[before] + 1);
    }
    return isOnEvery;
}

std::vector<StationForecast> stationsOf(const Routing& routing, const Stations& stations,
                                        const std::vector<Tally>& groups, const PerProject& perProject)
{
    const std::vector<bool> isAlwaysCritical = onEveryPath(routing);
    std::vector<StationForecast> result(stations.size());
    for (std::size_t a = 0; a < stations.size(); ++a) {
        const auto sums = [&](auto member) {
            return gather(groups, [&](const Tally& tally) { return tally.stations[a].*member; });
        };
        const Station& station = stations[a];
        const PerGroup visits = sums(&StationTally::visits);
        Estimate wait = perProject.controls().ratio(sums(&StationTally::wait), visits);
        wait.value = std::max(0.0, wait.value);
        // A wait may be too rare to have been seen. It would last about as long as in M/M/m.
        if (station.load() > 0)
            wait.error = std::hypot(wait.error, perProject.errorOfUnseen() / station.spareRate());
        result[a] = {
            .meanSojourn = wait.value + station.meanTime,
            .wait = wait,
            .work = ControlVariates().ratio(sums(&StationTally::work), visits).value,
            .waiting = {wait.value * routing.arrivalRate, wait.error * routing.arrivalRate}, // Little's law
            .criticality =
                isAlwaysCritical[a] ? Estimate{1, 0} : perProject.share(sums(&StationTally::critical))};
    }
    return result;
}

/// One straight piece for each bin that holds a time, and one for each run of empty bins between them.
void addDistribution(const std::vector<Tally>& groups, const PerProject& perProject, Forecast& result)
{
    const Histogram& bins = *groups.front().times;
    std::vector<double> times{0};
    std::vector<double> probabilities{0};
    PerGroup done{};
    Estimate share = perProject.share(done);
    const auto addPoint = [&](double time) {
        if (time > times.back()) {
            times.push_back(time);
            // The controls' correction can make a step fall by a trifle.
            probabilities.push_back(std::max(probabilities.back(), share.value));
            result.pieceErrors.push_back(share.error);
            result.cdfError = std::max(result.cdfError, share.error);
        }
    };
    for (std::size_t bin = 0; bin + 1 < Histogram::size; ++bin) {
        const PerGroup counts = gather(groups, [bin](const Tally& tally) { return (*tally.times)[bin]; });
        if (counts == PerGroup{})
            continue;
        addPoint(bins.start(bin));
        std::ranges::transform(done, counts, done.begin(), std::plus());
        share = perProject.share(done);
        addPoint(bins.start(bin + 1));
    }
    result.distribution = Distribution::through(times, probabilities);
}

} // namespace

Trial trialOf(const Stations& stations, const std::vector<Tally>& groups)
{
    return timeObjectivesOf(groups, PerProject(stations, groups));
}

Forecast forecastOf(const Routing& routing, const Stations& stations, const std::vector<Tally>& groups)
{
    const PerProject perProject(stations, groups);
    Trial trial = timeObjectivesOf(groups, perProject);
    Forecast result{.method = Method::Simulated,
                    .figures = trial.figures,
                    .errors = trial.errors,
                    .stations = stationsOf(routing, stations, groups, perProject),
                    .groups = std::move(trial.groups),
                    .projects = static_cast<std::uint64_t>(perProject.total())};
    if (groups.front().typical > 0) // or else there are only milestones
        addDistribution(groups, perProject, result);
    return result;
}

} // namespace dynpert
