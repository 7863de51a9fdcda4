#include "core/model/progress.h"

#include "core/model/kinds.h"

#include <numeric>
#include <utility>

namespace dynpert {

bool Progress::isFinished() const
{
    return std::ranges::all_of(stages, [](Stage stage) { return stage == Stage::Done; });
}

std::vector<std::size_t> Progress::activitiesAt(Stage stage) const
{
    std::vector<std::size_t> found;
    for (std::size_t a = 0; a < stages.size(); ++a) {
        if (stages[a] == stage)
            found.push_back(a);
    }
    return found;
}

ProgressRules::ProgressRules(const Project& project)
    : m_project(project), m_predecessors(predecessorsOf(project.activities)),
      m_order(topologicalOrder(m_predecessors)), m_loops(project), m_byId(indexedById(project.activities)),
      m_isInserted(project.activities.size())
{
    std::vector<double> ofAll(project.activities.size());
    for (const Kind& kind : kindsInUse(project)) {
        std::vector<double>& ofKind = m_chances.emplace_back();
        for (std::size_t a = 0; a < ofAll.size(); ++a) {
            const KindEntries entries = entriesFor(project.activities[a], kind.id);
            ofKind.push_back(entries.meanTime == "0" ? 0 : entries.chance);
            ofAll[a] += kind.share * ofKind.back();
        }
    }
    m_chances.push_back(std::move(ofAll));
    if (!project.baseline)
        return;
    const auto pinned = indexedById(project.baseline->activities);
    for (std::size_t a = 0; a < m_isInserted.size(); ++a)
        m_isInserted[a] = !pinned.contains(project.activities[a].id);
}

std::optional<std::size_t> ProgressRules::placeOf(const std::string& id) const
{
    const auto found = m_byId.find(id);
    if (found == m_byId.end())
        return std::nullopt;
    return found->second - m_project.activities.data();
}

double ProgressRules::chance(std::size_t activity, std::optional<std::size_t> kind) const
{
    return m_chances[kind.value_or(m_chances.size() - 1)][activity];
}

bool ProgressRules::isCertain(std::size_t activity, std::optional<std::size_t> kind) const
{
    constexpr double roundingOfShares = 1e-12;
    return chance(activity, kind) > 1 - roundingOfShares;
}

bool ProgressRules::waitsFor(const Progress& progress, std::size_t to, std::size_t from) const
{
    for (int loop = m_loops.innermost(from); loop != ReworkLoop::none; loop = m_loops.all()[loop].outer) {
        const bool isItsCheck = std::cmp_equal(m_loops.all()[loop].check, from);
        if (!isItsCheck && std::ranges::count(progress.repeating, loop) > 0)
            return m_loops.holds(loop, to);
    }
    return true;
}

bool ProgressRules::isReached(const Progress& progress, std::size_t activity) const
{
    return std::ranges::all_of(m_predecessors[activity], [&](int before) {
        return progress.stages[before] == Stage::Done || !waitsFor(progress, activity, before);
    });
}

Progress ProgressRules::progressOf(const ProjectUnderWay& entered) const
{
    Progress progress{.age = entered.age, .stages = std::vector(m_predecessors.size(), Stage::Ahead)};
    if (const Kind* kind = findById(m_project.kinds, entered.kind))
        progress.kind = kind - m_project.kinds.data();
    else if (m_project.kinds.size() <= 1)
        progress.kind = 0;
    std::vector<bool> wasBegun(progress.stages.size());
    for (const std::string& id : entered.done) {
        if (const std::optional<std::size_t> a = placeOf(id)) {
            progress.stages[*a] = Stage::Done;
            wasBegun[*a] = isCertain(*a, progress.kind) || m_project.activities[*a].terms.meanTime == "0";
        }
    }
    for (const auto& [id, spent] : entered.working) {
        if (const std::optional<std::size_t> a = placeOf(id)) {
            progress.stages[*a] = Stage::InHand;
            progress.spent[*a] = spent;
            wasBegun[*a] = true;
        }
    }
    for (int loop = 0; loop < std::ssize(m_loops.all()); ++loop) {
        if (entered.repeating.contains(m_project.activities[m_loops.all()[loop].check].id))
            progress.repeating.push_back(loop);
    }
    markPassedInsertions(progress);
    inferStages(progress, std::move(wasBegun));
    // A skip that is only known ahead does not show that the project has begun.
    const auto isBehind = [&](const std::string& id) {
        const std::optional<std::size_t> a = placeOf(id);
        return !a || progress.stages[*a] == Stage::Done;
    };
    progress.hasBegun = !entered.working.empty() || !progress.repeating.empty() ||
                        std::ranges::any_of(entered.done, isBehind);
    return progress;
}

std::vector<Progress> ProgressRules::progressOfAll() const
{
    std::vector<Progress> all;
    all.reserve(m_project.today.underWay.size());
    for (const ProjectUnderWay& entered : m_project.today.underWay)
        all.push_back(progressOf(entered));
    return all;
}

/// Marks as done the activities that were inserted, since the baseline, at a point that the project had
/// already passed. Any done activity after an inserted one shows that, even one that may have been skipped,
/// provided that all its predecessors from before the insertion are done too.
void ProgressRules::markPassedInsertions(Progress& progress) const
{
    if (!m_project.baseline)
        return;
    std::vector<Stage>& stages = progress.stages;
    // Whether the activity and all before it are done, apart from inserted ones that have not begun.
    std::vector<bool> isClear(stages.size());
    const auto isPredecessorClear = [&](int before) -> bool { return isClear[before]; };
    for (const int a : m_order) {
        const bool isDoneOrNew = stages[a] == Stage::Done || (m_isInserted[a] && stages[a] == Stage::Ahead);
        isClear[a] = isDoneOrNew && std::ranges::all_of(m_predecessors[a], isPredecessorClear);
    }
    for (std::size_t place = m_order.size(); place-- > 0;) {
        if (const int a = m_order[place]; isClear[a] && stages[a] == Stage::Done) {
            for (const int before : m_predecessors[a])
                stages[before] = Stage::Done;
        }
    }
}

void ProgressRules::inferStages(Progress& progress, std::vector<bool> wasBegun) const
{
    std::vector<Stage>& stages = progress.stages;
    // Backward: what a begun activity had to wait for is done.
    for (std::size_t place = m_order.size(); place-- > 0;) {
        const int a = m_order[place];
        if (wasBegun[a] && stages[a] == Stage::Ahead)
            stages[a] = Stage::Done;
        // Once its check is done, a loop is not being repeated.
        if (stages[a] == Stage::Done)
            std::erase_if(progress.repeating, [&](int loop) { return m_loops.all()[loop].check == a; });
        for (const int before : m_predecessors[a]) {
            if (wasBegun[a] && waitsFor(progress, a, before))
                wasBegun[before] = true;
        }
    }
    // Forward: an activity that is reached is ready, or done if it has no work. One that is listed as done
    // before its turn is waived.
    for (const int a : m_order) {
        if (stages[a] == Stage::Ahead && isReached(progress, a))
            stages[a] = chance(a, progress.kind) > 0 ? Stage::Ready : Stage::Done;
        else if (stages[a] == Stage::Done && !isReached(progress, a))
            stages[a] = Stage::Waived;
    }
}

void ProgressRules::writeStages(const Progress& progress, ProjectUnderWay& entered) const
{
    const auto isOurs = [this](const std::string& id) { return m_byId.contains(id); };
    // Entries for activities that only the baseline has are kept, since they still count for its plan.
    std::erase_if(entered.done, isOurs);
    std::erase_if(entered.repeating, isOurs);
    std::erase_if(entered.working, [&](const auto& entry) { return isOurs(entry.first); });
    for (std::size_t a = 0; a < progress.stages.size(); ++a) {
        const std::string& id = m_project.activities[a].id;
        const Stage stage = progress.stages[a];
        if (stage == Stage::InHand)
            entered.working[id] = progress.spent.at(a);
        else if (stage == Stage::Waived || (stage == Stage::Done && chance(a, progress.kind) > 0))
            entered.done.insert(id);
    }
    for (const int loop : progress.repeating)
        entered.repeating.insert(m_project.activities[m_loops.all()[loop].check].id);
}

std::vector<Progress> progressOf(const Project& project)
{
    return ProgressRules(project).progressOfAll();
}

std::vector<bool> heldOutside(const Project& project, const std::vector<Progress>& all)
{
    const std::vector<Kind> kinds = kindsInUse(project);
    std::vector<std::size_t> line(all.size());
    std::iota(line.begin(), line.end(), 0);
    std::ranges::stable_sort(line, std::greater(), [&](std::size_t place) {
        const Progress& each = all[place];
        return std::tuple(each.hasBegun, each.kind ? kinds[*each.kind].priority : 0, each.age);
    });
    std::vector<bool> isOutside(all.size());
    double inside = 0;
    for (const std::size_t place : line) {
        isOutside[place] = !all[place].hasBegun && inside >= project.cap.value_or(unlimited);
        if (!isOutside[place] && !all[place].isFinished())
            ++inside;
    }
    return isOutside;
}

double timeUntilDue(const Project& project, const ProjectUnderWay& underWay)
{
    const Kind* kind =
        project.kinds.size() == 1 ? project.kinds.data() : findById(project.kinds, underWay.kind);
    return (kind ? kind->deadline.value_or(project.deadline) : project.deadline) - underWay.age;
}

} // namespace dynpert
