#include "core/io/wording.h"
#include "core/model/flow_edits.h"
#include "core/model/team_edits.h"
#include "core/support/rounding.h"
#include "ui/widgets/text/text.h"
#include "ui/editor/forms/entry.h"
#include "ui/editor/forms/formula_locale.h"
#include "ui/editor/forms/predecessor_text.h"

namespace dynpert::ui {
namespace {

/// Enough for all that is typed, and few enough that 100 × 0.07 is 7.
constexpr int typedDigits = 13;

std::optional<double> asPercent(std::optional<double> share)
{
    return share ? std::optional(toDigits(100 * *share, typedDigits)) : std::nullopt;
}

std::optional<double> asShare(std::optional<double> percent)
{
    return percent ? std::optional(toDigits(*percent / 100, typedDigits)) : std::nullopt;
}

std::size_t holderAt(const Project& project, Owner owner, int place)
{
    return place + (owner == Owner::Team ? project.activities.size() : 0);
}

KindTerms ownTerms(const Activity& activity, const std::string& kind)
{
    const auto found = activity.byKind.find(kind);
    return found == activity.byKind.end() ? KindTerms() : found->second;
}

template <typename Holder>
std::optional<double> amountIn(Entry entry, const Holder& holder)
{
    switch (entry) {
    case Entry::Amount:
        return holder.terms.allocation;
    case Entry::Min:
        return holder.terms.min;
    case Entry::Max:
        return holder.terms.max;
    case Entry::Servers:
        return holder.servers == unlimited ? std::nullopt : std::optional(holder.servers);
    default:
        return holder.changeCost;
    }
}

template <typename Holder>
void setAmountIn(Entry entry, Holder& holder, std::optional<double> value)
{
    if (entry == Entry::Amount)
        holder.terms.allocation = value;
    else if (entry == Entry::Min)
        holder.terms.min = value;
    else if (entry == Entry::Max)
        holder.terms.max = value;
    else if (entry == Entry::Servers)
        holder.servers = value.value_or(unlimited);
    else
        holder.changeCost = value.value_or(1);
}

void setFlowIn(Entry entry, Activity& activity, std::optional<double> value)
{
    if (entry == Entry::Cv)
        activity.cv = value.value_or(1);
    else if (entry == Entry::Chance)
        activity.chance = asShare(value).value_or(1);
    else if (value)
        (activity.rework ? *activity.rework : activity.rework.emplace()).chance = *asShare(value);
    else
        activity.rework.reset();
}

void setIn(Entry entry, Kind& kind, std::optional<double> value)
{
    if (entry == Entry::Share)
        kind.share = value.value_or(kind.share);
    else if (entry == Entry::Deadline)
        kind.deadline = value;
    else
        kind.priority = value.value_or(0);
}

Ids idsOf(const Project& project, const Rows& rows)
{
    Ids ids;
    for (const int place : rows.places)
        ids.insert(idAt(rows.owner, project, place));
    return ids;
}

} // namespace

bool Rows::isForKind(Entry entry) const
{
    return owner == Owner::Activity && !kind.empty() &&
           (entry == Entry::MeanTime || entry == Entry::Cv || entry == Entry::Chance);
}

int rowCountOf(Owner owner, const Project& project)
{
    const std::array counts{project.activities.size(), project.teams.size(), project.kinds.size()};
    return static_cast<int>(counts[static_cast<std::size_t>(owner)]);
}

const std::string& idAt(Owner owner, const Project& project, int place)
{
    return owner == Owner::Kind ? project.kinds[place].id
                                : holderId(project, holderAt(project, owner, place));
}

std::optional<double> Entries::number(Entry entry, const Project& project, const Rows& rows)
{
    const int place = rows.places.front();
    switch (entry) {
    case Entry::Cv:
        return rows.isForKind(entry) ? ownTerms(project.activities[place], rows.kind).cv
                                     : project.activities[place].cv;
    case Entry::Chance:
        if (rows.isForKind(entry))
            return asPercent(ownTerms(project.activities[place], rows.kind).chance);
        return project.activities[place].chance == 1 ? std::nullopt
                                                     : asPercent(project.activities[place].chance);
    case Entry::Rework:
        return project.activities[place].rework ? asPercent(project.activities[place].rework->chance)
                                                : std::nullopt;
    case Entry::Share:
        return project.kinds[place].share;
    case Entry::Deadline:
        return project.kinds[place].deadline;
    case Entry::Priority:
        return project.kinds[place].priority;
    default:
        break;
    }
    if (!isNumber(entry))
        return std::nullopt;
    return visitHolder(project, holderAt(project, rows.owner, place),
                       [entry](const auto& holder) { return amountIn(entry, holder); });
}

void Entries::setNumber(Entry entry, Project& project, const Rows& rows, std::optional<double> value)
{
    for (const int place : rows.places) {
        if (rows.owner == Owner::Kind)
            setIn(entry, project.kinds[place], value);
        else if (rows.isForKind(entry) && entry == Entry::Cv)
            editForKind(project.activities[place], rows.kind, [&](KindTerms& own) { own.cv = value; });
        else if (rows.isForKind(entry))
            editForKind(project.activities[place], rows.kind,
                        [&](KindTerms& own) { own.chance = asShare(value); });
        else if (entry >= Entry::Cv)
            setFlowIn(entry, project.activities[place], value);
        else
            visitHolder(project, holderAt(project, rows.owner, place),
                        [&](auto& holder) { setAmountIn(entry, holder, value); });
    }
}

QString Entries::text(Entry entry, const Project& project, const Rows& rows)
{
    if (isNumber(entry))
        return NumberText::write(number(entry, project, rows));
    const int place = rows.places.front();
    if (rows.owner == Owner::Kind)
        return QString::fromStdString(project.kinds[place].label());
    if (rows.owner == Owner::Team)
        return entry == Entry::Cost ? FormulaLocale::shown(project.teams[place].terms.cost)
                                    : QString::fromStdString(project.teams[place].label());
    const Activity& activity = project.activities[place];
    switch (entry) {
    case Entry::Id:
        return QString::fromStdString(activity.id);
    case Entry::Name:
        return QString::fromStdString(activity.name);
    case Entry::After:
        return PredecessorText::write(activity.after);
    case Entry::Team: {
        const Team* team = findById(project.teams, activity.team);
        return QString::fromStdString(team ? team->label() : activity.team);
    }
    case Entry::ReworkFrom:
        return QString::fromStdString(activity.rework.value_or(Rework()).from);
    case Entry::MeanTime:
        return FormulaLocale::shown(rows.isForKind(entry)
                                        ? ownTerms(activity, rows.kind).meanTime.value_or("")
                                        : activity.terms.meanTime);
    default:
        return FormulaLocale::shown(activity.terms.cost);
    }
}

QString Entries::setName(Project& project, const Rows& rows, const std::string& name)
{
    if (rows.owner == Owner::Activity) {
        for (const int place : rows.places)
            project.activities[place].name = name;
        return {};
    }
    const auto rename = [&](auto& all) {
        auto& own = all[rows.places.front()];
        const bool isTaken = std::ranges::any_of(
            all, [&](const auto& other) { return &other != &own && other.label() == name; });
        if (name.empty() || isTaken)
            return isTaken ? tr("Another has this name already.") : tr("Enter a name.");
        own.name = name == own.id ? "" : name;
        return QString();
    };
    return rows.owner == Owner::Team ? rename(project.teams) : rename(project.kinds);
}

QString Entries::setFormula(Entry entry, Project& project, const Rows& rows, const QString& typed)
{
    const FormulaLocale::Reading reading = FormulaLocale::read(typed);
    const bool isEmpty = typed.trimmed().isEmpty();
    if (!reading.error.isEmpty())
        return reading.error;
    if (isEmpty && entry == Entry::MeanTime && !rows.isForKind(entry))
        return tr("Enter a mean time, or 0 for a milestone.");
    for (const int place : rows.places) {
        if (entry == Entry::Cost)
            visitHolder(project, holderAt(project, rows.owner, place),
                        [&](auto& holder) { holder.terms.cost = isEmpty ? "0" : reading.stored; });
        else if (rows.isForKind(entry))
            editForKind(project.activities[place], rows.kind, [&](KindTerms& own) {
                own.meanTime = isEmpty ? std::nullopt : std::optional(reading.stored);
            });
        else
            project.activities[place].terms.meanTime = reading.stored;
    }
    return {};
}

QString Entries::setReworkStart(Project& project, const Rows& rows, const QString& typed)
{
    const Activity* start = findActivity(project.activities, typed.trimmed().toStdString());
    if (!start && !typed.trimmed().isEmpty()) {
        const auto isCalledSo = [wanted = Text::searchable(typed)](const Activity& each) {
            return Text::searchable(QString::fromStdString(each.name)) == wanted;
        };
        if (std::ranges::count_if(project.activities, isCalledSo) != 1)
            return tr("Enter the id of an activity, or a name that only one has.");
        start = &*std::ranges::find_if(project.activities, isCalledSo);
    }
    for (const int place : rows.places) {
        const Activity& check = project.activities[place];
        if (!start && !check.rework)
            continue;
        const Link back{check.id, start ? start->id : check.id};
        if (const std::optional<Message> obstacle = reworkObstacle(project, back))
            return translated(*obstacle);
        setRework(project, back);
    }
    return {};
}

QString Entries::setText(Entry entry, Project& project, const Rows& rows, const QString& typed)
{
    const std::string plain = typed.trimmed().normalized(QString::NormalizationForm_C).toStdString();
    if (entry == Entry::Name)
        return setName(project, rows, plain);
    if (entry == Entry::ReworkFrom)
        return setReworkStart(project, rows, typed);
    if (isFormula(entry))
        return setFormula(entry, project, rows, typed);
    if (entry == Entry::After) {
        const PredecessorText::Reading reading = PredecessorText::read(typed, project, rows.places);
        if (!reading.error.isEmpty())
            return reading.error;
        for (const int place : rows.places)
            project.activities[place].after = reading.ids;
        return {};
    }
    try {
        if (entry == Entry::Id)
            changeId(project, std::string(project.activities[rows.places.front()].id), plain);
        else if (plain.empty())
            leaveTeams(project, idsOf(project, rows));
        else
            assignTeam(project, idsOf(project, rows), plain);
        return {};
    } catch (const Refusal& refusal) {
        return translated(refusal.problems());
    }
}

} // namespace dynpert::ui
