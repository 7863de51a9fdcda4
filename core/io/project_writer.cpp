#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/keywords.h"
#include "core/io/project_file.h"
#include "core/io/version_keys.h"

#include <QByteArrayList>
#include <QJsonArray>
#include <QJsonDocument>

#include <span>

namespace dynpert {
namespace {

/// A JSON object whose keys stay in the order in which they were added; QJsonObject would sort them.
class ObjectText {
public:
    explicit ObjectText(QJsonObject unknown) : m_unknown(std::move(unknown)) {}
    explicit ObjectText(const std::string& unknown)
        : ObjectText(QJsonDocument::fromJson(QByteArray::fromStdString(unknown)).object())
    {
    }

    /// `key` is one of the format's, which need no escapes.
    void json(const char* key, const QByteArray& value)
    {
        m_members.append('"' + QByteArray(key) + "\": " + value);
    }

    void text(const char* key, const std::string& value)
    {
        if (!value.empty())
            json(key, compactJson(QString::fromStdString(value)));
    }

    void number(const char* key, std::optional<double> value, std::optional<double> implied = {})
    {
        if (value && value != implied)
            json(key, compactJson(*value));
    }

    /// As a number where that reads back as the same text.
    void formula(const char* key, const std::string& value)
    {
        const QByteArray typed = QByteArray::fromStdString(value);
        const bool isNumber = typed != "null" && compactJson(typed.toDouble()) == typed;
        json(key, isNumber ? typed : compactJson(QString::fromUtf8(typed)));
    }

    /// The object to go under `key`, with its share of the unknown keys.
    ObjectText child(const char* key) { return ObjectText(m_unknown.take(QLatin1String(key)).toObject()); }

    void object(const char* key, ObjectText value)
    {
        if (const QByteArray written = value.finish(); written != "{}")
            json(key, written);
    }

    /// Gives those unknown keys another name that version 2 would take for its own.
    void setAside(std::span<const char* const> keys)
    {
        for (const char* key : keys) {
            if (m_unknown.contains(QLatin1String(key)))
                m_unknown.insert(QStringLiteral("version_1_") + key, m_unknown.take(QLatin1String(key)));
        }
    }

    QByteArray finish(const QByteArray& separator = ", ")
    {
        for (auto entry = m_unknown.begin(); entry != m_unknown.end(); ++entry)
            m_members.append(compactJson(entry.key()) + ": " + compactJson(entry.value()));
        return '{' + m_members.join(separator) + '}';
    }

private:
    QJsonObject m_unknown;
    QByteArrayList m_members;
};

void addTerms(ObjectText& object, const Terms& terms)
{
    object.formula("mean_time", terms.meanTime);
    object.formula("cost", terms.cost);
    object.number("allocation", terms.allocation);
    object.number("min", terms.min);
    object.number("max", terms.max);
}

void addKeptTerms(ObjectText& parent, const char* key, const std::optional<Terms>& terms)
{
    ObjectText object = parent.child(key);
    if (terms) {
        addTerms(object, *terms);
        parent.object(key, std::move(object));
    }
}

QByteArray activityText(const Activity& activity, int version)
{
    ObjectText object(activity.unknownKeys);
    if (version >= 2)
        object.setAside(unmodelledActivityKeys);
    object.text("id", activity.id);
    object.text("name", activity.name);
    QJsonArray after;
    for (const std::string& id : activity.after)
        after.append(QString::fromStdString(id));
    object.json("after", compactJson(after));
    addTerms(object, activity.terms);
    if (activity.servers == unlimited)
        object.text("servers", "unlimited");
    else
        object.number("servers", activity.servers, 1);
    object.number("change_cost", activity.changeCost, 1);
    object.number("cv", activity.cv, 1);
    if (activity.position)
        object.json("position", compactJson(QJsonArray{activity.position->x, activity.position->y}));
    addKeptTerms(object, "other_mode", activity.otherMode);
    addKeptTerms(object, "at_switch", activity.atSwitch);
    return object.finish();
}

QByteArray activitiesText(const std::vector<Activity>& activities, int version)
{
    QByteArrayList lines;
    for (const Activity& activity : activities)
        lines.append("\n  " + activityText(activity, version));
    return '[' + lines.join(',') + "\n ]";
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
    // A release that knows only version 1 would ignore the model, and answer wrongly.
    const int version = project.timeModel == TimeModel::Chain ? 1 : 2;
    object.number("version", version);
    object.text("name", project.name);
    if (version >= 2) {
        object.setAside(std::array{"model"});
        object.setAside(unmodelledProjectKeys);
        object.text("model", keyword(project.timeModel));
    }
    object.text("mode", keyword(project.mode));
    object.text("station_model", keyword(project.stationModel));
    object.number("arrival_rate", project.arrivalRate);
    object.number("deadline", project.deadline);
    object.number("budget", project.budget);
    object.number("other_mode_budget", project.otherModeBudget);
    object.number("epsilon", project.epsilon);
    object.number("min_utilization", project.minUtilization);
    ObjectText units = object.child("units");
    units.text("time", project.units.time);
    units.text("cost", project.units.cost);
    object.object("units", std::move(units));
    addGoals(object, project.goals);
    object.json("activities", activitiesText(project.activities, version));
    if (project.baseline) {
        ObjectText baseline(project.baseline->unknownKeys);
        baseline.json("activities", activitiesText(project.baseline->activities, version));
        object.object("baseline", std::move(baseline));
    }
    return object.finish(",\n ") + '\n';
}

void saveProject(const Project& project, const QString& path)
{
    writeFile(path, serializeProject(project));
}

} // namespace dynpert
