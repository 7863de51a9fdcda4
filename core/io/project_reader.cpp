#include "core/io/files.h"
#include "core/io/json_text.h"
#include "core/io/keywords.h"
#include "core/io/project_file.h"
#include "core/io/version_keys.h"
#include "core/support/spelling.h"

#include <QJsonArray>
#include <QSet>

#include <cmath>
#include <span>

namespace dynpert {
namespace {

/// Takes the known keys out of one JSON object, each as the kind of value that it must be. A null is absent.
class Entries {
public:
    Entries(QJsonObject object, Message place, Problems& warnings)
        : m_rest(std::move(object)), m_place(std::move(place)), m_warnings(warnings)
    {
    }

    void setPlace(Message place) { m_place = std::move(place); }
    [[noreturn]] void refuse(const Message& cause) const { throw Refusal(cause.at(m_place)); }

    bool has(const char* key) const { return m_rest.contains(QLatin1String(key)); }

    QJsonValue take(const char* key)
    {
        m_known.emplace_back(key);
        const QJsonValue value = m_rest.take(QLatin1String(key));
        return value.isUndefined() ? QJsonValue() : value;
    }

    std::optional<double> number(const char* key) { return asNumber(key, take(key)); }

    std::optional<double> asNumber(const char* key, const QJsonValue& value) const
    {
        if (value.isNull())
            return std::nullopt;
        // A number in quotes is unambiguous, as long as it has no comma.
        bool valid = value.isDouble();
        const double number = valid ? value.toDouble() : value.toString().toDouble(&valid);
        if (!valid || !std::isfinite(number))
            refuse(Message::tr("“%1” must be a number such as 1.5, not %2.").arg(key).arg(shown(value)));
        return number;
    }

    std::optional<std::string> text(const char* key) { return asText(key, take(key)); }

    std::optional<std::string> asText(const char* key, const QJsonValue& value) const
    {
        if (value.isNull())
            return std::nullopt;
        if (value.isDouble())
            return compactJson(value).toStdString();
        if (!value.isString())
            refuse(Message::tr("“%1” must be a text or a number, not %2.").arg(key).arg(shown(value)));
        return value.toString().toStdString();
    }

    template <typename Enum>
    Enum choice(const char* key, Enum absent)
    {
        const std::optional<std::string> word = text(key);
        if (!word)
            return absent;
        const QString plain =
            QString::fromStdString(*word).trimmed().toLower().replace(u'_', u'-').replace(u' ', u'-');
        const std::optional<Enum> value = fromKeyword<Enum>(plain.toStdString());
        if (!value)
            refuse(Message::tr("“%1” is “%2”, but must be one of: %3.")
                       .arg(key)
                       .arg(*word)
                       .arg(keywordList<Enum>()));
        return *value;
    }

    std::optional<Entries> object(const char* key)
    {
        const QJsonValue value = take(key);
        if (value.isNull())
            return std::nullopt;
        if (!value.isObject())
            refuse(Message::tr("“%1” must be an object in { }, not %2.").arg(key).arg(shown(value)));
        return Entries(value.toObject(), Message::tr("“%1”").arg(key).at(m_place), m_warnings);
    }

    template <typename T>
    T required(const char* key, std::optional<T> value) const
    {
        if (value)
            return std::move(*value);
        std::vector<std::string> present;
        for (const QString& other : m_rest.keys())
            present.push_back(other.toStdString());
        if (const std::optional<std::string> near = nearestWord(key, present))
            refuse(Message::tr("“%1” is missing. Is “%2” a misspelling of it?").arg(key).arg(*near));
        refuse(Message::tr("“%1” is missing. Add it.").arg(key));
    }

    /// Holds on to the unknown keys of the object that was under `key`.
    void keep(const char* key, const QJsonObject& unknown)
    {
        if (!unknown.isEmpty())
            m_nested.insert(QLatin1String(key), unknown);
    }

    /// The keys that were not taken, each with a warning, and those that keep() was given.
    QJsonObject unknown() const
    {
        constexpr std::size_t mostWarnings = 100;
        QJsonObject all = m_nested;
        for (auto entry = m_rest.begin(); entry != m_rest.end(); ++entry) {
            all.insert(entry.key(), entry.value());
            if (m_warnings.size() >= mostWarnings)
                continue;
            const std::string key = entry.key().toStdString();
            const std::optional<std::string> near = nearestWord(key, m_known);
            const Message message =
                near ? Message::tr("the key “%1” is unknown, and is kept but not used. Did you mean “%2”?")
                           .arg(key)
                           .arg(*near)
                     : Message::tr(
                           "the key “%1” is unknown, and is kept but not used. The known ones are: %2.")
                           .arg(key)
                           .arg(knownList());
            m_warnings.push_back({Severity::Warning, message.at(m_place)});
        }
        return all;
    }

    std::string unknownText() const
    {
        const QJsonObject all = unknown();
        return all.isEmpty() ? std::string() : compactJson(all).toStdString();
    }

private:
    std::string knownList() const
    {
        std::string list;
        for (const std::string& key : m_known)
            list += (list.empty() ? "" : ", ") + key;
        return list;
    }

    static std::string shown(const QJsonValue& value)
    {
        return QString::fromUtf8(compactJson(value)).left(40).toStdString();
    }

    QJsonObject m_rest;
    QJsonObject m_nested;
    Message m_place;
    Problems& m_warnings;
    std::vector<std::string> m_known;
};

std::string trimmed(const std::string& text)
{
    return QString::fromStdString(text).trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

Terms readTerms(Entries& entries)
{
    return {entries.required("mean_time", entries.text("mean_time")), entries.text("cost").value_or("0"),
            entries.number("allocation"), entries.number("min"), entries.number("max")};
}

std::optional<Terms> readKeptTerms(Entries& parent, const char* key)
{
    std::optional<Entries> entries = parent.object(key);
    if (!entries)
        return std::nullopt;
    Terms terms = readTerms(*entries);
    parent.keep(key, entries->unknown());
    return terms;
}

std::optional<Position> readPosition(Entries& entries)
{
    const QJsonValue value = entries.take("position");
    if (value.isNull())
        return std::nullopt;
    const QJsonArray pair = value.toArray();
    if (pair.size() != 2)
        entries.refuse(Message::tr("“position” must be two numbers, such as [0, 0]."));
    const Position position{entries.asNumber("position", pair[0]).value_or(0),
                            entries.asNumber("position", pair[1]).value_or(0)};
    // Graphics View scrolls by int, also when zoomed in.
    if (std::max(std::abs(position.x), std::abs(position.y)) > 1e8)
        entries.refuse(
            Message::tr("“position” is off the canvas. Keep it within ±100,000,000, or remove it."));
    return position;
}

double readServers(Entries& entries)
{
    const std::optional<std::string> word = entries.text("servers");
    const QString plain = QString::fromStdString(word.value_or("1")).trimmed();
    if (plain.compare(u"unlimited", Qt::CaseInsensitive) == 0)
        return unlimited;
    bool valid = false;
    const double count = plain.toDouble(&valid);
    if (!valid || !std::isfinite(count))
        entries.refuse(Message::tr("“servers” must be a count or \"unlimited\", not “%1”.")
                           .arg(plain.left(40).toStdString()));
    return count;
}

Activity readActivity(Entries entries, const Message& place)
{
    Activity activity;
    activity.id = trimmed(entries.required("id", entries.text("id")));
    if (activity.id.empty())
        entries.refuse(Message::tr("“id” is empty. Give the activity one."));
    entries.setPlace(place.arg(activity.id));
    activity.name = entries.text("name").value_or("");
    const QJsonValue after = entries.take("after");
    const QJsonArray predecessors = after.isArray() ? after.toArray() : QJsonArray{after};
    for (const auto& value : predecessors) {
        if (std::string id = trimmed(entries.asText("after", value).value_or("")); !id.empty())
            activity.after.push_back(std::move(id));
    }
    activity.terms = readTerms(entries);
    activity.servers = readServers(entries);
    activity.changeCost = entries.number("change_cost").value_or(1);
    activity.cv = entries.number("cv").value_or(1);
    activity.position = readPosition(entries);
    activity.otherMode = readKeptTerms(entries, "other_mode");
    activity.atSwitch = readKeptTerms(entries, "at_switch");
    activity.unknownKeys = entries.unknownText();
    return activity;
}

/// `place` takes the activity's id.
std::vector<Activity> readActivities(Entries& parent, const Message& place, Problems& warnings)
{
    const QJsonValue value = parent.take("activities");
    if (!parent.required("activities", value.isNull() ? std::nullopt : std::optional(value)).isArray())
        parent.refuse(Message::tr("“activities” must be a list in [ ]."));
    const QJsonArray list = value.toArray();
    if (static_cast<std::size_t>(list.size()) > limits::activities)
        parent.refuse(Message::tr("there are %1 activities, and the limit is 10,000.").arg(list.size()));
    std::vector<Activity> activities;
    QSet<QByteArray> ids;
    for (const auto& entry : list) {
        const Message numbered = Message::tr("Activity number %1").arg(activities.size() + 1);
        if (!entry.isObject())
            throw Refusal(Message::tr("it must be an object in { }.").at(numbered));
        activities.push_back(readActivity({entry.toObject(), numbered, warnings}, place));
        const std::string& id = activities.back().id;
        if (ids.contains(QByteArray::fromStdString(id)))
            throw Refusal(Message::tr("an earlier activity has the id “%1” too. Give each its own.")
                              .arg(id)
                              .at(numbered));
        ids.insert(QByteArray::fromStdString(id));
    }
    return activities;
}

Goals readGoals(Entries& entries)
{
    Goals goals;
    for (const Objective objective : allObjectives) {
        if (std::optional<Entries> goal = entries.object(keyword(objective))) {
            goals[objective] = Goal{goal->required("goal", goal->number("goal")),
                                    goal->required("weight", goal->number("weight"))};
            entries.keep(keyword(objective), goal->unknown());
        }
    }
    return goals;
}

/// Returns the version.
double checkFormat(Entries& entries)
{
    if (QString::fromStdString(entries.text("format").value_or("")).trimmed().toLower() != u"dynpert")
        throw Refusal(Message::tr("This is not a DynPERT project: its “format” is not “dynpert”."));
    const double version = entries.required("version", entries.number("version"));
    if (version > formatVersion)
        throw Refusal(
            Message::tr("The file has format version %1, and this DynPERT reads up to version %2. Open it "
                        "with a newer DynPERT.")
                .arg(version)
                .arg(formatVersion));
    if (version < 1)
        entries.refuse(Message::tr("“version” must be 1 or more."));
    return version;
}

void refuseUnmodelled(const std::string& unknownKeys, std::span<const char* const> keys, const Message& place)
{
    if (unknownKeys.empty())
        return;
    const QJsonObject unknown = parseJsonObject(QByteArray::fromStdString(unknownKeys));
    for (const char* key : keys) {
        if (const QJsonValue value = unknown[QLatin1String(key)]; !value.isUndefined() && !value.isNull())
            throw Refusal(Message::tr("this DynPERT cannot model “%1”, and would answer wrongly without it. "
                                      "Remove the key, or open the file with a newer DynPERT.")
                              .arg(key)
                              .at(place));
    }
}

} // namespace

LoadedProject parseProject(const QByteArray& bytes)
{
    LoadedProject loaded;
    Project& project = loaded.project;
    Entries entries(parseJsonObject(bytes), Message::tr("Project"), loaded.warnings);
    const bool hasModel = checkFormat(entries) >= 2;
    if (hasModel)
        project.timeModel = entries.choice("model", TimeModel::Chain);
    else if (entries.has("model"))
        loaded.warnings.push_back(
            {Severity::Warning,
             Message::tr(
                 "“model” counts only in a file whose “version” is 2, so this project is on the chain.")});
    project.name = entries.text("name").value_or("");
    project.mode = entries.choice("mode", Mode::Servers);
    project.stationModel = entries.choice("station_model", StationModel::Exact);
    project.arrivalRate = entries.required("arrival_rate", entries.number("arrival_rate"));
    project.deadline = entries.required("deadline", entries.number("deadline"));
    project.budget = entries.number("budget");
    project.otherModeBudget = entries.number("other_mode_budget");
    project.epsilon = entries.number("epsilon");
    project.minUtilization = entries.number("min_utilization");
    if (std::optional<Entries> units = entries.object("units")) {
        project.units = {units->text("time").value_or(""), units->text("cost").value_or("")};
        entries.keep("units", units->unknown());
    }
    if (std::optional<Entries> goals = entries.object("goals")) {
        project.goals = readGoals(*goals);
        entries.keep("goals", goals->unknown());
    }
    project.activities = readActivities(entries, Message::tr("Activity “%1”"), loaded.warnings);
    if (std::optional<Entries> baseline = entries.object("baseline"))
        project.baseline = {
            readActivities(*baseline, Message::tr("Activity “%1” of the baseline"), loaded.warnings),
            baseline->unknownText()};
    project.unknownKeys = entries.unknownText();
    if (hasModel) {
        refuseUnmodelled(project.unknownKeys, unmodelledProjectKeys, Message::tr("Project"));
        for (const Activity& activity : project.activities)
            refuseUnmodelled(activity.unknownKeys, unmodelledActivityKeys,
                             Message::tr("Activity “%1”").arg(activity.id));
    }
    return loaded;
}

LoadedProject loadProject(const QString& path)
{
    const QByteArray bytes = readFile(path);
    try {
        return parseProject(bytes);
    } catch (const Refusal& refusal) {
        throw Refusal(refusal.problems().front().message.at(Message::tr("“%1”").arg(path.toStdString())));
    }
}

} // namespace dynpert
