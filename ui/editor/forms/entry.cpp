#include "ui/editor/forms/entry.h"

#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

const char* Entries::key(Entry entry)
{
    switch (entry) {
    case Entry::Id:
        return "id";
    case Entry::Name:
        return "name";
    case Entry::After:
        return "after";
    case Entry::Team:
        return "team";
    case Entry::ReworkFrom:
        return "reworkFrom";
    case Entry::MeanTime:
        return "meanTime";
    case Entry::Cost:
        return "cost";
    case Entry::Amount:
        return "allocation";
    case Entry::Min:
        return "min";
    case Entry::Max:
        return "max";
    case Entry::Servers:
        return "servers";
    case Entry::ChangeCost:
        return "changeCost";
    case Entry::Cv:
        return "cv";
    case Entry::Chance:
        return "chance";
    case Entry::Rework:
        return "rework";
    case Entry::Share:
        return "share";
    case Entry::Deadline:
        return "kindDeadline";
    case Entry::Priority:
        return "priority";
    }
    return "";
}

Field Entries::field(Entry entry)
{
    switch (entry) {
    case Entry::Id:
        return Field::Id;
    case Entry::After:
        return Field::After;
    case Entry::Team:
        return Field::Team;
    case Entry::MeanTime:
        return Field::MeanTime;
    case Entry::Cost:
        return Field::Cost;
    case Entry::Amount:
        return Field::Amount;
    case Entry::Min:
        return Field::Min;
    case Entry::Max:
        return Field::Max;
    case Entry::Servers:
        return Field::Servers;
    case Entry::ChangeCost:
        return Field::ChangeCost;
    case Entry::Cv:
        return Field::Cv;
    case Entry::Chance:
        return Field::Chance;
    case Entry::Rework:
    case Entry::ReworkFrom:
        return Field::Rework;
    case Entry::Share:
    case Entry::Deadline:
    case Entry::Priority:
        return Field::Kinds;
    case Entry::Name:
        return Field::None;
    }
    return Field::None;
}

QString Entries::label(Entry entry, const Project& project)
{
    switch (entry) {
    case Entry::Id:
        return tr("Id");
    case Entry::Name:
        return tr("Name");
    case Entry::After:
        return tr("After");
    case Entry::Team:
        return tr("Team");
    case Entry::ReworkFrom:
        return tr("Rework from");
    case Entry::MeanTime:
        return tr("Mean time");
    case Entry::Cost:
        return tr("Cost");
    case Entry::Amount:
        //: As in "Servers x".
        return tr("%1 x").arg(ResourceText::allocationTitle(project));
    case Entry::Min:
        return tr("Min");
    case Entry::Max:
        return tr("Max");
    case Entry::Servers:
        return ResourceText::title(project.units);
    case Entry::ChangeCost:
        return tr("Change cost");
    case Entry::Cv:
        return tr("cv");
    case Entry::Chance:
        return tr("Chance");
    case Entry::Rework:
        return tr("Rework");
    case Entry::Share:
        return tr("Share");
    case Entry::Deadline:
        return tr("Deadline");
    case Entry::Priority:
        return tr("Priority");
    }
    return {};
}

QString Entries::unit(Entry entry, const Units& units)
{
    if (isPercentage(entry))
        return QLocale().percent();
    if (entry == Entry::MeanTime || entry == Entry::Deadline)
        return Text::unit(Objective::Mean, units);
    return entry == Entry::Cost ? Text::unit(Objective::Cost, units) : QString();
}

QString Entries::labelWithUnit(Entry entry, const Project& project)
{
    return Text::withUnit(label(entry, project), unit(entry, project.units));
}

QString Entries::help(Entry entry, Owner owner, const Project& project)
{
    switch (entry) {
    case Entry::Name:
        if (owner == Owner::Team)
            return tr("What the team is called.");
        if (owner == Owner::Kind)
            return tr("What this kind of project is called.");
        break;
    case Entry::Amount:
        if (owner == Owner::Team)
            return tr(
                "How many the team has now, for all its activities together. Left empty, the least that is "
                "stable.");
        break;
    case Entry::Cost:
        if (owner == Owner::Team)
            return tr("The team's cost: a number, or a formula in its size x, such as 4x.");
        break;
    case Entry::Share:
        return tr("How often this kind arrives, beside the others. Shares need not sum to anything.");
    case Entry::Deadline:
        return tr("The time from its arrival within which a project of this kind is on time. Left empty, the "
                  "project's.");
    case Entry::Priority:
        return tr(
            "A kind with a higher priority goes first in every queue. Work in hand is never interrupted.");
    default:
        break;
    }
    return activityHelp(entry, project);
}

QString Entries::activityHelp(Entry entry, const Project& project)
{
    const bool countsServers = project.mode == Mode::Servers;
    const QString servers = ResourceText::plural(project.units);
    switch (entry) {
    case Entry::Id:
        return tr("A short, unique word or number. Links follow when it is changed.");
    case Entry::Name:
        return tr("What the activity is called in diagrams. Without a name, its id is shown.");
    case Entry::After:
        return tr("The activities that must finish first: ids or names, separated by commas.");
    case Entry::Team:
        return tr("The team that does it. Activities of one team share its queue. Type a new name to make a "
                  "team, "
                  "or leave it empty to give the activity its own %1.")
            .arg(servers);
    case Entry::ReworkFrom:
        return tr(
            "The earlier activity from which work is done again: an id or a name. Left empty, only this "
            "activity is.");
    case Entry::MeanTime:
        if (countsServers)
            return tr("The mean time of the work itself, without waiting (1/μ), such as 0.2 or 1/5. "
                      "0 makes a milestone.");
        return tr("The mean time of the work itself, without waiting (1/μ), as a formula in the resource x, "
                  "such as 2/x. 0 makes a milestone.");
    case Entry::Cost:
        return tr("A number, or a formula in the allocation x, such as 2x + 1.");
    case Entry::Amount:
        if (countsServers)
            return tr("The number of %1 now at this station (m). Left empty, the least that is stable.")
                .arg(servers);
        return tr("The resource now given to this activity. Left empty, the least that is stable.");
    case Entry::Min:
        return tr("The least x that the optimiser may propose.");
    case Entry::Max:
        return tr("The most x that the optimiser may propose. Left empty, as much as the budget allows.");
    case Entry::Servers:
        return tr("The fixed number of %1 (m). Left empty, there is no limit, and no project waits.")
            .arg(servers);
    case Entry::ChangeCost:
        return tr("The cost of each unit by which x differs from the baseline.");
    case Entry::Cv:
        return tr(
            "The work time's coefficient of variation: its standard deviation over its mean. 0 is a fixed "
            "time. The Markov chain assumes 1.");
    case Entry::Chance:
        return tr("The percentage of projects that need this activity. The others skip it.");
    case Entry::Rework:
        return tr("The percentage of times that this activity sends the project back, to do the work again.");
    default:
        return {};
    }
}

QString Entries::loadHelp(const Units& units)
{
    return tr("The share of time that the %1 are busy at the current allocation: arrival rate × mean time ÷ "
              "%1 "
              "(ρ). At 100% or more, the queue grows without end.")
        .arg(ResourceText::plural(units));
}

NumberRule Entries::rule(Entry entry, Mode mode, const EntryTarget& target)
{
    switch (entry) {
    case Entry::ChangeCost:
    case Entry::Share:
        return {.low = 0};
    case Entry::Cv:
        return {.low = 0, .high = largestEnteredCv, .optional = target.isForKind(entry)};
    case Entry::Chance:
        return {.low = 0, .high = 100, .optional = true};
    case Entry::Rework:
        // With a chance p of rework, an activity is done 1/(1 − p) times on average.
        return {.low = 0, .high = 100 * (1 - 1 / limits::passes), .optional = true};
    case Entry::Deadline:
        return {.low = 0, .aboveLow = true, .optional = true};
    case Entry::Priority:
        return {};
    default:
        break;
    }
    if (entry == Entry::Servers || mode == Mode::Servers)
        return {.low = 1, .high = limits::servers, .whole = true, .optional = true};
    return {.low = 0, .optional = true};
}

} // namespace dynpert::ui
