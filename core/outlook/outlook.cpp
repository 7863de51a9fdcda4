#include "core/outlook/outlook.h"

#include "core/model/diagnosis.h"
#include "core/outlook/coming_weeks.h"
#include "core/outlook/finish_sample.h"
#include "core/simulate/pace.h"
#include "core/simulate/queue_forecaster.h"
#include "core/support/random.h"

#include <cmath>
#include <numeric>

namespace dynpert {
namespace {

/// The first few runs tell what one takes, and the next round gives the first forecast.
constexpr double pilotRuns = 4;
constexpr double firstLookEffort = 4e5;
/// No interval is trusted on fewer runs: a rare send-back may not have been seen yet.
constexpr double fewestTrustedRuns = 1000;
/// A round makes a sample at most this many times as large, so that a project that needs no more is soon let
/// go.
constexpr double roundGrowth = 1.4;
/// A percentile has no control variate, and may be this many times less precise than the mean.
constexpr double p80Precisions = 2;
constexpr std::size_t mostKeptTimes = 20'000'000;
/// A promise rests on a percentile of a whole project's time, which fewer runs tell well enough.
constexpr double newcomerRuns = 6000;
constexpr double newcomerEffort = 6e7;

/// The streams of random numbers that the parts of an outlook use. Each kind's newcomer has one.
enum OutlookStream : std::uint64_t { ProjectsStream, WeeksStream, NewcomerStream };

enum class PrecisionFor { Means, All };

/// How many runs give `left` the precision, to judge by those so far.
double runsNeeded(const TimeLeft& left, double precision, PrecisionFor wanted)
{
    if (left.mean.value == unlimited)
        return 0;
    double ratio = left.mean.value > 0 ? left.mean.error / (precision * left.mean.value) : 0;
    if (wanted == PrecisionFor::All) {
        const Estimate p80 = left.percentile(80);
        ratio = std::max({ratio, left.onTime.error / precision,
                          p80.value > 0 ? p80.error / (p80Precisions * precision * p80.value) : 0});
    }
    return std::max(fewestTrustedRuns, ratio * ratio * static_cast<double>(left.runs));
}

/// The steps of outlookOf(), each of which adds to one result.
class OutlookMaker {
public:
    OutlookMaker(const Model& model, const Allocation& allocation, const OutlookOptions& options,
                 const Control& control, const std::function<void(Outlook)>& onPreview)
        : m_model(model), m_options(options), m_control(control), m_onPreview(onPreview), m_routing(model),
          m_shop(model, allocation), m_rules(model.project()),
          m_progress(progressOf(model.project())), m_start{m_routing, m_shop,
                                                           startingProjects(m_routing, m_shop, m_rules,
                                                                            m_progress)},
          m_sample(m_start, derivedSeed(options.seed, ProjectsStream)), m_all(m_progress.size())
    {
        std::iota(m_all.begin(), m_all.end(), 0);
        m_outlook.projects.resize(m_all.size());
    }

    void lookFirst()
    {
        if (m_all.empty())
            return;
        m_sample.addRuns(m_all, pilotRuns, m_control);
        m_sample.addRuns(m_all,
                         std::clamp(firstLookEffort / m_sample.effortPerRun(), pilotRuns, fewestTrustedRuns),
                         m_control);
        if (m_options.wantsProjects)
            publish();
    }

    /// Returns whether it reached the precision. `stretch` is its part of the whole progress.
    bool refine(PrecisionFor wanted, Range stretch)
    {
        while (true) {
            std::vector<std::size_t> watched;
            double fewestHad = unlimited;
            // A run lasts as long as its slowest project, so a round ends where that one has enough.
            double slowest = -1;
            double lacking = 0;
            double leastShare = 1;
            for (const std::size_t project : m_all) {
                const TimeLeft& left = m_sample.timeLeft(project);
                const auto had = static_cast<double>(left.runs);
                const double needed = runsNeeded(left, m_options.precision, wanted);
                if (needed <= had)
                    continue;
                watched.push_back(project);
                fewestHad = std::min(fewestHad, had);
                if (left.mean.value > slowest) {
                    slowest = left.mean.value;
                    lacking = needed - had;
                }
                leastShare = std::min(leastShare, had / needed);
            }
            if (watched.empty())
                return true;
            m_control.report(std::lerp(stretch.low, stretch.high, leastShare));
            constexpr double margin = 0.15; // of the sample, so that a round seldom falls just short
            const double room = static_cast<double>(mostKeptTimes) - static_cast<double>(m_sample.size());
            const double affordable =
                std::min((m_options.effort - m_sample.effort()) / m_sample.effortPerRun(),
                         room / static_cast<double>(watched.size()));
            if (affordable < 1)
                return false;
            m_sample.addRuns(
                watched, std::min({(roundGrowth - 1) * fewestHad, lacking + margin * fewestHad, affordable}),
                m_control);
            publish();
        }
    }

    void addNewcomers()
    {
        const auto kinds = static_cast<double>(m_routing.kinds.size());
        for (std::size_t kind = 0; kind < m_routing.kinds.size(); ++kind) {
            std::vector<Progress> withNewcomer = m_progress;
            withNewcomer.push_back(m_rules.progressOf({.kind = m_routing.kinds[kind].id}));
            // It is the youngest, so it stays the last.
            const StartingShop start{m_routing, m_shop,
                                     startingProjects(m_routing, m_shop, m_rules, std::move(withNewcomer))};
            FinishSample sample(start, derivedSeed(m_options.seed, NewcomerStream + kind));
            sample.addRuns({m_all.size()}, pilotRuns, m_control);
            sample.addRuns(
                {m_all.size()},
                std::clamp(newcomerEffort / kinds / sample.effortPerRun(), pilotRuns, newcomerRuns),
                m_control);
            m_outlook.newcomers.push_back(sample.timeLeft(m_all.size()));
        }
        publish();
    }

    void addWeeks()
    {
        m_outlook.weeks = comingWeeks(m_start, m_model.staffing(), horizon(),
                                      derivedSeed(m_options.seed, WeeksStream), m_control);
        publish();
    }

    /// With the latest figures.
    Outlook& result()
    {
        for (const std::size_t project : m_all)
            m_outlook.projects[m_start.projects[project].place] = m_sample.timeLeft(project);
        return m_outlook;
    }

    void publish()
    {
        if (m_onPreview)
            m_onPreview(result());
    }

private:
    /// Well past the end of the projects under way, and within reason long enough for the queues to settle.
    double horizon() const
    {
        constexpr double leastLifetimes = 3;
        constexpr double mostLifetimes = 8;
        constexpr double relaxations = 2;
        double lifetime = longestPath(
            m_routing, [this](int a) { return m_shop.stations[a].ownDemand().busy / m_routing.arrivalRate; });
        for (const std::size_t project : m_all) {
            if (const double time = m_sample.timeLeft(project).percentile(80).value; time != unlimited)
                lifetime = std::max(lifetime, time);
        }
        if (lifetime == 0)
            return 1 / m_routing.arrivalRate;
        double slowest = 0;
        for (const Station& station : m_shop.stations)
            slowest = std::max(slowest, station.isOverloaded() ? 0 : relaxationTime(station));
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
    std::vector<std::size_t> m_all; ///< the places in the starting shop
    Outlook m_outlook;
};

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
    const auto isEndless = [](const TimeLeft& left) { return left.mean.value == unlimited; };
    if (const auto first = std::ranges::find_if(outlook.projects, isEndless); first != outlook.projects.end())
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

std::vector<std::size_t> Outlook::byDanger() const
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
    maker.lookFirst();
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
            return Fate::Sacrificed;
        return before.isLikelyLate() ? Fate::Gains : Fate::StaysOnTime;
    }
    if (reactive && !reactive->isLikelyLate())
        return Fate::Saved;
    return before.isLikelyLate() ? Fate::WasLate : Fate::BecomesLate;
}

} // namespace dynpert
