#include "core/import/teams.h"

#include "core/model/formula.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace dynpert::importing {
namespace {

constexpr int rateDigits = 10;

bool needsSomeone(const PlanEvents& events, int task)
{
    const Activity& activity = events.plan().tasks[task].activity;
    return events.isActivity(task) && !takesNoTime(activity) && !activity.isWait;
}

/// By resource: the work that one project gives each of its people.
std::vector<double> resourceLoads(const PlanEvents& events)
{
    const Plan& plan = events.plan();
    std::vector<double> loads(plan.resources.size());
    for (int t = 0; t < std::ssize(plan.tasks); ++t) {
        if (!needsSomeone(events, t) || plan.tasks[t].assignments.empty())
            continue;
        const double time = plannedTime(plan.tasks[t].activity);
        for (const auto [resource, units] : plan.tasks[t].assignments)
            loads[resource] += time * units / plan.resources[resource].count.value_or(1);
    }
    return loads;
}

/// Takes off an activity what goes with servers of its own, and returns that.
Resource takeOwnServers(Mode mode, Activity& activity)
{
    if (mode == Mode::Speed)
        return {.count = std::exchange(activity.servers, 1)};
    Resource own{.count = activity.terms.allocation};
    std::string fixedCost = activity.terms.cost;
    if (const Formula cost(fixedCost); cost.usesX()) {
        const double fixed = std::isfinite(cost(0)) ? cost(0) : 0;
        fixedCost = plainNumber(fixed, rateDigits);
        own.rate = cost(1) - fixed;
    }
    activity.terms = {activity.terms.meanTime, fixedCost};
    return own;
}

class TeamFormer {
public:
    TeamFormer(const PlanEvents& events, Project& project, Notes& notes)
        : m_events(events), m_plan(events.plan()), m_project(project), m_notes(notes),
          m_loads(resourceLoads(events)), m_fromTasks(m_plan.resources.size()), m_ids(m_plan.resources.size())
    {
        for (std::size_t holder = 0; holder < holderCount(project); ++holder)
            m_takenIds.insert(holderId(project, holder));
    }

    void run()
    {
        auto activity = m_project.activities.begin();
        for (int t = 0; t < std::ssize(m_plan.tasks); ++t) {
            const Task& task = m_plan.tasks[t];
            if (needsSomeone(m_events, t) && !task.assignments.empty())
                assign(task, *activity);
            else if (m_events.isActivity(t) && activity->isWait && !m_plan.verbatim)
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
    void assign(const Task& task, Activity& activity)
    {
        const Assignment chosen = std::ranges::max(
            task.assignments, {}, [this](const Assignment& each) { return m_loads[each.resource]; });
        const std::string& name = m_plan.resources[chosen.resource].name;
        std::string others;
        for (const Assignment& each : task.assignments) {
            if (each.resource != chosen.resource)
                others += (others.empty() ? "" : ", ") + m_plan.resources[each.resource].name;
        }
        if (!others.empty())
            m_notes.add(Message::tr("An activity with several resources goes to the most loaded. Those in "
                                    "brackets are left out."),
                        activity.label() + ": " + name + " (" + others + ')');
        if (chosen.units != 1)
            m_notes.add(
                Message::tr("An activity keeps one server of its team busy, also where the file gives "
                            "it more or less than one."),
                activity.label() + " (" + plainNumber(chosen.units, 3) + ')');
        activity.team = teamId(chosen.resource);
        const Resource own = takeOwnServers(m_project.mode, activity);
        Resource& pooled = m_fromTasks[chosen.resource];
        pooled.count = std::max(pooled.count, own.count);
        if (m_plan.hasCosts)
            pooled.rate = std::max(pooled.rate, own.rate);
    }

    const std::string& teamId(std::size_t resource)
    {
        std::string& id = m_ids[resource];
        if (!id.empty())
            return id;
        id = m_plan.resources[resource].name;
        for (int number = 2; !m_takenIds.insert(id).second; ++number)
            id = m_plan.resources[resource].name + ' ' + std::to_string(number);
        return id;
    }

    void addTeam(std::size_t index)
    {
        const Resource& resource = m_plan.resources[index];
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
            team.terms.cost = plainNumber(*rate, rateDigits) + "*x";
        m_hasFileRates = m_hasFileRates || resource.rate;
        m_notes.add(Message::tr("Resources become teams, which their activities queue for."), listed);
        m_project.teams.push_back(std::move(team));
    }

    /// A team without a rate is free only where the table has costs and none of them grows with x.
    void noteCosts()
    {
        if (m_hasFileRates) {
            m_notes.add(Message::tr("A team costs its count times its rate for one unit of time."));
            if (m_project.units.cost.empty())
                m_project.units.cost = m_plan.rateCurrency;
        }
        if (m_plan.verbatim || (m_plan.hasCosts && !m_hasFileRates))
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
            if (m_hasFileRates && !m_plan.hasCosts && activity.terms.cost == "x")
                m_notes.add(noRate, activity.label());
        }
        if (!m_hasFileRates)
            m_notes.add(eachServerCostsOne());
    }

    const PlanEvents& m_events;
    const Plan& m_plan;
    Project& m_project;
    Notes& m_notes;
    std::vector<double> m_loads;
    std::vector<Resource> m_fromTasks; ///< by resource: the highest count and rate that its activities had
    std::vector<std::string> m_ids;    ///< of each resource's team; empty while it has no activity
    std::unordered_set<std::string> m_takenIds;
    bool m_hasFileRates = false;
};

} // namespace

void formTeams(const PlanEvents& events, Project& project, Notes& notes)
{
    TeamFormer(events, project, notes).run();
}

std::vector<std::string> resourcesInUse(const PlanEvents& events)
{
    const std::vector<double> loads = resourceLoads(events);
    std::vector<std::string> names;
    for (std::size_t resource = 0; resource < loads.size(); ++resource) {
        if (loads[resource] > 0)
            names.push_back(events.plan().resources[resource].name);
    }
    return names;
}

} // namespace dynpert::importing
