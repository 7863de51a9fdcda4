#include "core/records/replay.h"

#include <utility>

namespace dynpert {

Replay::Replay(const History& history, const ProgressRules& rules)
    : m_history(history), m_rules(rules), m_searched(rules.order().size())
{
}

/// Whether the records would show that `activity` was done. They seldom have rows for waits, so a wait that
/// they never mention does not keep a project from being finished.
bool Replay::isObservable(std::size_t activity) const
{
    return m_history.isRecorded[activity] || !m_rules.project().activities[activity].isWait;
}

Replay::PredecessorState Replay::predecessorStateOf(std::size_t activity)
{
    PredecessorState before{m_project->arrival};
    ++m_searches;
    m_open = m_rules.predecessors()[activity];
    while (!m_open.empty()) {
        const int a = m_open.back();
        m_open.pop_back();
        if (m_searched[a] == m_searches)
            continue;
        m_searched[a] = m_searches;
        before.end = std::max(before.end, m_lastEnd[a]);
        if (m_progress.stages[a] != Stage::Ahead)
            continue;
        if (!before.skipped && m_passes[a] == 0 && m_history.isRecorded[a] &&
            m_rules.isCertain(a, m_project->kind))
            before.skipped = a;
        m_open.insert(m_open.end(), m_rules.predecessors()[a].begin(), m_rules.predecessors()[a].end());
    }
    // A repeat also waits for the pass before it, and for the check that sent it back.
    before.end = std::max(before.end, m_lastEnd[activity]);
    for (const int loop : m_progress.repeating) {
        if (m_rules.loops().holds(loop, activity))
            before.end = std::max(before.end, m_lastEnd[m_rules.loops().all()[loop].check]);
    }
    return before;
}

/// A visit to `activity` after the check of its loop is done shows that the check failed, and the loop starts
/// again. Among nested loops it is the outermost whose check is done, since that check would not have begun
/// while an inner one was still failing.
void Replay::sendBackFor(std::size_t activity)
{
    const std::vector<ReworkLoop>& loops = m_rules.loops().all();
    int failed = ReworkLoop::none;
    for (int loop = m_rules.loops().innermost(activity); loop != ReworkLoop::none; loop = loops[loop].outer) {
        if (m_progress.stages[loops[loop].check] == Stage::Done)
            failed = loop;
    }
    if (failed == ReworkLoop::none)
        return;
    for (const int member : loops[failed].members) {
        if (m_progress.stages[member] == Stage::Done)
            m_progress.stages[member] = Stage::Ahead;
    }
    if (std::ranges::count(m_progress.repeating, failed) == 0)
        m_progress.repeating.push_back(failed);
}

void Replay::addVisit(const History::Visit& visit)
{
    const std::size_t a = visit.activity;
    sendBackFor(a);
    const PredecessorState before = predecessorStateOf(a);
    m_waits.push_back(std::max(0.0, visit.start - before.end));
    if (before.skipped && std::ranges::count(m_skips, *before.skipped, &Skip::activity) == 0)
        m_skips.push_back({*before.skipped, visit.row});
    ++m_passes[a];
    if (!visit.hasEnded()) {
        m_progress.stages[a] = Stage::InHand;
        m_progress.spent[a] = -visit.start;
        m_lastEnd[a] = 0;
        return;
    }
    m_progress.stages[a] = Stage::Done;
    m_progress.spent.erase(a);
    m_lastEnd[a] = visit.end;
    std::erase_if(m_progress.repeating,
                  [&](int loop) { return std::cmp_equal(m_rules.loops().all()[loop].check, a); });
}

void Replay::run(const History::Case& project)
{
    const std::size_t size = m_searched.size();
    m_project = &project;
    // The stages keep their memory from one project to the next.
    m_progress = {.kind = project.kind, .age = -project.arrival, .stages = std::move(m_progress.stages)};
    m_progress.stages.assign(size, Stage::Ahead);
    m_progress.hasBegun = project.visitCount > 0;
    m_lastEnd.assign(size, project.arrival);
    m_passes.assign(size, 0);
    m_waits.clear();
    m_skips.clear();
    for (const History::Visit& visit : m_history.visitsOf(project))
        addVisit(visit);
}

Progress Replay::completed() const
{
    Progress progress = m_progress;
    std::vector<bool> wasBegun(progress.stages.size());
    for (std::size_t a = 0; a < wasBegun.size(); ++a)
        wasBegun[a] = progress.stages[a] != Stage::Ahead;
    m_rules.inferStages(progress, std::move(wasBegun));
    return progress;
}

bool Replay::isFinished() const
{
    if (!m_progress.hasBegun || !m_progress.spent.empty())
        return false;
    const auto mustDoMore = [this](const Progress& progress) {
        for (std::size_t a = 0; a < progress.stages.size(); ++a) {
            const bool isOpen = progress.stages[a] == Stage::Ahead || progress.stages[a] == Stage::Ready;
            if (isOpen && isObservable(a) && m_rules.isCertain(a, progress.kind))
                return true;
        }
        return false;
    };
    // Most projects have a row for all that they must do, and need no closer look.
    return !mustDoMore(m_progress) || !mustDoMore(completed());
}

double Replay::lastEnd() const
{
    return std::ranges::max(m_lastEnd);
}

Progress Replay::progress(const std::function<bool(std::size_t, double)>& isSkipped)
{
    Progress progress = completed();
    if (!progress.hasBegun)
        return progress;
    std::vector<Stage>& stages = progress.stages;
    for (const int a : m_rules.order()) {
        const bool isToDo = stages[a] == Stage::Ready || stages[a] == Stage::Ahead;
        if (!isToDo || !m_rules.isReached(progress, a))
            continue;
        const double waited = -predecessorStateOf(a).end;
        if (!m_rules.isCertain(a, progress.kind) && m_passes[a] == 0 && isSkipped(a, waited)) {
            stages[a] = Stage::Done;
        } else if (!isObservable(a)) {
            stages[a] = Stage::InHand;
            progress.spent[a] = waited;
        }
    }
    return progress;
}

} // namespace dynpert
