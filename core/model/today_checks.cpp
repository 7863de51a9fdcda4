#include "core/model/today_checks.h"

#include "core/model/number_checks.h"
#include "core/model/timeline.h"
#include "core/model/today_edits.h"

#include <unordered_set>

namespace dynpert {
namespace {

using KnownIds = std::unordered_set<std::string_view>;

Problem unknownActivityUnderWay(const Project& project, const std::string& id)
{
    const auto named = std::ranges::find(project.activities, id, &Activity::name);
    if (named == project.activities.end())
        return {.message = Message::tr("no activity has the id “%1”. Correct it, or remove it.").arg(id),
                .mend = Mend{Message::tr("Remove “%1”").arg(id),
                             [id](Project& mended) { forgetProgressAt(mended.today, {id}); }}};
    return {.message = Message::tr("no activity has the id “%1”. The one of that name has the id “%2”.")
                           .arg(id)
                           .arg(named->id),
            .mend = Mend{Message::tr("Use “%1”").arg(named->id), [id, meant = named->id](Project& mended) {
                             renameInProgress(mended.today, id, meant);
                         }}};
}

/// The first fault of one project under way.
std::optional<Problem> faultOf(const ProjectUnderWay& entered, const Project& project, const KnownIds& known)
{
    if (!isAmount(entered.age))
        return Problem{.message = Message::tr("its age is %1. It must be 0 or more.").arg(entered.age)};
    if (!entered.kind.empty() && !findById(project.kinds, entered.kind))
        return Problem{
            .message = Message::tr("no kind has the id “%1”. Add it, or choose another.").arg(entered.kind),
            .mend = Mend{Message::tr("Remove “%1”").arg(entered.kind),
                         [id = entered.kind](Project& mended) { forgetKind(mended.today, id); }}};
    for (const std::set<std::string>* ids : {&entered.done, &entered.repeating}) {
        for (const std::string& id : *ids) {
            if (!known.contains(id))
                return unknownActivityUnderWay(project, id);
        }
    }
    for (const auto& [id, spent] : entered.working) {
        if (!known.contains(id))
            return unknownActivityUnderWay(project, id);
        if (entered.done.contains(id))
            return Problem{.message = Message::tr("“%1” is both done and in hand. Choose one.").arg(id)};
        if (!isAmount(spent))
            return Problem{.message = Message::tr("the time spent on “%1” must be 0 or more.").arg(id)};
    }
    return std::nullopt;
}

} // namespace

std::optional<Message> tooManyUnderWay(std::size_t underWay, std::size_t activities)
{
    const std::size_t most =
        std::min(limits::underWay, limits::stagesUnderWay / std::max<std::size_t>(1, activities));
    if (underWay <= most)
        return std::nullopt;
    return Message::tr("%1 projects are under way, and the limit for this network is %2.")
        .arg(underWay)
        .arg(most);
}

void checkToday(const Project& project, Problems& problems)
{
    const Today& today = project.today;
    for (const std::optional<Message>& fault :
         {today.calendar ? calendarFault(*today.calendar) : std::nullopt,
          tooManyUnderWay(today.underWay.size(), project.activities.size())}) {
        if (fault)
            problems.push_back({Severity::Invalid, *fault, Field::Today});
    }
    if (today.underWay.empty())
        return;
    KnownIds known;
    for (const Activity& activity : project.activities)
        known.insert(activity.id);
    // What was done at a deleted activity still counts for the baseline's plan.
    if (project.baseline) {
        for (const Activity& activity : project.baseline->activities)
            known.insert(activity.id);
    }
    constexpr std::size_t mostListed = 20;
    std::size_t listed = 0;
    for (const ProjectUnderWay& entered : today.underWay) {
        std::optional<Problem> fault = faultOf(entered, project, known);
        if (!fault)
            continue;
        fault->message = fault->message.at(Message::tr("Project under way “%1”").arg(entered.name));
        fault->field = Field::Today;
        problems.push_back(std::move(*fault));
        ++listed;
        if (listed == mostListed)
            return;
    }
}

} // namespace dynpert
