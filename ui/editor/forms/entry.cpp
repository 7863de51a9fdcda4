#include "ui/editor/forms/entry.h"

#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {

const char* Entries::key(Entry entry)
{
    constexpr std::array keys{"id",   "name",       "after",  "team",  "reworkFrom",   "meanTime",
                              "cost", "allocation", "min",    "max",   "servers",      "changeCost",
                              "cv",   "chance",     "rework", "share", "kindDeadline", "priority"};
    return keys[static_cast<std::size_t>(entry)];
}

Field Entries::field(Entry entry)
{
    constexpr std::array fields{
        Field::Id,   Field::None,   Field::After,  Field::Team,  Field::Rework,  Field::MeanTime,
        Field::Cost, Field::Amount, Field::Min,    Field::Max,   Field::Servers, Field::ChangeCost,
        Field::Cv,   Field::Chance, Field::Rework, Field::Kinds, Field::Kinds,   Field::Kinds};
    return fields[static_cast<std::size_t>(entry)];
}

QString Entries::label(Entry entry, const Project& project)
{
    const std::array labels{tr("Id"), tr("Name"), tr("After"), tr("Team"), tr("Rework from"), tr("Mean time"),
                            tr("Cost"),
                            //: As in "Servers x".
                            tr("%1 x").arg(ResourceText::titleOfX(project)), tr("Min"), tr("Max"),
                            ResourceText::title(project.units), tr("Change cost"), tr("cv"), tr("Chance"),
                            tr("Rework"), tr("Share"), tr("Deadline"), tr("Priority")};
    return labels[static_cast<std::size_t>(entry)];
}

QString Entries::unit(Entry entry, const Units& units)
{
    if (entry == Entry::Chance || entry == Entry::Rework)
        return QLocale().percent();
    if (entry == Entry::MeanTime || entry == Entry::Deadline)
        return Text::unit(Objective::Mean, units);
    return entry == Entry::Cost ? Text::unit(Objective::Cost, units) : QString();
}

QString Entries::help(Entry entry, Owner owner, Mode mode)
{
    if (owner != Owner::Activity && entry == Entry::Name)
        return owner == Owner::Team ? tr("What the team is called.")
                                    : tr("What this kind of project is called.");
    if (owner == Owner::Team && entry == Entry::Amount)
        return tr("How many the team has now, for all its activities together. Left empty, the least that is "
                  "stable.");
    if (owner == Owner::Team && entry == Entry::Cost)
        return tr("The team's cost: a number, or a formula in its size x, such as 4x.");
    const bool servers = mode == Mode::Servers;
    const std::array helps{
        tr("A short, unique word or number. Links follow when it is changed."),
        tr("What the activity is called in diagrams. Without a name, its id is shown."),
        tr("The activities that must finish first: ids or names, separated by commas."),
        tr("The team that does it. Activities of one team share its queue. Type a new name to make a team, "
           "or leave it empty to give the activity its own servers."),
        tr("The earlier activity from which work is done again: an id or a name. Left empty, only this "
           "activity is."),
        servers
            ? tr("The mean time of the work itself, without waiting (1/μ), such as 0.2 or 1/5. "
                 "0 makes a milestone.")
            : tr("The mean time of the work itself, without waiting (1/μ), as a formula in the resource x, "
                 "such as 2/x. 0 makes a milestone."),
        tr("A number, or a formula in the allocation x, such as 2x + 1."),
        servers ? tr("The number of servers now at this station (m). Left empty, the least that is stable.")
                : tr("The resource now given to this activity. Left empty, the least that is stable."),
        tr("The least x that the optimiser may propose."),
        tr("The most x that the optimiser may propose. Left empty, as much as the budget allows."),
        tr("The fixed number of servers (m). Left empty, there is no limit, and no project waits."),
        tr("The cost of each unit by which x differs from the baseline."),
        tr("The work time's coefficient of variation: its standard deviation over its mean. 0 is a fixed "
           "time. The Markov chain assumes 1."),
        tr("The percentage of projects that need this activity. The others skip it."),
        tr("The percentage of times that this activity sends the project back, to do the work again."),
        tr("How often this kind arrives, beside the others. Shares need not sum to anything."),
        tr("The time from its arrival within which a project of this kind is on time. Left empty, the "
           "project's."),
        tr("A kind with a higher priority goes first in every queue. Work in hand is never interrupted.")};
    return helps[static_cast<std::size_t>(entry)];
}

NumberRule Entries::rule(Entry entry, Mode mode, const Rows& rows)
{
    switch (entry) {
    case Entry::ChangeCost:
    case Entry::Share:
        return {.low = 0};
    case Entry::Cv:
        return {.low = 0, .high = 100, .optional = rows.isForKind(entry)};
    case Entry::Chance:
        return {.low = 0, .high = 100, .optional = true};
    case Entry::Rework:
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
