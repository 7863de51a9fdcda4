#include "core/simulate/summary.h"

#include "core/model/links.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The times of all projects, or of one kind, in each group.
using TimeGroups = std::vector<std::reference_wrapper<const TimeTally>>;

/// What `read` gives for each group.
template <typename Groups, typename Read>
PerGroup gather(const Groups& groups, const Read& read)
{
    PerGroup values;
    for (std::size_t group = 0; group < groupCount; ++group)
        values[group] = static_cast<double>(std::invoke(read, groups[group]));
    return values;
}

/// Turns sums over each group's projects into estimates for one project.
class ProjectEstimator {
public:
    /// `counted` has the projects to estimate for: all those of `groups`, or those of one kind.
    ProjectEstimator(const TimeScales& scales, const std::vector<Tally>& groups, const TimeGroups& counted)
        : m_projects(gather(counted, &TimeTally::projects)),
          m_total(std::reduce(m_projects.begin(), m_projects.end()))
    {
        const PerGroup all = gather(groups, &Tally::projects);
        const double allTotal = std::reduce(all.begin(), all.end());
        m_correlationLength = std::max(1.0, scales.correlationLength * m_total / allTotal);
        if (!scales.allowsControls(allTotal / groupCount))
            return;
        std::vector<PerGroup> controls;
        for (const auto sum : {&ControlVariateSums::linear, &ControlVariateSums::quadratic}) {
            for (const auto queues : {&Tally::atSlowestQueue, &Tally::atOtherQueues}) {
                controls.push_back(gather(groups, [&](const Tally& tally) {
                    const ControlVariateSums& sums = tally.*queues;
                    return sums.*sum / static_cast<double>(tally.projects);
                }));
            }
        }
        m_controls = ControlVariates(controls);
    }

    const ControlVariates& controls() const { return m_controls; }
    double total() const { return m_total; }

    /// Each group's mean for one project. Groups have unequal counts of a kind, and may have none. So these
    /// are the linearised values of the ratio estimator (the delta method), whose plain mean is the ratio of
    /// the totals.
    PerGroup means(const PerGroup& sums) const
    {
        const double overall = std::reduce(sums.begin(), sums.end()) / m_total;
        const double meanCount = m_total / groupCount;
        PerGroup values;
        for (std::size_t group = 0; group < groupCount; ++group) {
            if (m_projects[group] == meanCount)
                values[group] = sums[group] / meanCount; // the same value, with less rounding
            else
                values[group] = overall + (sums[group] - overall * m_projects[group]) / meanCount;
        }
        return values;
    }

    /// The share of projects that have some outcome, from how many had it in each group.
    Estimate share(const PerGroup& counts) const
    {
        const PerGroup shares = means(counts);
        const Estimate uncontrolled = ControlVariates().symmetricMean(shares);
        const bool isOutcomeRarer = uncontrolled.value < 0.5;
        double groupsWithoutRarer = 0;
        for (std::size_t group = 0; group < groupCount; ++group) {
            const double rarer = isOutcomeRarer ? counts[group] : m_projects[group] - counts[group];
            if (rarer == 0)
                ++groupsWithoutRarer;
        }
        // An outcome that some groups have not seen is too rare for a regression. Wilson's interval allows
        // for its skewness.
        const bool isRare = groupsWithoutRarer > 0;
        const Estimate found = isRare ? uncontrolled : m_controls.mean(shares);
        const double share = std::clamp(found.value, 0.0, 1.0);

        // The design effect is how many correlated projects are worth one independent project. The spread of
        // the groups measures it. The more groups have not seen the rarer outcome, the less their spread
        // tells, and the more the correlation length must stand in for it.
        const double binomialVariance = share * (1 - share) / m_total;
        const double measuredEffect =
            binomialVariance > 0 ? std::pow(found.error / normalCriticalValue(), 2) / binomialVariance : 0;
        const double designEffect =
            std::max({1.0, measuredEffect, m_correlationLength * groupsWithoutRarer / groupCount});
        double spread = found.error;
        if (isRare)
            spread = std::max(spread, normalCriticalValue() * std::sqrt(binomialVariance * designEffect));
        return {share, wilsonHalfWidth(share, spread, m_total / designEffect)};
    }

    /// The error of a share that was 0 in every group.
    double errorOfUnseen() const { return share({}).error; }

private:
    PerGroup m_projects; ///< the counted projects in each group
    double m_total;
    double m_correlationLength = 1;
    ControlVariates m_controls;
};

Trial timeObjectivesOf(const TimeGroups& groups, const ProjectEstimator& estimator)
{
    const ControlVariates& controls = estimator.controls();
    const double typical = groups.front().get().typical;
    Trial trial;
    const auto set = [&](Objective objective, const PerGroup& values) {
        trial.set(objective, controls.adjusted(values), controls.mean(values));
        trial.figures[objective] = std::max(0.0, trial.figures[objective]);
    };
    set(Objective::Mean, estimator.means(gather(groups, [&](const TimeTally& tally) {
        return tally.excess + typical * static_cast<double>(tally.projects);
    })));
    // The squares were summed about the typical time. This moves them to the estimated mean.
    const double shift = trial.figures[Objective::Mean] - typical;
    set(Objective::Variance, estimator.means(gather(groups, [shift](const TimeTally& tally) {
        return std::max(0.0, tally.excessSquared - 2 * shift * tally.excess +
                                 shift * shift * static_cast<double>(tally.projects));
    })));
    const PerGroup onTime = gather(groups, &TimeTally::onTime);
    trial.set(Objective::OnTime, controls.adjusted(estimator.means(onTime)), estimator.share(onTime));
    return trial;
}

/// For each activity, whether every path from a start to an end runs through it. That is so when no path can
/// bypass its place in the order: no link jumps over it, no path starts after it, and none ends before it.
std::vector<bool> onEveryPath(const Routing& routing)
{
    const std::vector<std::size_t> ranks = ranksIn(routing.order);
    std::vector<bool> isOnEvery(routing.size());
    const std::size_t firstEnd = ranks[routing.last.front()];
    std::size_t firstBypassed = routing.size(); // by the paths into the activities seen so far
    for (std::size_t place = routing.size(); place-- > 0;) {
        const int activity = routing.order[place];
        isOnEvery[activity] = place < firstBypassed && place <= firstEnd;
        if (routing.predecessors[activity].empty())
            firstBypassed = 0;
        for (const int before : routing.predecessors[activity])
            firstBypassed = std::min(firstBypassed, ranks[before] + 1);
    }
    return isOnEvery;
}

/// The wait of a visit to any of `activities`, which share the queue `station`.
Estimate waitAt(const std::vector<std::size_t>& activities, const Station& station,
                const std::vector<Tally>& groups, const ProjectEstimator& estimator)
{
    PerGroup waits{};
    PerGroup visits{};
    for (std::size_t group = 0; group < groupCount; ++group) {
        for (const std::size_t a : activities) {
            waits[group] += groups[group].stations[a].wait;
            visits[group] += static_cast<double>(groups[group].stations[a].visits);
        }
    }
    Estimate wait = estimator.controls().ratio(waits, visits);
    wait.value = std::max(0.0, wait.value);
    // Waiting may be too rare to have been seen, and the error must not be 0 then. So it includes the share
    // of projects that could have gone unseen, times the mean wait of those who wait in M/M/m.
    if (station.load() > 0)
        wait.error = std::hypot(wait.error, estimator.errorOfUnseen() / station.spareRate());
    return wait;
}

/// The mean length of the queue, by Little's law.
Estimate waitingFor(Estimate wait, double visitRate)
{
    return {wait.value * visitRate, wait.error * visitRate};
}

std::vector<TeamForecast> teamsOf(const Routing& routing, const Stations& stations,
                                  const std::vector<Tally>& groups, const ProjectEstimator& estimator)
{
    std::vector<TeamForecast> teams;
    for (const std::vector<std::size_t>& members : routing.teams) {
        TeamForecast& team = teams.emplace_back();
        if (members.empty())
            continue;
        const Station station = stations[members.front()].pooled();
        team.wait = waitAt(members, station, groups, estimator);
        team.waiting = waitingFor(team.wait, station.arrivalRate);
    }
    return teams;
}

std::vector<StationForecast> stationsOf(const Routing& routing, const Stations& stations,
                                        const std::vector<Tally>& groups, const ProjectEstimator& estimator)
{
    const std::vector<bool> isAlwaysCritical = onEveryPath(routing);
    std::vector<StationForecast> result(stations.size());
    for (std::size_t a = 0; a < stations.size(); ++a) {
        const auto sums = [&](auto member) {
            return gather(groups, [&](const Tally& tally) { return tally.stations[a].*member; });
        };
        const Station& station = stations[a];
        const PerGroup visits = sums(&StationTally::visits);
        const Estimate wait = waitAt({a}, station, groups, estimator);
        const bool isAlwaysDone =
            std::ranges::all_of(routing.work, [a](const auto& ofKind) { return ofKind[a].chance == 1; });
        result[a] = {.meanSojourn = wait.value + station.meanTime,
                     .wait = wait,
                     .work = ControlVariates().ratio(sums(&StationTally::work), visits).value,
                     .waiting = waitingFor(wait, station.arrivalRate),
                     .criticality = isAlwaysCritical[a] && isAlwaysDone
                                        ? Estimate{1, 0}
                                        : estimator.share(sums(&StationTally::critical))};
    }
    return result;
}

/// The empirical distribution function of the completion time, with its pointwise errors. It has one straight
/// piece for each `width` bins that hold a time, and one for each stretch of empty bins between them.
void addDistribution(const TimeGroups& groups, const ProjectEstimator& estimator, std::size_t width,
                     Forecast& result)
{
    const Histogram& bins = *groups.front().get().times;
    std::vector<double> times{0};
    std::vector<double> probabilities{0};
    PerGroup done{};
    Estimate share = estimator.share(done);
    const auto addPoint = [&](double time) {
        if (time > times.back()) {
            times.push_back(time);
            // The control variates can put a point slightly below the one before it.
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
        share = estimator.share(done);
        addPoint(bins.start(bin + width));
    }
    result.distribution = Distribution::through(times, probabilities);
}

PerTimeUse<Estimate> timeSharesOf(const TimeGroups& groups, const ProjectEstimator& estimator)
{
    const PerGroup whole = gather(groups, [](const TimeTally& tally) {
        return std::reduce(tally.parts.values.begin(), tally.parts.values.end());
    });
    PerTimeUse<Estimate> shares;
    for (const TimeUse part : allTimeUses) {
        shares[part] = estimator.controls().ratio(
            gather(groups, [part](const TimeTally& tally) { return tally.parts[part]; }), whole);
        shares[part].value = std::clamp(shares[part].value, 0.0, 1.0);
    }
    return shares;
}

/// The part of a forecast that follows from the completion times alone. With no projects, its figures are
/// NaN.
Forecast timesOf(const TimeGroups& groups, const ProjectEstimator& estimator, std::size_t binsPerPiece)
{
    Forecast result{.method = Method::Simulated, .projects = static_cast<std::uint64_t>(estimator.total())};
    if (result.projects == 0) {
        for (const Objective objective : timeObjectives)
            result.figures[objective] = std::numeric_limits<double>::quiet_NaN();
        return result;
    }
    Trial trial = timeObjectivesOf(groups, estimator);
    result.figures = trial.figures;
    result.errors = trial.errors;
    result.groups = std::move(trial.groups);
    result.timeShares = timeSharesOf(groups, estimator);
    if (groups.front().get().typical > 0) // it is 0 where there are only milestones
        addDistribution(groups, estimator, binsPerPiece, result);
    return result;
}

} // namespace

Trial trialOf(const TimeScales& scales, const std::vector<Tally>& groups)
{
    const TimeGroups all(groups.begin(), groups.end());
    return timeObjectivesOf(all, ProjectEstimator(scales, groups, all));
}

Forecast forecastOf(const Routing& routing, const Stations& stations, const TimeScales& scales,
                    const std::vector<Tally>& groups)
{
    // Twenty curves as fine as that of all projects would take too much time and memory.
    constexpr std::size_t binsPerPieceOfKind = 4;
    const TimeGroups all(groups.begin(), groups.end());
    const ProjectEstimator estimator(scales, groups, all);
    Forecast result = timesOf(all, estimator, 1);
    result.stations = stationsOf(routing, stations, groups, estimator);
    result.teams = teamsOf(routing, stations, groups, estimator);
    for (std::size_t kind = 0; kind < groups.front().kinds.size(); ++kind) {
        TimeGroups ofKind;
        for (const Tally& group : groups)
            ofKind.emplace_back(group.kinds[kind]);
        result.kinds.push_back(timesOf(ofKind, ProjectEstimator(scales, groups, ofKind), binsPerPieceOfKind));
    }
    return result;
}

} // namespace dynpert
