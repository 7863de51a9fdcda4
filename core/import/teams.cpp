#include "core/import/teams.h"

#include "core/model/formula.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace dynpert::importing {
namespace {

bool needsSomeone(const ScheduleEvents& events, int task)
{
    const Activity& activity = events.schedule().tasks[task].activity;
    return events.isActivity(task) && !takesNoTime(activity) && !activity.isWait;
}

/// By resource: the work that one project gives each of its people.
std::vector<double> resourceLoads(const ScheduleEvents& events)
{
    const ImportedSchedule& schedule = events.schedule();
    std::vector<double> loads(schedule.resources.size());
    for (int t = 0; t < std::ssize(schedule.tasks); ++t) {
        if (!needsSomeone(events, t) || schedule.tasks[t].assignments.empty())
            continue;
        const double time = plannedTime(schedule.tasks[t].activity);
        for (const auto [resource, units] : schedule.tasks[t].assignments)
            loads[resource] += time * units / schedule.resources[resource].count.value_or(1);
    }
    return loads;
}

/// For an activity that gives up its own servers: removes their count, and the part of its cost that grows
/// with them. Returns that count and the cost of one server.
Resource takeOwnServers(Mode mode, Activity& activity)
{
    if (mode == Mode::Speed)
        return {.count = std::exchange(activity.servers, 1)};
    Resource own{.count = activity.terms.allocation};
    std::string fixedCost = activity.terms.cost;
    if (const Formula cost(fixedCost); cost.usesX()) {
        const double fixed = std::isfinite(cost(0)) ? cost(0) : 0;
        fixedCost = plainNumber(fixed, computedDigits);
        own.rate = cost(1) - fixed;
    }
    activity.terms = {activity.terms.meanTime, fixedCost};
    return own;
}

class TeamFormer {
public:
    TeamFormer(const ScheduleEvents& events, Project& project, Notes& notes)
        : m_events(events), m_schedule(events.schedule()), m_project(project), m_notes(notes),
          m_loads(resourceLoads(events)), m_fromTasks(m_schedule.resources.size()),
          m_ids(m_schedule.resources.size())
    {
        for (std::size_t holder = 0; holder < holderCount(project); ++holder)
            m_takenIds.insert(holderId(project, holder));
    }

    void run()
    {
        auto activity = m_project.activities.begin();
        for (int t = 0; t < std::ssize(m_schedule.tasks); ++t) {
            const ScheduleTask& task = m_schedule.tasks[t];
            if (needsSomeone(m_events, t) && !task.assignments.empty())
                assign(task, *activity);
            else if (m_events.isActivity(t) && activity->isWait && !m_schedule.isWrittenByDynPert)
                takeOwnServers(m_project.mode, *activity);
            else if (m_events.isSummary(t) && !task.assignments.empty())
                m_notes.add(Message::tr("The resources of summary tasks are left out."),
                            labelWithId(task.activity));
            if (m_events.isActivity(t))
                ++activity;
        }
        for (std::size_t resource = 0; resource < m_ids.size(); ++resource) {
            if (!m_ids[resource].empty())
                addTeam(resource);
        }
        noteCosts();
    }

private:
    void assign(const ScheduleTask& task, Activity& activity)
    {
        const Assignment chosen = std::ranges::max(
            task.assignments, {}, [this](const Assignment& each) { return m_loads[each.resource]; });
        const std::string& name = m_schedule.resources[chosen.resource].name;
        std::string others;
        for (const Assignment& each : task.assignments) {
            if (each.resource != chosen.resource)
                others += (others.empty() ? "" : ", ") + m_schedule.resources[each.resource].name;
        }
        if (!others.empty())
            m_notes.add(Message::tr("An activity with several resources goes to the most loaded. Those in "
                                    "brackets are left out."),
                        activity.label() + ": " + name + " (" + others + ')');
        constexpr int unitsDigits = 3;
        if (chosen.units != 1)
            m_notes.add(
                Message::tr("An activity keeps one server of its team busy, also where the file gives "
                            "it more or less than one."),
                activity.label() + " (" + plainNumber(chosen.units, unitsDigits) + ')');
        activity.team = teamId(chosen.resource);
        const Resource own = takeOwnServers(m_project.mode, activity);
        Resource& pooled = m_fromTasks[chosen.resource];
        pooled.count = std::max(pooled.count, own.count);
        if (m_schedule.hasCosts)
            pooled.rate = std::max(pooled.rate, own.rate);
    }

    const std::string& teamId(std::size_t resource)
    {
        std::string& id = m_ids[resource];
        if (!id.empty())
            return id;
        id = m_schedule.resources[resource].name;
        for (int number = 2; !m_takenIds.insert(id).second; ++number)
            id = m_schedule.resources[resource].name + ' ' + std::to_string(number);
        return id;
    }

    void addTeam(std::size_t index)
    {
        const Resource& resource = m_schedule.resources[index];
        Team team{.id = m_ids[index], .name = m_ids[index] == resource.name ? "" : resource.name};
        std::string listed = resource.name;
        if (const std::optional<double> count = resource.count ? resource.count : m_fromTasks[index].count) {
            const double servers = std::clamp(std::ceil(*count), 1.0, limits::servers);
            if (m_project.mode == Mode::Speed)
                team.servers = servers;
            else
                team.terms.allocation = servers;
            listed += " × " + plainNumber(servers);
            if (servers != *count)
                m_notes.add(Message::tr("A team has a whole number of servers, so its count is rounded up."),
                            resource.name + " (" + plainNumber(*count) + ')');
        }
        if (const std::optional<double> rate = resource.rate ? resource.rate : m_fromTasks[index].rate)
            team.terms.cost = plainNumber(*rate, computedDigits) + "*x";
        m_hasFileRates = m_hasFileRates || resource.rate;
        m_notes.add(Message::tr("Resources become teams, which their activities queue for."), listed);
        m_project.teams.push_back(std::move(team));
    }

    /// Gives a team without a rate the cost 1 for each server, and notes where the costs come from. Such a
    /// team stays free only if the table has costs and the file has no rates at all.
    void noteCosts()
    {
        if (m_hasFileRates) {
            m_notes.add(Message::tr("A team costs its count times its rate for one unit of time."));
            if (m_project.units.cost.empty())
                m_project.units.cost = m_schedule.rateCurrency;
        }
        if (m_schedule.isWrittenByDynPert || (m_schedule.hasCosts && !m_hasFileRates))
            return;
        const Message noRate = Message::tr("Where the file has no rate, a server costs 1.");
        for (Team& team : m_project.teams) {
            if (team.terms.cost != "0")
                continue;
            team.terms.cost = "x";
            if (m_hasFileRates)
                m_notes.add(noRate, team.label());
        }
        for (const Activity& activity : m_project.activities) {
            if (m_hasFileRates && !m_schedule.hasCosts && activity.terms.cost == "x")
                m_notes.add(noRate, activity.label());
        }
        if (!m_hasFileRates)
            m_notes.add(eachServerCostsOne());
    }

    const ScheduleEvents& m_events;
    const ImportedSchedule& m_schedule;
    Project& m_project;
    Notes& m_notes;
    std::vector<double> m_loads;
    std::vector<Resource> m_fromTasks; ///< by resource: the highest count and rate that its activities had
    std::vector<std::string> m_ids;    ///< by resource: its team's id, or empty while it has no activity
    std::unordered_set<std::string> m_takenIds;
    bool m_hasFileRates = false;
};

} // namespace

void formTeams(const ScheduleEvents& events, Project& project, Notes& notes)
{
    TeamFormer(events, project, notes).run();
}

std::vector<std::string> resourcesInUse(const ScheduleEvents& events)
{
    const std::vector<double> loads = resourceLoads(events);
    std::vector<std::string> names;
    for (std::size_t resource = 0; resource < loads.size(); ++resource) {
        if (loads[resource] > 0)
            names.push_back(events.schedule().resources[resource].name);
    }
    return names;
}

} // namespace dynpert::importing
