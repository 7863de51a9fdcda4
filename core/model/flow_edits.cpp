#include "core/model/flow_edits.h"

#include "core/model/rework.h"
#include "core/model/today_edits.h"

namespace dynpert {

std::string addKind(Project& project, const std::string& name, double share)
{
    if (project.kinds.size() >= limits::kinds)
        throw Refusal(Message::tr("A project can have at most 20 kinds."));
    std::size_t number = project.kinds.size() + 1;
    const auto id = [&] { return "kind-" + std::to_string(number); };
    while (findById(project.kinds, id()))
        ++number;
    project.kinds.push_back({.id = id(), .name = name, .share = share});
    return project.kinds.back().id;
}

void removeKind(Project& project, const std::string& id)
{
    const auto forget = [&id](std::vector<Activity>& activities) {
        for (Activity& activity : activities)
            activity.byKind.erase(id);
    };
    forgetKind(project.today, id);
    forget(project.activities);
    if (project.baseline)
        forget(project.baseline->activities);
    std::erase_if(project.kinds, [id](const Kind& kind) { return kind.id == id; });
}

void editForKind(Activity& activity, const std::string& kind, const std::function<void(KindTerms&)>& change)
{
    KindTerms& own = activity.byKind[kind];
    change(own);
    if (!own.meanTime && !own.cv && !own.chance)
        activity.byKind.erase(kind);
}

std::optional<Message> reworkObstacle(const Project& project, const Link& back)
{
    if (!findById(project.activities, back.from))
        return Message::tr("No activity has the id “%1”.").arg(back.from);
    const Problems known = ReworkLoops(project).problems();
    Project edited = project;
    setRework(edited, back);
    const ReworkLoops loops(edited);
    // Of two loops that cross, either may get the problem. So any that another check newly has counts too.
    for (const Problem& problem : loops.problems()) {
        if (problem.activity == back.from ||
            std::ranges::count(known, problem.activity, &Problem::activity) == 0)
            return problem.message;
    }
    return std::nullopt;
}

bool canBeRework(const Project& project, const Link& back)
{
    return back.from != back.to && !reworkObstacle(project, back);
}

bool hasRework(const Project& project, const Link& back)
{
    const Activity* check = findById(project.activities, back.from);
    return check && check->rework &&
           back.to == (check->rework->from.empty() ? check->id : check->rework->from);
}

void setRework(Project& project, const Link& back)
{
    constexpr double firstReworkChance = 0.1;
    Activity* check = findById(project.activities, back.from);
    if (!check)
        return;
    check->rework = check->rework.value_or(Rework{firstReworkChance});
    check->rework->from = back.to == back.from ? "" : back.to;
}

} // namespace dynpert
