#include "core/outlook/outlook.h"

#include "core/model/diagnosis.h"
#include "core/outlook/coming_weeks.h"
#include "core/outlook/finish_sample.h"
#include "core/simulate/queue_forecaster.h"
#include "core/simulate/time_scales.h"
#include "core/support/random.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The first few runs tell what a run costs.
constexpr double pilotRuns = 4;
/// The visits of the round after them, which gives the first preview.
constexpr double firstPreviewEffort = 4e5;
/// No interval is trusted on fewer runs: a rare failed check may not have been seen yet.
constexpr double fewestTrustedRuns = 1000;
/// A round makes a sample at most this many times as large, so that the runs soon stop watching a project
/// that has enough.
constexpr double roundGrowth = 1.4;
/// A round adds this share of the sample to what seems to be lacking, so that it seldom falls just short.
constexpr double roundMargin = 0.15;
/// A percentile has no control variate, and may be this many times less precise than the mean.
constexpr double p80Tolerance = 2;
/// The finish times that may be kept for the percentiles, which take 160 MB.
constexpr std::size_t mostKeptTimes = 20'000'000;
/// A promise rests on a percentile of a whole project's time, which fewer runs tell well enough.
constexpr double newcomerRuns = 6000;
constexpr double newcomerEffort = 6e7; ///< in visits, for all kinds together

/// The streams of random numbers that the parts of an outlook use. Each kind's newcomer has one.
enum OutlookStream : std::uint64_t { ProjectsStream, WeeksStream, NewcomerStream };

enum class PrecisionFor { Means, All };

/// How many runs give `left` the precision, to judge by those so far.
double runsNeeded(const TimeLeft& left, double precision, PrecisionFor wanted)
{
    if (left.mean.value == unlimited)
        return 0;
    // The largest ratio of an error to its limit. An error falls with the square root of the runs.
    double ratio = left.mean.value > 0 ? left.mean.error / (precision * left.mean.value) : 0;
    if (wanted == PrecisionFor::All) {
        ratio = std::max(ratio, left.onTime.error / precision);
        if (const Estimate p80 = left.percentile(80); p80.value > 0)
            ratio = std::max(ratio, p80.error / (p80Tolerance * precision * p80.value));
    }
    return std::max(fewestTrustedRuns, ratio * ratio * static_cast<double>(left.runs));
}

/// The projects whose samples are still too small, and what the next round should add for them.
struct RunsLacking {
    std::vector<std::size_t> projects;
    double nextRound = 0;
    double shareDone = 1; ///< of the runs needed, for the project that is furthest from having them
};

RunsLacking runsLacking(const FinishSample& sample, std::size_t projects, double precision,
                        PrecisionFor wanted)
{
    RunsLacking lacking;
    double smallestSample = unlimited;
    // A run lasts as long as its slowest project, so a round should end when that one has enough.
    double slowestMean = -1;
    double lackedBySlowest = 0;
    for (std::size_t project = 0; project < projects; ++project) {
        const TimeLeft& left = sample.timeLeft(project);
        const auto runs = static_cast<double>(left.runs);
        const double needed = runsNeeded(left, precision, wanted);
        if (needed <= runs)
            continue;
        lacking.projects.push_back(project);
        lacking.shareDone = std::min(lacking.shareDone, runs / needed);
        smallestSample = std::min(smallestSample, runs);
        if (left.mean.value > slowestMean) {
            slowestMean = left.mean.value;
            lackedBySlowest = needed - runs;
        }
    }
    lacking.nextRound =
        std::min((roundGrowth - 1) * smallestSample, lackedBySlowest + roundMargin * smallestSample);
    return lacking;
}

/// The steps of outlookOf(), each of which adds to one result.
class OutlookMaker {
public:
    OutlookMaker(const Model& model, const Allocation& allocation, const OutlookOptions& options,
                 const Control& control, const std::function<void(Outlook)>& onPreview)
        : m_model(model), m_options(options), m_control(control), m_onPreview(onPreview), m_routing(model),
          m_shop(model, allocation), m_rules(model.project()), m_progress(m_rules.progressOfAll()),
          m_start(startingShop(m_progress)), m_sample(m_start, derivedSeed(options.seed, ProjectsStream)),
          m_places(m_progress.size())
    {
        std::iota(m_places.begin(), m_places.end(), 0);
        m_outlook.projects.resize(m_places.size());
    }

    /// A rough estimate for all the projects under way.
    void addFirstEstimate()
    {
        if (m_places.empty())
            return;
        m_sample.addRuns(m_places, pilotRuns, m_control);
        m_sample.addRuns(
            m_places, std::clamp(firstPreviewEffort / m_sample.effortPerRun(), pilotRuns, fewestTrustedRuns),
            m_control);
        if (m_options.wantsProjects)
            publish();
    }

    /// Adds rounds of runs until the precision is reached or the effort is spent, and returns whether it was
    /// reached. It reports its progress from `progress.low` to `progress.high`.
    bool refine(PrecisionFor wanted, Range progress)
    {
        while (true) {
            const RunsLacking lacking = runsLacking(m_sample, m_places.size(), m_options.precision, wanted);
            if (lacking.projects.empty())
                return true;
            m_control.report(std::lerp(progress.low, progress.high, lacking.shareDone));
            const double room = static_cast<double>(mostKeptTimes) - static_cast<double>(m_sample.size());
            const double affordable =
                std::min((m_options.effort - m_sample.effort()) / m_sample.effortPerRun(),
                         room / static_cast<double>(lacking.projects.size()));
            if (affordable < 1)
                return false;
            m_sample.addRuns(lacking.projects, std::min(lacking.nextRound, affordable), m_control);
            publish();
        }
    }

    void addNewcomers()
    {
        const auto kinds = static_cast<double>(m_routing.kinds.size());
        for (std::size_t kind = 0; kind < m_routing.kinds.size(); ++kind) {
            std::vector<Progress> withNewcomer = m_progress;
            withNewcomer.push_back(m_rules.progressOf({.kind = m_routing.kinds[kind].id}));
            const StartingShop start = startingShop(std::move(withNewcomer));
            const std::size_t newcomer = m_places.size(); // it is the youngest, so it stays the last
            FinishSample sample(start, derivedSeed(m_options.seed, NewcomerStream + kind));
            sample.addRuns({newcomer}, pilotRuns, m_control);
            const double affordable = newcomerEffort / kinds / sample.effortPerRun();
            sample.addRuns({newcomer}, std::clamp(affordable, pilotRuns, newcomerRuns), m_control);
            m_outlook.newcomers.push_back(sample.timeLeft(newcomer));
        }
        publish();
    }

    void addWeeks()
    {
        m_outlook.weeks = comingWeeks(m_start, m_model.staffing(), horizon(),
                                      derivedSeed(m_options.seed, WeeksStream), m_control);
        publish();
    }

    /// The outlook so far, brought up to date with the latest runs.
    Outlook& result()
    {
        for (const std::size_t project : m_places)
            m_outlook.projects[m_start.projects[project].place] = m_sample.timeLeft(project);
        return m_outlook;
    }

    void publish()
    {
        if (m_onPreview)
            m_onPreview(result());
    }

private:
    StartingShop startingShop(std::vector<Progress> underWay) const
    {
        return {m_routing, m_shop, startingProjects(m_routing, m_shop, m_rules, std::move(underWay))};
    }

    /// How far ahead the shop is counted: a few relaxation times, so that the queues can settle, but within
    /// bounds that are multiples of a project's lifetime. That lifetime is the longest path of work, or the
    /// latest P80 of the projects under way if that is longer.
    double horizon() const
    {
        constexpr double leastLifetimes = 3;
        constexpr double mostLifetimes = 8;
        constexpr double relaxations = 2;
        double lifetime = longestPath(
            m_routing, [this](int a) { return m_shop.stations[a].ownDemand().busy / m_routing.arrivalRate; });
        for (const std::size_t project : m_places) {
            if (const double time = m_sample.timeLeft(project).percentile(80).value; time != unlimited)
                lifetime = std::max(lifetime, time);
        }
        if (lifetime == 0)
            return 1 / m_routing.arrivalRate;
        double slowest = 0;
        for (const Station& station : m_shop.stations) {
            if (!station.isOverloaded())
                slowest = std::max(slowest, relaxationTime(station));
        }
        return std::clamp(relaxations * slowest, leastLifetimes * lifetime, mostLifetimes * lifetime);
    }

    const Model& m_model;
    const OutlookOptions& m_options;
    const Control& m_control;
    const std::function<void(Outlook)>& m_onPreview;
    Routing m_routing;
    Shop m_shop;
    ProgressRules m_rules;
    std::vector<Progress> m_progress;
    StartingShop m_start;
    FinishSample m_sample;
    std::vector<std::size_t> m_places; ///< the places in the starting shop
    Outlook m_outlook;
};

/// What leaves the long run without an answer is only a warning to a forecast from today.
Problems asLongRunWarnings(Problems problems)
{
    std::erase_if(problems, [](const Problem& problem) { return problem.severity == Severity::Warning; });
    for (Problem& problem : problems) {
        problem.severity = Severity::Warning;
        problem.message = problem.message.at(Message::tr("In the long run the backlog keeps growing"));
    }
    return problems;
}

void warnOfShortfall(const Project& project, Outlook& outlook)
{
    const auto hasNoMean = [](const TimeLeft& left) { return left.mean.value == unlimited; };
    if (const auto first = std::ranges::find_if(outlook.projects, hasNoMean); first != outlook.projects.end())
        outlook.warnings.push_back(
            {Severity::Warning,
             Message::tr("Some runs were given up before all projects had ended, since new ones kept passing "
                         "them. Such a project has no mean time left, and counts as late. The first is “%1”.")
                 .arg(project.today.underWay[first - outlook.projects.begin()].name)});
    if (!outlook.isPrecise)
        outlook.warnings.push_back(
            {Severity::Warning,
             Message::tr("The runs reached their limit before the precision that was asked "
                         "for. Each figure's interval says how far it holds.")});
}

} // namespace

Estimate TimeLeft::percentile(int percent) const
{
    return percentiles.at(std::ranges::find(confidenceLevels, percent) - confidenceLevels.begin());
}

std::optional<Estimate> TimeLeft::delayAgainst(const TimeLeft& other, int percent) const
{
    const Estimate own = percentile(percent);
    const Estimate theirs = other.percentile(percent);
    if (own.value == unlimited || theirs.value == unlimited)
        return std::nullopt;
    return Estimate{own.value - theirs.value, std::hypot(own.error, theirs.error)};
}

std::vector<std::size_t> Outlook::byRiskOfLateness() const
{
    std::vector<std::size_t> places(projects.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, {}, [this](std::size_t place) {
        return std::pair(projects[place].onTime.value, -projects[place].mean.value);
    });
    return places;
}

Outlook outlookOf(const Model& model, const Allocation& allocation, const OutlookOptions& options,
                  const Control& control, const std::function<void(Outlook)>& onPreview)
{
    constexpr double progressAtMeans = 0.5;
    OutlookMaker maker(model, allocation, options, control, onPreview);
    Problems overloads = asLongRunWarnings(allocationProblems(model, allocation));
    const bool isOverloaded = !overloads.empty();
    maker.result().warnings = std::move(overloads);
    // How far the coming weeks reach depends on when the projects under way end.
    if (options.wantsProjects || options.wantsWeeks)
        maker.addFirstEstimate();
    if (options.wantsNewcomers)
        maker.addNewcomers();
    if (options.wantsWeeks)
        maker.addWeeks();
    if (options.wantsProjects) {
        const bool hasPreciseMeans = maker.refine(PrecisionFor::Means, {0, progressAtMeans});
        maker.result().hasPreciseMeans = hasPreciseMeans;
        maker.publish();
    }
    if (!isOverloaded && options.checksBacklog)
        maker.result().warnings =
            asLongRunWarnings(QueueForecaster(model, {}).backlogProblems(allocation, control.silent()));
    if (options.wantsProjects) {
        const bool isPrecise = maker.refine(PrecisionFor::All, {progressAtMeans, 1});
        maker.result().isPrecise = isPrecise;
        warnOfShortfall(model.project(), maker.result());
    }
    return std::move(maker.result());
}

Fate fateOf(const TimeLeft& before, const TimeLeft& asItIs, const TimeLeft* reactive)
{
    if (!asItIs.isLikelyLate()) {
        if (reactive && reactive->isLikelyLate())
            return Fate::LateIfReallocated;
        return before.isLikelyLate() ? Fate::BecomesOnTime : Fate::StaysOnTime;
    }
    if (reactive && !reactive->isLikelyLate())
        return Fate::Saved;
    return before.isLikelyLate() ? Fate::WasLate : Fate::BecomesLate;
}

} // namespace dynpert
