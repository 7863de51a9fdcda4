#include "core/io/wording.h"
#include "core/model/flow_edits.h"
#include "core/model/kinds.h"
#include "core/model/team_edits.h"
#include "core/support/rounding.h"
#include "ui/editor/forms/entry.h"
#include "ui/editor/forms/formula_locale.h"
#include "ui/editor/forms/predecessor_text.h"

namespace dynpert::ui {
namespace {

/// The significant digits kept between a share and a percentage: enough for all that is typed, and few enough
/// that 100 × 0.07 is 7 and not 7.000000000000001.
constexpr int typedDigits = 13;

std::optional<double> asPercent(std::optional<double> share)
{
    return share ? std::optional(toDigits(100 * *share, typedDigits)) : std::nullopt;
}

std::optional<double> asShare(std::optional<double> percent)
{
    return percent ? std::optional(toDigits(*percent / 100, typedDigits)) : std::nullopt;
}

KindTerms termsForKind(const Activity& activity, const std::string& kind)
{
    const auto found = activity.byKind.find(kind);
    return found == activity.byKind.end() ? KindTerms() : found->second;
}

/// One of the numbers that activities and teams both have.
template <typename Holder>
std::optional<double> staffingNumberOf(Entry entry, const Holder& holder)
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
void setStaffingNumber(Entry entry, Holder& holder, std::optional<double> value)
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

bool isWorkNumber(Entry entry)
{
    return entry == Entry::Cv || entry == Entry::Chance || entry == Entry::Rework;
}

void setWorkNumber(Entry entry, Activity& activity, std::optional<double> value)
{
    if (entry == Entry::Cv) {
        activity.cv = value.value_or(1);
    } else if (entry == Entry::Chance) {
        activity.chance = asShare(value).value_or(1);
    } else if (const std::optional<double> chance = asShare(value)) {
        activity.rework = activity.rework.value_or(Rework());
        activity.rework->chance = *chance;
    } else {
        activity.rework.reset();
    }
}

void setKindNumber(Entry entry, Kind& kind, std::optional<double> value)
{
    if (entry == Entry::Share)
        kind.share = value.value_or(kind.share);
    else if (entry == Entry::Deadline)
        kind.deadline = value;
    else
        kind.priority = value.value_or(0);
}

QString setPredecessors(Project& project, const EntryTarget& target, const QString& typed)
{
    const PredecessorText::Reading reading = PredecessorText::read(typed, ActivityFinder(project.activities));
    if (!reading.error.isEmpty())
        return reading.error;
    QString obstacle = PredecessorText::cycleObstacle(project.activities, reading.places, target.places);
    if (!obstacle.isEmpty())
        return obstacle;
    for (const int place : target.places)
        PredecessorText::store(project.activities, reading.places, place);
    return {};
}

} // namespace

bool EntryTarget::isForKind(Entry entry) const
{
    return owner == Owner::Activity && !kind.empty() &&
           (entry == Entry::MeanTime || entry == Entry::Cv || entry == Entry::Chance);
}

int rowCountOf(Owner owner, const Project& project)
{
    if (owner == Owner::Activity)
        return static_cast<int>(project.activities.size());
    return static_cast<int>(owner == Owner::Team ? project.teams.size() : project.kinds.size());
}

const std::string& idAt(Owner owner, const Project& project, int place)
{
    return owner == Owner::Kind ? project.kinds[place].id
                                : holderId(project, holderAt(owner, project, place));
}

Ids idsOf(const Project& project, const EntryTarget& target)
{
    Ids ids;
    for (const int place : target.places)
        ids.insert(idAt(target.owner, project, place));
    return ids;
}

std::size_t holderAt(Owner owner, const Project& project, int place)
{
    return place + (owner == Owner::Team ? project.activities.size() : 0);
}

const std::string& formulaOf(Entry entry, const Project& project, const EntryTarget& target)
{
    const int place = target.places.front();
    if (target.owner == Owner::Team)
        return project.teams[place].terms.cost;
    if (entry == Entry::Cost)
        return project.activities[place].terms.cost;
    const KindEntries entries = entriesFor(project.activities[place], target.kind);
    return entries.meanTime;
}

std::string Entries::storedWord(const QString& typed)
{
    return typed.trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

std::optional<double> Entries::number(Entry entry, const Project& project, const EntryTarget& target)
{
    const int place = target.places.front();
    switch (entry) {
    case Entry::Cv:
        return target.isForKind(entry) ? termsForKind(project.activities[place], target.kind).cv
                                       : project.activities[place].cv;
    case Entry::Chance:
        if (target.isForKind(entry))
            return asPercent(termsForKind(project.activities[place], target.kind).chance);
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
    return visitHolder(project, holderAt(target.owner, project, place),
                       [entry](const auto& holder) { return staffingNumberOf(entry, holder); });
}

void Entries::setNumber(Entry entry, Project& project, const EntryTarget& target, std::optional<double> value)
{
    for (const int place : target.places) {
        if (target.owner == Owner::Kind)
            setKindNumber(entry, project.kinds[place], value);
        else if (target.isForKind(entry) && entry == Entry::Cv)
            editForKind(project.activities[place], target.kind, [&](KindTerms& own) { own.cv = value; });
        else if (target.isForKind(entry))
            editForKind(project.activities[place], target.kind,
                        [&](KindTerms& own) { own.chance = asShare(value); });
        else if (isWorkNumber(entry))
            setWorkNumber(entry, project.activities[place], value);
        else
            visitHolder(project, holderAt(target.owner, project, place),
                        [&](auto& holder) { setStaffingNumber(entry, holder, value); });
    }
}

QString Entries::text(Entry entry, const Project& project, const EntryTarget& target)
{
    if (isNumber(entry))
        return NumberText::write(number(entry, project, target));
    const int place = target.places.front();
    if (target.owner == Owner::Kind)
        return QString::fromStdString(project.kinds[place].label());
    if (target.owner == Owner::Team)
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
        return FormulaLocale::shown(target.isForKind(entry)
                                        ? termsForKind(activity, target.kind).meanTime.value_or("")
                                        : activity.terms.meanTime);
    default:
        return FormulaLocale::shown(activity.terms.cost);
    }
}

QString Entries::setName(Project& project, const EntryTarget& target, const std::string& name)
{
    if (target.owner == Owner::Activity) {
        for (const int place : target.places)
            project.activities[place].name = name;
        return {};
    }
    const auto rename = [&](auto& all) {
        auto& own = all[target.places.front()];
        const bool isTaken = std::ranges::any_of(
            all, [&](const auto& other) { return &other != &own && other.label() == name; });
        if (name.empty())
            return tr("Enter a name.");
        if (isTaken)
            return tr("Another has this name already.");
        own.name = name == own.id ? "" : name;
        return QString();
    };
    return target.owner == Owner::Team ? rename(project.teams) : rename(project.kinds);
}

QString Entries::setFormula(Entry entry, Project& project, const EntryTarget& target, const QString& typed)
{
    const FormulaLocale::Reading reading = FormulaLocale::read(typed);
    const bool isEmpty = typed.trimmed().isEmpty();
    if (!reading.error.isEmpty())
        return reading.error;
    if (isEmpty && entry == Entry::MeanTime && !target.isForKind(entry))
        return tr("Enter a mean time, or 0 for a milestone.");
    for (const int place : target.places) {
        if (entry == Entry::Cost)
            visitHolder(project, holderAt(target.owner, project, place),
                        [&](auto& holder) { holder.terms.cost = isEmpty ? "0" : reading.stored; });
        else if (target.isForKind(entry))
            editForKind(project.activities[place], target.kind, [&](KindTerms& own) {
                own.meanTime = isEmpty ? std::nullopt : std::optional(reading.stored);
            });
        else
            project.activities[place].terms.meanTime = reading.stored;
    }
    return {};
}

QString Entries::setReworkStart(Project& project, const EntryTarget& target, const QString& typed)
{
    std::optional<std::string> start;
    if (const QString word = typed.trimmed(); !word.isEmpty()) {
        const ActivityFinder::Match match = ActivityFinder(project.activities).find(word);
        if (!match.error.isEmpty())
            return match.error;
        start = project.activities[match.place].id;
    }
    for (const int place : target.places) {
        const Activity& check = project.activities[place];
        if (!start && !check.rework)
            continue;
        const Link back{check.id, start.value_or(check.id)};
        if (const std::optional<Message> obstacle = reworkObstacle(project, back))
            return translated(*obstacle);
        setRework(project, back);
    }
    return {};
}

QString Entries::setText(Entry entry, Project& project, const EntryTarget& target, const QString& typed)
{
    const std::string word = storedWord(typed);
    if (entry == Entry::Name)
        return setName(project, target, word);
    if (entry == Entry::ReworkFrom)
        return setReworkStart(project, target, typed);
    if (isFormula(entry))
        return setFormula(entry, project, target, typed);
    if (entry == Entry::After)
        return setPredecessors(project, target, typed);
    try {
        if (entry == Entry::Id)
            changeId(project, std::string(project.activities[target.places.front()].id), word);
        else if (word.empty())
            leaveTeams(project, idsOf(project, target));
        else
            assignTeam(project, idsOf(project, target), word);
        return {};
    } catch (const Refusal& refusal) {
        return translated(refusal.problems());
    }
}

} // namespace dynpert::ui
