#include "core/model/edits.h"

#include "core/model/links.h"
#include "core/model/today_edits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// Hands out whole numbers above all those that a project uses as ids.
class IdSource {
public:
    explicit IdSource(const Project& project) : m_last(project.activities.size())
    {
        avoid(project.activities, project.teams);
        if (project.baseline)
            avoid(project.baseline->activities, project.baseline->teams);
    }

    std::string next()
    {
        ++m_last;
        while (m_longIds.contains(std::to_string(m_last)))
            ++m_last;
        return std::to_string(m_last);
    }

private:
    void avoid(const std::vector<Activity>& activities, const std::vector<Team>& teams)
    {
        for (const Team& team : teams)
            avoid(team.id);
        for (const Activity& activity : activities) {
            avoid(activity.id);
            for (const std::string& id : activity.after)
                avoid(id);
        }
    }

    void avoid(const std::string& id)
    {
        // A longer id is likely a part number. It is avoided, but new ids do not count on from it.
        constexpr std::size_t mostDigits = 9;
        std::size_t number = 0;
        const char* end = id.data() + id.size();
        if (id.size() > mostDigits)
            m_longIds.insert(id);
        else if (std::from_chars(id.data(), end, number).ptr == end)
            m_last = std::max(m_last, number);
    }

    std::size_t m_last;
    Ids m_longIds;
};

/// Both ends of `link` must exist.
bool closesCycle(const Project& project, const Link& link)
{
    return reachableFrom(predecessorsOf(project.activities),
                         indexIn(project, link.from))[indexIn(project, link.to)];
}

} // namespace

std::string freshId(const Project& project)
{
    return IdSource(project).next();
}

std::vector<std::string> freshIds(const Project& project, std::size_t count)
{
    IdSource source(project);
    std::vector<std::string> ids(count);
    for (std::string& id : ids)
        id = source.next();
    return ids;
}

void requireRoom(const Project& project, std::size_t added)
{
    if (project.activities.size() + added > limits::activities)
        throw Refusal(Message::tr("A project can have at most 10,000 activities."));
}

Terms defaultTerms(const Project& project)
{
    const double rate =
        std::isfinite(project.arrivalRate) && project.arrivalRate > 0 ? project.arrivalRate : 1;
    // One server has a load of 80% at most, so the two that it gets have 40%, in either mode. Where the
    // margin ε is large beside the arrival rate, the time is shorter, so that two servers keep the margin
    // with a tenth of their capacity to spare. That tenth allows for rounding the time to two digits.
    constexpr double loadOfOneServer = 0.8;
    constexpr double usableServersOfTwo = 1.8;
    constexpr int digits = 2;
    const double margin = std::isfinite(stabilityMargin(project)) ? stabilityMargin(project) : 0;
    const std::string time = plainNumber(
        std::min(loadOfOneServer / rate, usableServersOfTwo / (rate + std::max(0.0, margin))), digits);
    return {.meanTime = project.mode == Mode::Servers ? time : time + "/x",
            .cost = "x",
            .allocation = 2,
            .min = 1,
            .max = 6};
}

std::string addActivity(Project& project, std::optional<Position> position)
{
    requireRoom(project, 1);
    project.activities.push_back(
        {.id = freshId(project), .terms = defaultTerms(project), .position = position});
    return project.activities.back().id;
}

bool hasLink(const Project& project, const Link& link)
{
    const Activity* to = findById(project.activities, link.to);
    return to && std::ranges::count(to->after, link.from) > 0;
}

std::optional<Message> linkObstacle(const Project& project, const Link& link)
{
    const Activity* from = findById(project.activities, link.from);
    const Activity* to = findById(project.activities, link.to);
    if (!from || !to)
        return Message::tr("No activity has the id “%1”.").arg(from ? link.to : link.from);
    if (from == to)
        return Message::tr("An activity cannot come after itself.");
    if (hasLink(project, link))
        return Message::tr("“%1” is already linked to “%2”.").arg(from->label()).arg(to->label());
    if (closesCycle(project, link))
        return Message::tr("This would close a cycle: “%1” already comes before “%2”.")
            .arg(to->label())
            .arg(from->label());
    return std::nullopt;
}

bool addLink(Project& project, const Link& link)
{
    if (linkObstacle(project, link))
        return false;
    findById(project.activities, link.to)->after.push_back(link.from);
    return true;
}

void removeLink(Project& project, const Link& link)
{
    if (Activity* to = findById(project.activities, link.to))
        std::erase(to->after, link.from);
}

bool relink(Project& project, const Link& before, const Link& after)
{
    if (!hasLink(project, before))
        return false;
    if (before == after)
        return true;
    Project edited = project;
    removeLink(edited, before);
    if (!addLink(edited, after))
        return false;
    project = std::move(edited);
    return true;
}

bool insertIntoLink(Project& project, const std::string& id, const Link& link)
{
    if (!hasLink(project, link))
        return false;
    Project edited = project;
    removeLink(edited, link);
    for (const Link& half : {Link{link.from, id}, Link{id, link.to}}) {
        if (!hasLink(edited, half) && !addLink(edited, half))
            return false;
    }
    project = std::move(edited);
    return true;
}

void changeId(Project& project, const std::string& from, const std::string& to)
{
    if (from == to || !findById(project.activities, from))
        return;
    if (to.empty())
        throw Refusal(Message::tr("An activity needs an id."), Severity::Invalid, Field::Id);
    if (findById(project.activities, to))
        throw Refusal(Message::tr("Another activity has the id “%1”.").arg(to), Severity::Invalid, Field::Id);
    if (findById(project.teams, to) || (project.baseline && findById(project.baseline->teams, to)))
        throw Refusal(Message::tr("A team has the id “%1”.").arg(to), Severity::Invalid, Field::Id);
    if (project.baseline && findById(project.baseline->activities, to))
        throw Refusal(Message::tr("A deleted activity of the baseline has the id “%1”.").arg(to),
                      Severity::Invalid, Field::Id);
    // `from` may be a reference to the very id that is changed, so the renaming works on copies of it.
    const auto rename = [was = from, is = to](std::vector<Activity>& activities) {
        for (Activity& activity : activities) {
            if (activity.id == was)
                activity.id = is;
            std::replace(activity.after.begin(), activity.after.end(), was, is);
            if (activity.rework && activity.rework->from == was)
                activity.rework->from = is;
        }
    };
    renameInProgress(project.today, std::string(from), to);
    rename(project.activities);
    if (project.baseline)
        rename(project.baseline->activities);
}

} // namespace dynpert
