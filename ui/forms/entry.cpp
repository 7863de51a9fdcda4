#include "ui/forms/entry.h"

#include "core/io/wording.h"
#include "core/model/edits.h"
#include "core/model/holder_checks.h"
#include "ui/common/text.h"
#include "ui/forms/formula_locale.h"
#include "ui/forms/predecessor_text.h"

#include <array>

namespace dynpert::ui {

const char* Entries::key(Entry entry)
{
    constexpr std::array keys{"id",  "name", "after",   "meanTime",   "cost", "allocation",
                              "min", "max",  "servers", "changeCost", "cv"};
    return keys[static_cast<std::size_t>(entry)];
}

Field Entries::field(Entry entry)
{
    constexpr std::array fields{Field::Id,      Field::None,       Field::After, Field::MeanTime,
                                Field::Cost,    Field::Amount,     Field::Min,   Field::Max,
                                Field::Servers, Field::ChangeCost, Field::Cv};
    return fields[static_cast<std::size_t>(entry)];
}

QString Entries::label(Entry entry, Mode mode)
{
    const std::array labels{
        tr("Id"),          tr("Name"), tr("After"),
        tr("Mean time"),   tr("Cost"), mode == Mode::Servers ? tr("Servers x") : tr("Resource x"),
        tr("Min"),         tr("Max"),  tr("Servers"),
        tr("Change cost"), tr("cv")};
    return labels[static_cast<std::size_t>(entry)];
}

QString Entries::unit(Entry entry, const Units& units)
{
    return isFormula(entry) ? Text::unit(entry == Entry::Cost ? Objective::Cost : Objective::Mean, units)
                            : QString();
}

QString Entries::help(Entry entry, Mode mode)
{
    const bool servers = mode == Mode::Servers;
    const std::array helps{
        tr("A short, unique word or number. Links follow when it is changed."),
        tr("What the activity is called in diagrams. Without a name, its id is shown."),
        tr("The activities that must finish first: ids or names, separated by commas."),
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
           "time. The Markov chain assumes 1.")};
    return helps[static_cast<std::size_t>(entry)];
}

NumberRule Entries::rule(Entry entry, Mode mode)
{
    if (entry == Entry::ChangeCost)
        return {.low = 0};
    if (entry == Entry::Cv)
        return {.low = 0, .high = 100};
    if (entry == Entry::Servers || mode == Mode::Servers)
        return {.low = 1, .high = limits::servers, .whole = true, .optional = true};
    return {.low = 0, .optional = true};
}

std::optional<double> Entries::number(Entry entry, const Activity& activity)
{
    switch (entry) {
    case Entry::Amount:
        return activity.terms.allocation;
    case Entry::Min:
        return activity.terms.min;
    case Entry::Max:
        return activity.terms.max;
    case Entry::Servers:
        return activity.servers == unlimited ? std::nullopt : std::optional(activity.servers);
    case Entry::ChangeCost:
        return activity.changeCost;
    case Entry::Cv:
        return activity.cv;
    default:
        return std::nullopt;
    }
}

void Entries::setNumber(Entry entry, Activity& activity, std::optional<double> value)
{
    if (entry == Entry::Amount)
        activity.terms.allocation = value;
    else if (entry == Entry::Min)
        activity.terms.min = value;
    else if (entry == Entry::Max)
        activity.terms.max = value;
    else if (entry == Entry::Servers)
        activity.servers = value.value_or(unlimited);
    else if (entry == Entry::ChangeCost)
        activity.changeCost = value.value_or(1);
    else if (entry == Entry::Cv)
        activity.cv = value.value_or(1);
}

QString Entries::text(Entry entry, const Activity& activity)
{
    switch (entry) {
    case Entry::Id:
        return QString::fromStdString(activity.id);
    case Entry::Name:
        return QString::fromStdString(activity.name);
    case Entry::After:
        return PredecessorText::write(activity.after);
    case Entry::MeanTime:
        return FormulaLocale::shown(activity.terms.meanTime);
    case Entry::Cost:
        return FormulaLocale::shown(activity.terms.cost);
    default:
        return NumberText::write(number(entry, activity));
    }
}

QString Entries::setText(Entry entry, Project& project, const std::vector<int>& rows, const QString& typed)
{
    const std::string plain = typed.trimmed().normalized(QString::NormalizationForm_C).toStdString();
    const auto inEach = [&](const auto& change) {
        for (const int row : rows)
            change(project.activities[row]);
        return QString();
    };
    if (entry == Entry::Name)
        return inEach([&](Activity& activity) { activity.name = plain; });
    if (entry == Entry::After) {
        const PredecessorText::Reading reading = PredecessorText::read(typed, project, rows);
        return !reading.error.isEmpty() ? reading.error
                                        : inEach([&](Activity& activity) { activity.after = reading.ids; });
    }
    if (entry == Entry::Id) {
        try {
            changeId(project, std::string(project.activities[rows.front()].id), plain);
            return {};
        } catch (const Refusal& refusal) {
            return translated(refusal.problems());
        }
    }
    const FormulaLocale::Reading reading = FormulaLocale::read(typed);
    if (!reading.error.isEmpty())
        return reading.error;
    if (entry == Entry::Cost)
        return inEach(
            [&](Activity& activity) { activity.terms.cost = plain.empty() ? "0" : reading.stored; });
    return plain.empty() ? tr("Enter a mean time, or 0 for a milestone.")
                         : inEach([&](Activity& activity) { activity.terms.meanTime = reading.stored; });
}

Standing::Standing(const Project& project, const Activity& activity)
    : mode(project.mode), id(QString::fromStdString(activity.id)), x(activity.terms.allocation)
{
    if (const std::optional<Response> response = checkActivity(project, activity, {}, faults))
        station = response->station(response->current());
    // A half-typed cost should not hide what the mean time alone tells.
    Activity costless{.terms = activity.terms, .servers = activity.servers};
    costless.terms.cost = "0";
    try {
        const Response response(project, costless);
        isMilestone = response.isMilestone();
        x = response.current();
        bounds = response.bounds();
    } catch (const Refusal&) {
        bounds = {activity.terms.min.value_or(bounds.low), activity.terms.max.value_or(bounds.high)};
    }
}

bool Standing::uses(Entry entry) const
{
    if (entry == Entry::Servers && mode == Mode::Servers)
        return false;
    return !isMilestone || !Entries::isNumber(entry);
}

QString Standing::placeholder(Entry entry) const
{
    if (!uses(entry))
        return {};
    switch (entry) {
    case Entry::Name:
        return id;
    case Entry::After:
        return tr("the start");
    case Entry::Cost:
        return Text::number(0);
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

} // namespace dynpert::ui
