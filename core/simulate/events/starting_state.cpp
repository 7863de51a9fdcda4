#include "core/simulate/events/starting_state.h"

#include "core/support/estimate.h"

namespace dynpert {
namespace {

void countOpenPredecessors(const Routing& routing, const ProgressRules& rules, StartingProject& project)
{
    const Progress& progress = project.progress;
    const auto isOpen = [&](int a) { return progress.stages[a] != Stage::Done; };
    for (std::size_t a = 0; a < routing.size(); ++a) {
        const auto open = std::ranges::count_if(routing.predecessors[a], [&](int before) {
            return isOpen(before) && rules.waitsFor(progress, a, before);
        });
        const bool isToCome = progress.stages[a] != Stage::Done && progress.stages[a] != Stage::InHand;
        project.openPredecessors.push_back(isToCome ? open : StartingProject::neverReady);
        if (isToCome)
            project.toCome.push_back(a);
    }
    project.openPredecessors.push_back(std::ranges::count_if(routing.last, isOpen));
    for (std::uint32_t a = 0; a < project.openPredecessors.size(); ++a) {
        if (project.openPredecessors[a] == 0)
            project.ready.push_back(a);
    }
}

/// Real work overlaps, so an activity may be in hand while its predecessor still is.
void listInHand(const Routing& routing, const ProgressRules& rules, StartingProject& project)
{
    const Progress& progress = project.progress;
    if (progress.spent.empty())
        return;
    // By activity: the entries of `inHand` that must end before it can be over.
    std::vector<std::set<std::size_t>> heldBy(routing.size());
    for (const int a : routing.order) {
        for (const int before : routing.predecessors[a]) {
            if (rules.waitsFor(progress, a, before))
                heldBy[a].insert(heldBy[before].begin(), heldBy[before].end());
        }
        if (progress.stages[a] != Stage::InHand)
            continue;
        project.inHand.push_back(
            {static_cast<std::size_t>(a), progress.spent.at(a), {heldBy[a].begin(), heldBy[a].end()}});
        heldBy[a] = {project.inHand.size() - 1};
    }
}

void findMeansLeft(const Routing& routing, const Shop& shop, StartingProject& project)
{
    const std::optional<std::size_t> kind = project.progress.kind;
    for (StartingProject::InHand& each : project.inHand) {
        if (kind && routing.work[*kind][each.activity].cv >= Draws::leastCv &&
            shop.meanTimes[*kind][each.activity] > 0)
            each.meanLeft = meanResidualOfGamma(each.spent, shop.meanTimes[*kind][each.activity],
                                                routing.work[*kind][each.activity].cv);
    }
}

std::vector<const Progress*> progressIn(const std::vector<StartingProject>& projects)
{
    std::vector<const Progress*> all;
    all.reserve(projects.size());
    for (const StartingProject& project : projects)
        all.push_back(&project.progress);
    return all;
}

} // namespace

std::vector<StartingProject> startingProjects(const Routing& routing, const Shop& shop,
                                              const ProgressRules& rules, std::vector<Progress> all)
{
    std::vector<StartingProject> projects;
    for (Progress& progress : all) {
        StartingProject project{std::move(progress), projects.size()};
        countOpenPredecessors(routing, rules, project);
        listInHand(routing, rules, project);
        findMeansLeft(routing, shop, project);
        projects.push_back(std::move(project));
    }
    std::ranges::stable_sort(projects, std::greater(),
                             [](const StartingProject& each) { return each.progress.age; });
    return projects;
}

StartingSource::StartingSource(const Routing& routing, const Shop& shop, const Draws& draws,
                               const std::vector<StartingProject>& projects)
    : m_routing(routing), m_shop(shop), m_projects(projects),
      m_source(routing, shop, draws, progressIn(projects)), m_remaining(draws), m_excessWork(projects.size())
{
}

void StartingSource::drawNext(LiveProject& project)
{
    // Work in hand must end strictly after its predecessors, and not tie with them. So it lasts longer by
    // this share, which is far above clockRounding, and by a tiny time in case theirs is 0.
    constexpr double laterByShare = 1e-7;
    constexpr double laterByTime = std::numeric_limits<float>::min();
    m_source.drawNext(project);
    project.number %= m_projects.size();
    const StartingProject& starting = m_projects[project.number];
    project.arrival = -starting.progress.age;
    double& excessWork = m_excessWork[project.number];
    excessWork = 0;
    for (const std::uint32_t a : starting.toCome) {
        const double work = project.passes[a].work;
        if (work != Pass::skipped)
            excessWork += work - m_shop.meanTimes[project.kind][a];
    }
    if (!starting.progress.hasBegun)
        return;
    project.repeating = starting.progress.repeating;
    for (std::size_t a = 0; a < starting.openPredecessors.size(); ++a)
        project.passes[a].openPredecessors = starting.openPredecessors[a];
    for (const int loop : project.repeating) {
        for (const int member : m_routing.loops.all()[loop].members)
            project.passes[member].isRepeat = true;
    }
    for (const auto& [activity, spent, endsAfter, meanLeft] : starting.inHand) {
        double left = m_remaining.after(spent, m_shop.meanTimes[project.kind][activity],
                                        m_routing.work[project.kind][activity].cv);
        if (meanLeft)
            excessWork += left - *meanLeft;
        for (const std::size_t earlier : endsAfter) {
            const double earlierLeft = project.passes[starting.inHand[earlier].activity].work;
            left = std::max(left, (1 + laterByShare) * earlierLeft + laterByTime);
        }
        project.passes[activity].work = left;
    }
}

double StartingSource::drawFirstArrival()
{
    return m_remaining.ofGapInProgress(1 / m_routing.arrivalRate, m_routing.arrivalCv);
}

} // namespace dynpert
