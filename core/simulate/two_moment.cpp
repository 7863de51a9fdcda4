#include "core/simulate/two_moment.h"

#include "core/simulate/events/project_source.h"
#include "core/support/vectorised.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// With probability `chance` a project waits, and then for an exponential time of mean `length`.
struct ApproximateWait {
    double chance = 0;
    double length = 0;
};

/// The wait at each activity. An SCV is a squared coefficient of variation.
std::vector<ApproximateWait> approximateWaits(const Routing& routing, const Stations& stations)
{
    std::vector<ApproximateWait> waits(stations.size());
    std::vector<double> departureScv(stations.size());
    for (const int activity : routing.order) {
        const std::vector<int>& before = routing.predecessors[activity];
        double arrivalScv = before.empty() ? routing.arrivalCv * routing.arrivalCv : 0;
        for (const int earlier : before)
            arrivalScv += departureScv[earlier] / static_cast<double>(before.size());
        // The streams of a team's activities add up to one that is nearly Poisson.
        if (stations[activity].isShared())
            arrivalScv = 1;
        const Station station = stations[activity].pooled();
        departureScv[activity] = arrivalScv;
        if (station.load() == 0)
            continue;
        const double workScv = station.cv * station.cv;
        const double loadSquared = station.load() * station.load();
        departureScv[activity] = 1 + (1 - loadSquared) * (arrivalScv - 1) +
                                 loadSquared * (workScv - 1) / std::sqrt(station.servers);
        // The chance is Erlang's C, as in M/M/m. Allen and Cunneen's factor goes into the length.
        waits[activity] = {.chance = markovianWait(station) * station.spareRate(),
                           .length = (arrivalScv + workScv) / 2 / station.spareRate()};
    }
    return waits;
}

DYNPERT_VECTORISED void keepLatest(std::span<float> latest, const float* other)
{
    for (std::size_t i = 0; i < latest.size(); ++i)
        latest[i] = std::max(latest[i], other[i]);
}

/// Adds the work and the waits at one activity to each project's time. One exponential number E decides both
/// whether a project waits and for how long: E + log(chance) is positive with that chance, and is then
/// exponential again.
DYNPERT_VECTORISED void addSojourns(std::span<float> times, const float* work, float meanWork,
                                    const float* passes, const float* wait, float logChance, float waitLength)
{
    for (std::size_t i = 0; i < times.size(); ++i)
        times[i] += meanWork * work[i] + passes[i] * waitLength * std::max(0.0F, wait[i] + logChance);
}

/// `times` are in multiples of `unit`.
Figures figuresOf(const std::vector<float>& times, double unit, const std::vector<double>& deadlines)
{
    const auto count = static_cast<double>(times.size());
    double mean = 0;
    for (const double time : times)
        mean += time / count;
    double variance = 0;
    for (const double time : times)
        variance += (time - mean) * (time - mean) / count;
    // The step from on time to late is smoothed into a sigmoid, so that a small change of the allocation
    // shows in a small sample.
    constexpr double deviationsOfSmoothing = 0.25;
    const double width = deviationsOfSmoothing * std::sqrt(variance);
    double onTime = 0;
    for (std::size_t project = 0; project < times.size(); ++project) {
        const double slack = deadlines[project] / unit - times[project];
        onTime += slack == 0 ? 1 : (1 + slack / std::sqrt(slack * slack + width * width)) / 2;
    }
    Figures figures;
    figures[Objective::Mean] = mean * unit;
    figures[Objective::Variance] = variance * unit * unit;
    figures[Objective::OnTime] = onTime / count;
    return figures;
}

/// A large network gets a smaller sample, so that the approximation stays quick.
std::size_t approximationSampleSize(const Routing& routing)
{
    constexpr std::size_t mostActivitiesOfSmall = 200;
    constexpr std::size_t projectsOfSmall = 1024;
    constexpr std::size_t projectsOfLarge = 256;
    return routing.size() <= mostActivitiesOfSmall ? projectsOfSmall : projectsOfLarge;
}

} // namespace

TwoMomentApproximation::TwoMomentApproximation(const Routing& routing, const Shop& shop, std::uint64_t seed)
    : m_routing(routing), m_projects(approximationSampleSize(routing)), m_numbers(routing.size())
{
    ProjectSource source(routing, shop, Draws(seed, 0));
    LiveProject project;
    while (m_deadlines.size() < m_projects) {
        source.drawNext(project);
        m_deadlines.push_back(*routing.kinds[project.kind].deadline);
        for (std::size_t a = 0; a < routing.size(); ++a) {
            double work = 0;
            float passes = 0;
            std::size_t place = a;
            do {
                const Pass& pass = project.passes[place];
                if (pass.work > 0) {
                    work += pass.work / shop.stations[a].meanTime;
                    ++passes;
                }
                place = pass.next;
            } while (place != a);
            m_numbers[a].work.push_back(static_cast<float>(work));
            m_numbers[a].passes.push_back(passes);
        }
    }
    std::vector<double> waits(m_projects);
    for (std::size_t a = 0; a < routing.size(); ++a) {
        Draws(seed, 1).work(routing.streams[a], 1, 0, waits);
        m_numbers[a].wait.assign(waits.begin(), waits.end());
    }
}

Figures TwoMomentApproximation::figures(const Stations& stations) const
{
    constexpr double leastChance = 1e-30; // keeps its logarithm finite
    const std::vector<ApproximateWait> waits = approximateWaits(m_routing, stations);
    double unit = 0; // the sample counts time in it, so that any times fit into a float
    for (std::size_t a = 0; a < stations.size(); ++a)
        unit = std::max(unit, stations[a].meanTime + waits[a].length);

    std::vector<float> finishes(stations.size() * m_projects);
    const auto finishesOf = [&](int activity) {
        return std::span(finishes).subspan(activity * m_projects, m_projects);
    };
    for (const int a : m_routing.order) {
        for (const int before : m_routing.predecessors[a])
            keepLatest(finishesOf(a), finishesOf(before).data());
        addSojourns(finishesOf(a), m_numbers[a].work.data(), static_cast<float>(stations[a].meanTime / unit),
                    m_numbers[a].passes.data(), m_numbers[a].wait.data(),
                    static_cast<float>(std::log(std::max(waits[a].chance, leastChance))),
                    static_cast<float>(waits[a].length / unit));
    }
    std::vector<float> ends(m_projects);
    for (const int activity : m_routing.last)
        keepLatest(ends, finishesOf(activity).data());
    return figuresOf(ends, unit, m_deadlines);
}

} // namespace dynpert
