#include "core/model/rework.h"

#include "core/model/kinds.h"

namespace dynpert {
namespace {

Problem reworkFault(const Activity& check, const Message& message)
{
    return {Severity::Invalid, message, Field::Rework, check.id,
            mendActivity(Message::tr("Remove the rework at “%1”").arg(check.label()), check.id,
                         [](Activity& mended) { mended.rework.reset(); })};
}

/// Finds the loop of one check at a time, without regard to the other loops.
class LoopFinder {
public:
    explicit LoopFinder(const Project& project)
        : m_activities(project.activities), m_byId(indexedById(m_activities)),
          m_predecessors(predecessorsOf(m_activities)), m_successors(reversed(m_predecessors))
    {
    }

    /// Where the rework of `check` is invalid, adds the reason to `problems` and returns nothing.
    std::optional<ReworkLoop> loopOf(int check, Problems& problems) const
    {
        const Activity& activity = m_activities[check];
        const Rework& rework = *activity.rework;
        const auto fail = [&](const Message& message) {
            problems.push_back(reworkFault(activity, message));
            return std::nullopt;
        };
        if (!(rework.chance >= 0 && rework.chance < 1))
            return fail((rework.chance == 1
                             ? Message::tr("The rework at “%1” is certain, so no project would ever pass. "
                                           "Enter a chance below 1, such as 0.15.")
                             : Message::tr("The chance of rework at “%1” is %2. Enter a share from 0 to "
                                           "below 1, such as 0.15."))
                            .arg(activity.label())
                            .arg(rework.chance));
        if (rework.from.empty() || rework.from == activity.id)
            return ReworkLoop{check, check, rework.chance, {check}};
        const auto found = m_byId.find(rework.from);
        if (found == m_byId.end())
            return fail(Message::tr("The rework at “%1” starts from “%2”, but no activity has that id. "
                                    "Choose one that comes before it.")
                            .arg(activity.label())
                            .arg(rework.from));
        ReworkLoop loop{check, static_cast<int>(found->second - m_activities.data()), rework.chance};
        const std::vector<bool> isBefore = reachableFrom(m_predecessors, check);
        if (!isBefore[loop.from])
            return fail(Message::tr("The rework at “%1” starts from “%2”, which does not come before it. "
                                    "Rework can only lead back: choose an earlier activity.")
                            .arg(activity.label())
                            .arg(found->second->label()));
        const std::vector<bool> isAfter = reachableFrom(m_successors, loop.from);
        for (int a = 0; a < std::ssize(m_activities); ++a) {
            if (isBefore[a] && isAfter[a])
                loop.members.push_back(a);
        }
        return loop;
    }

private:
    const std::vector<Activity>& m_activities;
    std::unordered_map<std::string_view, const Activity*> m_byId;
    AdjacencyLists m_predecessors;
    AdjacencyLists m_successors;
};

} // namespace

ReworkLoops::ReworkLoops(const Project& project) : m_innermost(project.activities.size(), ReworkLoop::none)
{
    std::optional<LoopFinder> finder;
    std::vector<ReworkLoop> found;
    for (int a = 0; a < std::ssize(project.activities); ++a) {
        if (!project.activities[a].rework)
            continue;
        if (!finder)
            finder.emplace(project);
        if (std::optional<ReworkLoop> loop = finder->loopOf(a, m_problems))
            found.push_back(std::move(*loop));
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const ReworkLoop& loop) { return loop.members.size(); });
    for (ReworkLoop& loop : found)
        nest(project, std::move(loop));
}

/// Adds `loop`, unless it crosses another. Loops are added largest first, so it crosses none exactly when all
/// its members have the same innermost loop so far.
void ReworkLoops::nest(const Project& project, ReworkLoop loop)
{
    const auto [outermost, deepest] =
        std::ranges::minmax(loop.members, {}, [this](int a) { return m_innermost[a]; });
    if (m_innermost[outermost] != m_innermost[deepest]) {
        const Activity& check = project.activities[loop.check];
        m_problems.push_back(reworkFault(
            check,
            Message::tr(
                "The rework loops of “%1” and “%2” cross: they share “%3”, but neither holds the other. "
                "Let one start where the other does, or after its end.")
                .arg(check.label())
                .arg(project.activities[m_loops[m_innermost[deepest]].check].label())
                .arg(project.activities[deepest].label())));
        return;
    }
    loop.outer = m_innermost[loop.check];
    for (const int member : loop.members)
        m_innermost[member] = static_cast<int>(m_loops.size());
    m_loops.push_back(std::move(loop));
}

bool ReworkLoops::holds(int loop, std::size_t activity) const
{
    int around = m_innermost[activity];
    while (around > loop)
        around = m_loops[around].outer;
    return around == loop;
}

std::vector<double> ReworkLoops::passesByKind(const Project& project, std::size_t activity) const
{
    std::vector<double> byKind;
    if (m_innermost[activity] == ReworkLoop::none)
        return byKind;
    for (const Kind& kind : kindsInUse(project))
        byKind.push_back(passes(project, activity, kind.id));
    return byKind;
}

double ReworkLoops::passes(const Project& project, std::size_t activity, const std::string& kind) const
{
    double passes = 1;
    for (int around = m_innermost[activity]; around != ReworkLoop::none; around = m_loops[around].outer) {
        const ReworkLoop& loop = m_loops[around];
        // A check that is done sends the project back a geometric number of times, with the mean p/(1 − p). A
        // check that is skipped sends nothing back.
        const auto check = static_cast<std::size_t>(loop.check);
        const double checked =
            check == activity ? 1 : std::clamp(entriesFor(project.activities[check], kind).chance, 0.0, 1.0);
        passes *= 1 + checked * loop.chance / (1 - loop.chance);
    }
    return passes;
}

} // namespace dynpert
