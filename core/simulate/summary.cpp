#include "core/simulate/summary.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The times of all projects, or of one kind, in each group.
using TimeGroups = std::vector<std::reference_wrapper<const TimeTally>>;

template <typename Groups, typename Read>
PerGroup gather(const Groups& groups, const Read& read)
{
    PerGroup values;
    for (std::size_t group = 0; group < groupCount; ++group)
        values[group] = static_cast<double>(std::invoke(read, groups[group]));
    return values;
}

/// Turns sums over each group's projects into estimates for one project.
class PerProject {
public:
    /// For the projects `counted`, which are some or all of those in `groups`.
    PerProject(const Pace& pace, const std::vector<Tally>& groups, const TimeGroups& counted)
        : m_projects(gather(counted, &TimeTally::projects)),
          m_total(std::reduce(m_projects.begin(), m_projects.end()))
    {
        const PerGroup all = gather(groups, &Tally::projects);
        const double allTotal = std::reduce(all.begin(), all.end());
        m_runLength = std::max(1.0, pace.runLength * m_total / allTotal);
        if (!pace.allowsControls(allTotal / groupCount))
            return;
        std::vector<PerGroup> controls;
        for (const auto sum : {&Surplus::first, &Surplus::second}) {
            for (const auto queues : {&Tally::atSlowestQueue, &Tally::atOtherQueues})
                controls.push_back(gather(groups, [&](const Tally& tally) {
                    return tally.*queues.*sum / static_cast<double>(tally.projects);
                }));
        }
        m_controls = ControlVariates(controls);
    }

    const ControlVariates& controls() const { return m_controls; }
    double total() const { return m_total; }

    /// Groups have unequal counts of a kind, and may have none. So these are the ratio estimator's linearised
    /// values.
    PerGroup means(PerGroup sums) const
    {
        const double plain = std::reduce(sums.begin(), sums.end()) / m_total;
        const double usual = m_total / groupCount;
        for (std::size_t group = 0; group < groupCount; ++group)
            sums[group] = m_projects[group] == usual
                              ? sums[group] / usual
                              : plain + (sums[group] - plain * m_projects[group]) / usual;
        return sums;
    }

    /// The share of projects that `counts` counts.
    Estimate share(const PerGroup& counts) const
    {
        const PerGroup shares = means(counts);
        const Estimate plain = ControlVariates().symmetricMean(shares);
        double oneSided = 0;
        for (std::size_t group = 0; group < groupCount; ++group)
            oneSided += counts[group] == (plain.value < 0.5 ? 0 : m_projects[group]) ? 1 : 0;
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
    double m_runLength = 1;
    ControlVariates m_controls;
};

Trial timeObjectivesOf(const TimeGroups& groups, const PerProject& perProject)
{
    const ControlVariates& controls = perProject.controls();
    const double typical = groups.front().get().typical;
    Trial trial;
    const auto set = [&](Objective objective, const PerGroup& values) {
        trial.set(objective, controls.adjusted(values), controls.mean(values));
        trial.figures[objective] = std::max(0.0, trial.figures[objective]);
    };
    set(Objective::Mean, perProject.means(gather(groups, [&](const TimeTally& tally) {
        return tally.excess + typical * static_cast<double>(tally.projects);
    })));
    const double shift = trial.figures[Objective::Mean] - typical;
    set(Objective::Variance, perProject.means(gather(groups, [shift](const TimeTally& tally) {
        return std::max(0.0, tally.excessSquared - 2 * shift * tally.excess +
                                 shift * shift * static_cast<double>(tally.projects));
    })));
    const PerGroup onTime = gather(groups, &TimeTally::onTime);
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

/// The wait of a visit to any of `activities`, which share the queue `station`.
Estimate waitAt(const std::vector<std::size_t>& activities, const Station& station,
                const std::vector<Tally>& groups, const PerProject& perProject)
{
    PerGroup waits{};
    PerGroup visits{};
    for (std::size_t group = 0; group < groupCount; ++group) {
        for (const std::size_t a : activities) {
            waits[group] += groups[group].stations[a].wait;
            visits[group] += static_cast<double>(groups[group].stations[a].visits);
        }
    }
    Estimate wait = perProject.controls().ratio(waits, visits);
    wait.value = std::max(0.0, wait.value);
    // A wait may be too rare to have been seen. It would last about as long as in M/M/m.
    if (station.load() > 0)
        wait.error = std::hypot(wait.error, perProject.errorOfUnseen() / station.spareRate());
    return wait;
}

/// Little's law.
Estimate waitingFor(Estimate wait, double visitRate)
{
    return {wait.value * visitRate, wait.error * visitRate};
}

std::vector<TeamForecast> teamsOf(const Routing& routing, const Stations& stations,
                                  const std::vector<Tally>& groups, const PerProject& perProject)
{
    std::vector<TeamForecast> teams;
    for (const std::vector<std::size_t>& members : routing.teams) {
        TeamForecast& team = teams.emplace_back();
        if (members.empty())
            continue;
        const Station station = stations[members.front()].pooled();
        team.wait = waitAt(members, station, groups, perProject);
        team.waiting = waitingFor(team.wait, station.arrivalRate);
    }
    return teams;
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
        const Estimate wait = waitAt({a}, station, groups, perProject);
        const bool isAlwaysDone =
            std::ranges::all_of(routing.work, [a](const auto& ofKind) { return ofKind[a].chance == 1; });
        result[a] = {.meanSojourn = wait.value + station.meanTime,
                     .wait = wait,
                     .work = ControlVariates().ratio(sums(&StationTally::work), visits).value,
                     .waiting = waitingFor(wait, station.arrivalRate),
                     .criticality = isAlwaysCritical[a] && isAlwaysDone
                                        ? Estimate{1, 0}
                                        : perProject.share(sums(&StationTally::critical))};
    }
    return result;
}

/// One straight piece for each `width` bins that hold a time, and one for each run of empty bins between
/// them.
void addDistribution(const TimeGroups& groups, const PerProject& perProject, std::size_t width,
                     Forecast& result)
{
    const Histogram& bins = *groups.front().get().times;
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
    for (std::size_t bin = 0; bin + width < Histogram::size; bin += width) {
        const PerGroup counts =
            gather(groups, [=](const TimeTally& tally) { return tally.times->count(bin, width); });
        if (counts == PerGroup{})
            continue;
        addPoint(bins.start(bin));
        std::ranges::transform(done, counts, done.begin(), std::plus());
        share = perProject.share(done);
        addPoint(bins.start(bin + width));
    }
    result.distribution = Distribution::through(times, probabilities);
}

PerTimeUse<Estimate> timeSharesOf(const TimeGroups& groups, const PerProject& perProject)
{
    const PerGroup whole = gather(groups, [](const TimeTally& tally) {
        return std::reduce(tally.parts.values.begin(), tally.parts.values.end());
    });
    PerTimeUse<Estimate> shares;
    for (const TimeUse part : allTimeUses) {
        shares[part] = perProject.controls().ratio(
            gather(groups, [part](const TimeTally& tally) { return tally.parts[part]; }), whole);
        shares[part].value = std::clamp(shares[part].value, 0.0, 1.0);
    }
    return shares;
}

/// All that the completion times tell.
Forecast timesOf(const TimeGroups& groups, const PerProject& perProject, std::size_t binsPerPiece)
{
    Forecast result{.method = Method::Simulated, .projects = static_cast<std::uint64_t>(perProject.total())};
    if (result.projects == 0) {
        for (const Objective objective : timeObjectives)
            result.figures[objective] = std::numeric_limits<double>::quiet_NaN();
        return result;
    }
    Trial trial = timeObjectivesOf(groups, perProject);
    result.figures = trial.figures;
    result.errors = trial.errors;
    result.groups = std::move(trial.groups);
    result.timeShares = timeSharesOf(groups, perProject);
    if (groups.front().get().typical > 0) // or else there are only milestones
        addDistribution(groups, perProject, binsPerPiece, result);
    return result;
}

} // namespace

Trial trialOf(const Pace& pace, const std::vector<Tally>& groups)
{
    const TimeGroups all(groups.begin(), groups.end());
    return timeObjectivesOf(all, PerProject(pace, groups, all));
}

Forecast forecastOf(const Routing& routing, const Stations& stations, const Pace& pace,
                    const std::vector<Tally>& groups)
{
    // Twenty curves as fine as that of all projects would take too much time and memory.
    constexpr std::size_t binsPerPieceOfKind = 4;
    const TimeGroups all(groups.begin(), groups.end());
    const PerProject perProject(pace, groups, all);
    Forecast result = timesOf(all, perProject, 1);
    result.stations = stationsOf(routing, stations, groups, perProject);
    result.teams = teamsOf(routing, stations, groups, perProject);
    for (std::size_t kind = 0; kind < groups.front().kinds.size(); ++kind) {
        TimeGroups ofKind;
        for (const Tally& group : groups)
            ofKind.emplace_back(group.kinds[kind]);
        result.kinds.push_back(timesOf(ofKind, PerProject(pace, groups, ofKind), binsPerPieceOfKind));
    }
    return result;
}

} // namespace dynpert
