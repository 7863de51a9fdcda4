#include "core/io/date_text.h"
#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/keywords.h"
#include "core/io/project_file.h"
#include "core/io/today_entries.h"
#include "core/io/version_keys.h"
#include "core/model/chain_limits.h"

#include <QByteArrayList>
#include <QJsonArray>
#include <QJsonDocument>

#include <span>

namespace dynpert {
namespace {

/// A JSON object whose keys stay in the order in which they were added; QJsonObject would sort them. The
/// unknown keys that were kept from the reading follow the known ones.
class ObjectText {
public:
    explicit ObjectText(QJsonObject unknown) : m_unknown(std::move(unknown)) {}
    explicit ObjectText(const std::string& unknown)
        : ObjectText(QJsonDocument::fromJson(QByteArray::fromStdString(unknown)).object())
    {
    }

    /// `value` is JSON already.
    void json(const QString& key, const QByteArray& value)
    {
        m_members.append(compactJson(key) + ": " + value);
    }

    /// The same for one of the format's own keys, which need no escapes.
    void json(const char* key, const QByteArray& value)
    {
        m_members.append('"' + QByteArray(key) + "\": " + value);
    }

    /// An empty text is left out. Any other replaces an unknown key of its name.
    void text(const char* key, const std::string& value)
    {
        if (value.empty())
            return;
        m_unknown.remove(QLatin1String(key));
        json(key, compactJson(QString::fromStdString(value)));
    }

    /// A number is left out where it is absent, or is what a reader assumes without it.
    void number(const char* key, std::optional<double> value, std::optional<double> implied = {})
    {
        if (value && value != implied)
            json(key, compactJson(*value));
    }

    /// A formula is written as a number where that reads back as the same text, and else in quotes.
    void formula(const char* key, const std::string& value)
    {
        const QByteArray typed = QByteArray::fromStdString(value);
        const bool isNumber = typed != "null" && compactJson(typed.toDouble()) == typed;
        json(key, isNumber ? typed : compactJson(QString::fromUtf8(typed)));
    }

    /// Begins the object that goes under `key`, and hands it the unknown keys that were found in it.
    ObjectText child(const char* key) { return ObjectText(m_unknown.take(QLatin1String(key)).toObject()); }

    /// An empty object is left out.
    void object(const char* key, ObjectText value)
    {
        if (const QByteArray written = value.finish(); written != "{}")
            json(key, written);
    }

    /// Renames those of `keys` that were unknown in a file of version 1, since version 2 gives them a
    /// meaning.
    void renameUnknown(std::span<const char* const> keys)
    {
        for (const char* key : keys) {
            if (m_unknown.contains(QLatin1String(key)))
                m_unknown.insert(QStringLiteral("version_1_") + key, m_unknown.take(QLatin1String(key)));
        }
    }

    QByteArray finish(const QByteArray& separator = ", ")
    {
        for (auto entry = m_unknown.begin(); entry != m_unknown.end(); ++entry)
            json(entry.key(), compactJson(entry.value()));
        return '{' + m_members.join(separator) + '}';
    }

private:
    QJsonObject m_unknown;
    QByteArrayList m_members;
};

template <typename Ids>
QByteArray idsText(const Ids& ids)
{
    QJsonArray list;
    for (const std::string& id : ids)
        list.append(QString::fromStdString(id));
    return compactJson(list);
}

void addTerms(ObjectText& object, const Terms& terms)
{
    object.formula("mean_time", terms.meanTime);
    object.formula("cost", terms.cost);
    object.number("allocation", terms.allocation);
    object.number("min", terms.min);
    object.number("max", terms.max);
}

void addNestedTerms(ObjectText& parent, const char* key, const std::optional<Terms>& terms)
{
    ObjectText object = parent.child(key);
    if (terms) {
        addTerms(object, *terms);
        parent.object(key, std::move(object));
    }
}

void addServers(ObjectText& object, double servers, std::optional<double> implied)
{
    if (servers == unlimited)
        object.text("servers", "unlimited");
    else
        object.number("servers", servers, implied);
}

void addKeysOfVersion2(ObjectText& object, const Activity& activity)
{
    object.text("team", activity.team);
    if (activity.isWait)
        object.json("wait", "true");
    object.number("chance", activity.chance, 1);
    if (activity.rework) {
        ObjectText rework(activity.rework->unknownKeys);
        rework.number("chance", activity.rework->chance);
        rework.text("from", activity.rework->from);
        object.object("rework", std::move(rework));
    }
    ObjectText byKind{QJsonObject()};
    for (const auto& [kind, own] : activity.byKind) {
        ObjectText entries(own.unknownKeys);
        if (own.meanTime)
            entries.formula("mean_time", *own.meanTime);
        entries.number("cv", own.cv);
        entries.number("chance", own.chance);
        if (own.otherModeTime)
            entries.formula("other_mode_time", *own.otherModeTime);
        byKind.json(QString::fromStdString(kind), entries.finish());
    }
    if (!activity.byKind.empty())
        object.object("by_kind", std::move(byKind));
}

QByteArray teamText(const Team& team, Mode mode)
{
    ObjectText object(team.unknownKeys);
    object.text("id", team.id);
    object.text("name", team.name);
    object.formula("cost", team.terms.cost);
    object.number("allocation", team.terms.allocation);
    object.number("min", team.terms.min);
    object.number("max", team.terms.max);
    addServers(object, team.servers, mode == Mode::Servers ? std::optional(1.0) : std::nullopt);
    object.number("change_cost", team.changeCost, 1);
    return object.finish();
}

QByteArray kindText(const Kind& kind)
{
    ObjectText object(kind.unknownKeys);
    object.text("id", kind.id);
    object.text("name", kind.name);
    object.number("share", kind.share);
    object.number("deadline", kind.deadline);
    object.number("priority", kind.priority, 0);
    return object.finish();
}

/// One item to a line.
template <typename Item, typename Write>
QByteArray listText(const std::vector<Item>& items, const Write& write)
{
    QByteArrayList lines;
    for (const Item& item : items)
        lines.append("\n  " + write(item));
    return '[' + lines.join(',') + "\n ]";
}

QByteArray activityText(const Activity& activity, int version)
{
    ObjectText object(activity.unknownKeys);
    if (version >= 2)
        object.renameUnknown(activityKeysOfVersion2);
    object.text("id", activity.id);
    object.text("name", activity.name);
    object.json("after", idsText(activity.after));
    addTerms(object, activity.terms);
    addServers(object, activity.servers, 1);
    object.number("change_cost", activity.changeCost, 1);
    object.number("cv", activity.cv, 1);
    if (version >= 2)
        addKeysOfVersion2(object, activity);
    if (activity.position)
        object.json("position", compactJson(QJsonArray{activity.position->x, activity.position->y}));
    addNestedTerms(object, "other_mode", activity.otherMode);
    addNestedTerms(object, "at_switch", activity.atSwitch);
    return object.finish();
}

template <typename ProjectOrBaseline>
void addTeamsAndActivities(ObjectText& object, const ProjectOrBaseline& owner, Mode mode, int version)
{
    if (!owner.teams.empty())
        object.json("teams",
                    listText(owner.teams, [mode](const Team& team) { return teamText(team, mode); }));
    object.json("activities", listText(owner.activities, [version](const Activity& each) {
                    return activityText(each, version);
                }));
}

ObjectText calendarObject(const WorkingCalendar& calendar)
{
    QJsonArray days;
    QJsonArray hours;
    QJsonArray holidays;
    for (std::size_t day = 0; day < weekdayWords.size(); ++day) {
        if (calendar.days[day])
            days.append(weekdayWords[day]);
    }
    std::ranges::transform(calendar.hours, std::back_inserter(hours), hoursText);
    for (const Date holiday : calendar.holidays)
        holidays.append(isoText(holiday));
    ObjectText object(calendar.unknownKeys);
    object.json("days", compactJson(days));
    object.json("hours", compactJson(hours));
    object.json("holidays", compactJson(holidays));
    return object;
}

QByteArray underWayText(const ProjectUnderWay& project)
{
    ObjectText object(project.unknownKeys);
    object.json("name", compactJson(QString::fromStdString(project.name)));
    object.text("kind", project.kind);
    object.number("age", project.age);
    object.json("done", idsText(project.done));
    ObjectText working{QJsonObject()};
    for (const auto& [id, spent] : project.working)
        working.json(QString::fromStdString(id), compactJson(spent));
    object.object("working", std::move(working));
    if (!project.repeating.empty())
        object.json("repeating", idsText(project.repeating));
    return object.finish();
}

void addToday(ObjectText& object, const Today& today)
{
    if (today.date)
        object.text("today", isoText(*today.date).toStdString());
    if (today.calendar)
        object.object("calendar", calendarObject(*today.calendar));
    if (!today.underWay.empty())
        object.json("under_way", listText(today.underWay, underWayText));
}

/// The oldest version that holds `project`. Any key of version 2 makes it 2, since a release that knows only
/// version 1 would ignore that key, and answer wrongly.
int versionFor(const Project& project)
{
    const auto usesVersion2 = [](const auto& owner) {
        return !owner.teams.empty() || std::ranges::any_of(owner.activities, [](const Activity& each) {
            return !each.hasOwnServers() || each.chance != 1 || each.rework || !each.byKind.empty();
        });
    };
    const bool isNeeded = project.timeModel != TimeModel::Chain || !featuresBeyondChain(project).empty() ||
                          project.today != Today() || usesVersion2(project) ||
                          (project.baseline && usesVersion2(*project.baseline));
    return isNeeded ? 2 : 1;
}

void addGoals(ObjectText& parent, const Goals& goals)
{
    ObjectText all = parent.child("goals");
    for (const Objective objective : allObjectives) {
        ObjectText one = all.child(keyword(objective));
        if (const std::optional<Goal>& goal = goals[objective]) {
            one.number("goal", goal->target);
            one.number("weight", goal->weight);
            all.object(keyword(objective), std::move(one));
        }
    }
    parent.object("goals", std::move(all));
}

} // namespace

QByteArray serializeProject(const Project& project)
{
    ObjectText object(project.unknownKeys);
    object.text("format", "dynpert");
    const int version = versionFor(project);
    object.number("version", version);
    object.text("name", project.name);
    if (version >= 2) {
        object.renameUnknown(projectKeysOfVersion2);
        object.text("model", keyword(project.timeModel));
    }
    object.text("mode", keyword(project.mode));
    object.text("station_model", keyword(project.stationModel));
    object.number("arrival_rate", project.arrivalRate);
    object.number("arrival_cv", project.arrivalCv, 1);
    object.number("deadline", project.deadline);
    if (project.rule != Rule::FirstCome)
        object.text("rule", keyword(project.rule));
    object.number("cap", project.cap);
    object.number("budget", project.budget);
    object.number("other_mode_budget", project.otherModeBudget);
    object.number("epsilon", project.epsilon);
    object.number("min_utilization", project.minUtilization);
    ObjectText units = object.child("units");
    units.text("time", project.units.time);
    units.text("cost", project.units.cost);
    units.text("resource", project.units.resource);
    object.object("units", std::move(units));
    addGoals(object, project.goals);
    if (!project.kinds.empty())
        object.json("kinds", listText(project.kinds, kindText));
    addTeamsAndActivities(object, project, project.mode, version);
    if (project.baseline) {
        ObjectText baseline(project.baseline->unknownKeys);
        if (version >= 2)
            baseline.renameUnknown(baselineKeysOfVersion2);
        addTeamsAndActivities(baseline, *project.baseline, project.mode, version);
        object.object("baseline", std::move(baseline));
    }
    addToday(object, project.today);
    return object.finish(",\n ") + '\n';
}

void saveProject(const Project& project, const QString& path)
{
    writeFile(path, serializeProject(project));
}

} // namespace dynpert
