#include "ui/editor/forms/standing.h"

#include "core/model/holder_checks.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

bool Standing::uses(Entry entry) const
{
    switch (entry) {
    case Entry::Servers:
        return mode == Mode::Speed && hasOwnServers && !isMilestone;
    case Entry::Amount:
    case Entry::Min:
    case Entry::Max:
    case Entry::ChangeCost:
        return takesResource;
    case Entry::Cv:
    case Entry::Team:
        return !isMilestone;
    default:
        return true;
    }
}

QString Standing::placeholder(Entry entry, const Project& project, const Rows& rows) const
{
    if (!uses(entry))
        return {};
    const int place = rows.places.front();
    if (rows.isForKind(entry)) {
        const Rows forAll{rows.owner, {place}, {}};
        const QString common = Entries::text(entry, project, forAll);
        return common.isEmpty() ? placeholder(entry, project, forAll) : common;
    }
    switch (entry) {
    case Entry::Name:
        return QString::fromStdString(idAt(owner, project, place));
    case Entry::After:
        return tr("the start");
    case Entry::Team:
        return project.activities[place].isWait ? tr("nobody") : tr("its own");
    case Entry::ReworkFrom:
        return project.activities[place].rework ? tr("itself") : QString();
    case Entry::Cost:
    case Entry::Rework:
        return Text::number(0);
    case Entry::Chance:
        return Text::number(100);
    case Entry::Deadline:
        return Text::number(project.deadline);
    case Entry::Amount:
        return x ? tr("%1, auto").arg(Text::number(*x, 3)) : tr("auto");
    case Entry::Min:
        return Text::number(std::min(1.0, bounds.high));
    case Entry::Max:
        return tr("any");
    case Entry::Servers:
        return QStringLiteral("∞");
    default:
        return {};
    }
}

const Standing& Standings::of(Owner owner, int place)
{
    const auto [found, isNew] = m_known.try_emplace({owner, place});
    if (isNew && owner != Owner::Kind)
        found->second = ofHolder(place + (owner == Owner::Team ? m_project->activities.size() : 0));
    found->second.owner = owner;
    return found->second;
}

Standings::TeamAtWork Standings::around(std::size_t holder) const
{
    Staffing staffing = Staffing::ignoringCosts(*m_project, holder);
    std::vector<Station> stations = staffing.stations(staffing.current());
    return {std::move(staffing), std::move(stations)};
}

Standing Standings::ofHolder(std::size_t holder)
{
    const Project& project = *m_project;
    const Activity* activity = holder < project.activities.size() ? &project.activities[holder] : nullptr;
    const std::string& team = activity ? activity->team : holderId(project, holder);
    std::optional<TeamAtWork> alone;
    if (team.empty())
        alone = around(holder);
    else if (!m_teams.contains(team))
        m_teams.emplace(team, around(holder));
    const auto& [staffing, stations] = alone ? *alone : m_teams.at(team);

    Standing standing{.mode = project.mode, .hasOwnServers = !activity || activity->hasOwnServers()};
    standing.takesResource = project.mode == Mode::Speed ? activity != nullptr : standing.hasOwnServers;
    visitHolder(project, holder, [&](const auto& each) {
        standing.x = each.terms.allocation;
        standing.bounds = {each.terms.min.value_or(1), each.terms.max.value_or(limits::servers)};
    });
    if (activity)
        checkActivity(project, *activity, staffing.loops().passesByKind(project, holder), standing.faults);
    else
        checkTeam(project, *findById(project.teams, team), {}, standing.faults);
    if (const Response* response = staffing.response(holder)) {
        standing.isMilestone = response->isMilestone();
        standing.takesResource = response->takesResource();
        standing.x = staffing.current()[holder];
        standing.bounds = response->bounds();
        standing.station =
            activity ? stations[holder]
                     : staffing.station(TeamIndex{holder - project.activities.size()}, staffing.current());
    }
    return standing;
}

} // namespace dynpert::ui
