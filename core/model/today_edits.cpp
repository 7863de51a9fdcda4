#include "core/model/today_edits.h"

#include "core/model/today_checks.h"
#include "core/support/rounding.h"

namespace dynpert {

void addUnderWay(Project& project, const std::string& name)
{
    std::vector<ProjectUnderWay>& all = project.today.underWay;
    if (const std::optional<Message> tooMany = tooManyUnderWay(all.size() + 1, project.activities.size()))
        throw Refusal(*tooMany);
    ProjectUnderWay added{.name = name};
    if (!project.kinds.empty())
        added.kind = std::ranges::max(project.kinds, {}, &Kind::share).id;
    all.push_back(std::move(added));
}

void setStage(Project& project, std::size_t place, const std::string& activity, Stage stage)
{
    const ProgressRules rules(project);
    const std::optional<std::size_t> changed = rules.placeOf(activity);
    if (!changed)
        return;
    ProjectUnderWay& entered = project.today.underWay[place];
    Progress progress = rules.progressOf(entered);
    // Sets the stage of the activity, and of all that `links` lead to from it.
    const auto setAlong = [&](const AdjacencyLists& links, Stage to) {
        const std::vector<bool> isReached = reachableFrom(links, static_cast<int>(*changed));
        for (std::size_t a = 0; a < isReached.size(); ++a) {
            // A skip that is known in advance stays known when an earlier activity is set back.
            const bool keepsSkip = a != *changed && to == Stage::Ahead &&
                                   progress.stages[a] == Stage::Waived && !rules.isCertain(a, progress.kind);
            if (isReached[a] && !keepsSkip)
                progress.stages[a] = to;
        }
    };
    if (stage != Stage::Done && stage != Stage::Waived)
        setAlong(reversed(rules.predecessors()), Stage::Ahead);
    if (stage == Stage::Done || stage == Stage::InHand)
        setAlong(rules.predecessors(), Stage::Done);
    progress.stages[*changed] = stage;
    progress.spent.try_emplace(*changed, 0);
    std::erase_if(progress.repeating,
                  [&](int loop) { return progress.stages[rules.loops().all()[loop].check] == Stage::Done; });
    rules.writeStages(progress, entered);
}

void moveToday(Today& today, DateTime date, const Timeline& timeline)
{
    const double passed = timeline.between(today.date.value_or(date), date);
    // Rounded, so that a step forward and one back leave what was typed.
    const auto addPassed = [passed](double& time) {
        constexpr int finestDecimal = -10;
        time = std::max(0.0, roundedAt(time + passed, finestDecimal));
    };
    for (ProjectUnderWay& each : today.underWay) {
        addPassed(each.age);
        for (auto& [id, spent] : each.working)
            addPassed(spent);
    }
    today.date = date;
}

void forgetProgressAt(Today& today, const std::set<std::string>& activities)
{
    const auto isGone = [&](const std::string& id) { return activities.contains(id); };
    for (ProjectUnderWay& each : today.underWay) {
        std::erase_if(each.done, isGone);
        std::erase_if(each.repeating, isGone);
        std::erase_if(each.working, [&](const auto& entry) { return isGone(entry.first); });
    }
}

void renameInProgress(Today& today, const std::string& from, const std::string& to)
{
    for (ProjectUnderWay& each : today.underWay) {
        for (std::set<std::string>* ids : {&each.done, &each.repeating}) {
            if (ids->erase(from) > 0)
                ids->insert(to);
        }
        if (const auto entry = each.working.extract(from))
            each.working[to] = entry.mapped();
    }
}

void forgetKind(Today& today, const std::string& id)
{
    for (ProjectUnderWay& each : today.underWay) {
        if (each.kind == id)
            each.kind.clear();
    }
}

} // namespace dynpert
