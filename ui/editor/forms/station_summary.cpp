#include "ui/editor/forms/station_summary.h"

#include "ui/widgets/text/text.h"

namespace dynpert::ui {

bool StationSummary::uses(Entry entry) const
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

std::optional<double> StationSummary::impliedNumber(Entry entry, const Project& project,
                                                    const EntryTarget& target) const
{
    if (target.isForKind(entry)) {
        if (const std::optional<double> forAllKinds =
                Entries::number(entry, project, {target.owner, {target.places.front()}}))
            return forAllKinds;
    }
    switch (entry) {
    case Entry::Cost:
    case Entry::Rework:
        return 0;
    case Entry::Chance:
        return 100;
    case Entry::Deadline:
        return project.deadline;
    case Entry::Amount:
        return x;
    case Entry::Min:
        return std::min(1.0, bounds.high);
    case Entry::Servers:
        return unlimited;
    default:
        return std::nullopt;
    }
}

QString StationSummary::placeholder(Entry entry, const Project& project, const EntryTarget& target) const
{
    if (!uses(entry))
        return {};
    const int place = target.places.front();
    if (target.isForKind(entry)) {
        if (QString forAllKinds = Entries::text(entry, project, {target.owner, {place}});
            !forAllKinds.isEmpty())
            return forAllKinds;
    }
    constexpr int autoDigits = 3;
    switch (entry) {
    case Entry::Name:
        return QString::fromStdString(idAt(target.owner, project, place));
    case Entry::After:
        return tr("the start");
    case Entry::Team:
        return project.activities[place].isWait ? tr("nobody") : tr("its own");
    case Entry::ReworkFrom:
        return project.activities[place].rework ? tr("itself") : QString();
    case Entry::Amount:
        return x ? tr("%1, auto").arg(Text::number(*x, autoDigits)) : tr("auto");
    case Entry::Max:
        return tr("any");
    case Entry::Servers:
        return QStringLiteral("∞");
    default:
        break;
    }
    const std::optional<double> implied = impliedNumber(entry, project, target);
    return implied ? Text::number(*implied) : QString();
}

StationSummaries::Staffed::Staffed(Staffing given)
    : staffing(std::move(given)), stations(staffing.stations(staffing.current()))
{
}

const StationSummary& StationSummaries::of(Owner owner, int place)
{
    const auto [found, isNew] = m_known.try_emplace({owner, place});
    if (isNew && owner != Owner::Kind)
        found->second = summarise(holderAt(owner, *m_project, place));
    return found->second;
}

void StationSummaries::readWholeProject()
{
    if (!m_whole)
        m_whole.emplace(Staffing::ignoringCosts(*m_project));
}

StationSummary StationSummaries::summarise(std::size_t holder)
{
    if (m_whole)
        return summarise(holder, *m_whole);
    const Project& project = *m_project;
    const bool isActivity = holder < project.activities.size();
    const std::string& team = isActivity ? project.activities[holder].team : holderId(project, holder);
    if (team.empty())
        return summarise(holder, Staffed(Staffing::ignoringCosts(project, holder)));
    // A team and its activities are read together, so one reading serves them all.
    if (!m_teams.contains(team))
        m_teams.emplace(team, Staffing::ignoringCosts(project, holder));
    return summarise(holder, m_teams.at(team));
}

StationSummary StationSummaries::summarise(std::size_t holder, const Staffed& staffed) const
{
    const Project& project = *m_project;
    const Staffing& staffing = staffed.staffing;
    const bool isActivity = holder < project.activities.size();
    StationSummary summary{.mode = project.mode,
                           .hasOwnServers = !isActivity || project.activities[holder].hasOwnServers()};
    const AllocationResponse* response = staffing.response(holder);
    if (!response) {
        // Some entry is invalid, so the summary has only what was typed.
        summary.takesResource = project.mode == Mode::Speed ? isActivity : summary.hasOwnServers;
        visitHolder(project, holder, [&](const auto& each) {
            summary.x = each.terms.allocation;
            summary.bounds = {each.terms.min.value_or(1), each.terms.max.value_or(limits::servers)};
        });
        return summary;
    }
    summary.isMilestone = response->isMilestone();
    summary.takesResource = response->takesResource();
    summary.x = staffing.current()[holder];
    summary.bounds = response->bounds();
    if (isActivity)
        summary.station = staffed.stations[holder];
    else
        summary.station = staffing.station(TeamIndex{holder - project.activities.size()}, staffing.current());
    return summary;
}

} // namespace dynpert::ui
