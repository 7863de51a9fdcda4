#include "core/io/files.h"
#include "core/io/json_entries.h"
#include "core/io/json_text.h"
#include "core/io/keywords.h"
#include "core/io/project_file.h"
#include "core/io/today_entries.h"
#include "core/io/version_keys.h"

#include <QJsonArray>

#include <cmath>
#include <span>
#include <unordered_set>

namespace dynpert {
namespace {

Terms readTerms(JsonEntries& entries)
{
    return {entries.required("mean_time", entries.text("mean_time")), entries.text("cost").value_or("0"),
            entries.number("allocation"), entries.number("min"), entries.number("max")};
}

std::optional<Terms> readNestedTerms(JsonEntries& parent, const char* key)
{
    std::optional<JsonEntries> entries = parent.object(key);
    if (!entries)
        return std::nullopt;
    Terms terms = readTerms(*entries);
    parent.keepUnknownOf(key, *entries);
    return terms;
}

std::optional<Position> readPosition(JsonEntries& entries)
{
    const QJsonValue value = entries.take("position");
    if (value.isNull())
        return std::nullopt;
    const QJsonArray pair = value.toArray();
    if (pair.size() != 2)
        entries.refuse(Message::tr("“position” must be two numbers, such as [0, 0]."));
    const Position position{entries.asNumber("position", pair[0]).value_or(0),
                            entries.asNumber("position", pair[1]).value_or(0)};
    // The canvas counts its scroll position in an int, which must also hold it when zoomed in.
    constexpr double farthest = 1e8;
    if (std::max(std::abs(position.x), std::abs(position.y)) > farthest)
        entries.refuse(
            Message::tr("“position” is off the canvas. Keep it within ±100,000,000, or remove it."));
    return position;
}

double readServers(JsonEntries& entries)
{
    const std::optional<std::string> word = entries.text("servers");
    const QString plain = QString::fromStdString(word.value_or("1")).trimmed();
    if (plain.compare(u"unlimited", Qt::CaseInsensitive) == 0)
        return unlimited;
    bool valid = false;
    const double count = plain.toDouble(&valid);
    if (!valid || !std::isfinite(count))
        entries.refuse(
            Message::tr("“servers” must be a count or \"unlimited\", not “%1”.").arg(excerptOf(plain)));
    return count;
}

std::optional<Rework> readRework(JsonEntries& parent)
{
    std::optional<JsonEntries> entries = parent.object("rework");
    if (!entries)
        return std::nullopt;
    return Rework{entries->required("chance", entries->number("chance")),
                  idText(entries->text("from").value_or("")), entries->reportUnknown()};
}

std::map<std::string, KindTerms> readByKind(JsonEntries& parent)
{
    std::map<std::string, KindTerms> byKind;
    std::optional<JsonEntries> all = parent.object("by_kind");
    if (!all)
        return byKind;
    for (const QString& key : all->keysLeft()) {
        const std::string kind = key.toStdString();
        std::optional<JsonEntries> entries = all->object(kind.c_str());
        if (!entries)
            continue;
        const KindTerms own{entries->text("mean_time"), entries->number("cv"), entries->number("chance"),
                            entries->text("other_mode_time"), entries->reportUnknown()};
        if (!byKind.emplace(idText(kind), own).second)
            all->refuse(Message::tr("the kind “%1” is there twice. Join its entries.").arg(idText(kind)));
    }
    return byKind;
}

/// What the readers of a file's parts must know of the whole file.
struct FileContext {
    bool isVersion2 = false;
    Mode mode = Mode::Servers;
    Problems& warnings;
};

/// In a file of version 1, warns of each of `keys` that is there, once for the whole file.
void warnOfVersion(const JsonEntries& entries, std::span<const char* const> keys, Problems& warnings)
{
    for (const char* key : keys) {
        const Message message =
            std::string_view(key) == "model"
                ? Message::tr(
                      "“model” counts only in a file whose “version” is 2, so this project is on the chain.")
                : Message::tr("“%1” counts only in a file whose “version” is 2.").arg(key);
        const auto isSame = [&](const Problem& warning) {
            return warning.message.english() == message.english();
        };
        if (entries.has(key) && std::ranges::none_of(warnings, isSame))
            warnings.push_back({Severity::Warning, message});
    }
}

void readItem(JsonEntries& entries, const FileContext& file, Team& team)
{
    team.terms = {entries.text("cost").value_or("0"), entries.number("allocation"), entries.number("min"),
                  entries.number("max")};
    // In the speed mode a team takes no resource. So if it gives no servers, its allocation must mean them.
    const bool hasServers = entries.has("servers") || file.mode == Mode::Servers;
    team.servers = hasServers ? readServers(entries) : team.terms.allocation.value_or(1);
    team.changeCost = entries.number("change_cost").value_or(1);
}

void readItem(JsonEntries& entries, const FileContext& /*file*/, Kind& kind)
{
    kind.share = entries.required("share", entries.number("share"));
    kind.deadline = entries.number("deadline");
    kind.priority = entries.number("priority").value_or(0);
}

void readItem(JsonEntries& entries, const FileContext& file, Activity& activity)
{
    activity.after = entries.words("after");
    activity.terms = readTerms(entries);
    activity.servers = readServers(entries);
    activity.changeCost = entries.number("change_cost").value_or(1);
    activity.cv = entries.number("cv").value_or(1);
    if (file.isVersion2) {
        activity.team = idText(entries.text("team").value_or(""));
        activity.isWait = entries.flag("wait");
        activity.chance = entries.number("chance").value_or(1);
        activity.rework = readRework(entries);
        activity.byKind = readByKind(entries);
    } else {
        warnOfVersion(entries, activityKeysOfVersion2, file.warnings);
    }
    activity.position = readPosition(entries);
    activity.otherMode = readNestedTerms(entries, "other_mode");
    activity.atSwitch = readNestedTerms(entries, "at_switch");
}

/// One of the format's lists: its key, its limit, and the messages about it.
struct ListFormat {
    const char* key;
    std::size_t limit;
    Message tooMany;  ///< takes the count
    Message numbered; ///< takes the place in the list
    Message named;    ///< takes the id
    Message emptyId;
    Message repeatedId; ///< takes the id
};

/// A list of things with an id and a name; empty where it is absent.
template <typename Item>
std::vector<Item> readList(JsonEntries& parent, const ListFormat& format, const FileContext& file)
{
    const QJsonArray list = parent.list(format.key);
    if (static_cast<std::size_t>(list.size()) > format.limit)
        parent.refuse(format.tooMany.arg(list.size()));

    std::vector<Item> items;
    std::unordered_set<std::string> ids;
    for (const auto& entry : list) {
        JsonEntries entries =
            JsonEntries::ofItem(entry, format.numbered.arg(items.size() + 1), file.warnings);
        Item& item = items.emplace_back();
        item.id = idText(entries.required("id", entries.text("id")));
        if (item.id.empty())
            entries.refuse(format.emptyId);
        if (!ids.insert(item.id).second)
            entries.refuse(format.repeatedId.arg(item.id));
        entries.setPlace(format.named.arg(item.id));
        item.name = entries.text("name").value_or("");
        readItem(entries, file, item);
        item.unknownKeys = entries.reportUnknown();
    }
    return items;
}

/// `place` is the message that names an activity, and takes its id.
std::vector<Activity> readActivities(JsonEntries& parent, const Message& place, const FileContext& file)
{
    const QJsonValue value = parent.peek("activities");
    if (value.isNull() || value.isUndefined())
        parent.refuseMissing("activities");
    return readList<Activity>(
        parent,
        {"activities", limits::activities, Message::tr("there are %1 activities, and the limit is 10,000."),
         Message::tr("Activity number %1"), place, Message::tr("“id” is empty. Give the activity one."),
         Message::tr("an earlier activity has the id “%1” too. Give each its own.")},
        file);
}

std::vector<Team> readTeams(JsonEntries& parent, const Message& place, const FileContext& file)
{
    return readList<Team>(parent,
                          {"teams", limits::teams, Message::tr("there are %1 teams, and the limit is 1,000."),
                           Message::tr("Team number %1"), place,
                           Message::tr("“id” is empty. Give the team one."),
                           Message::tr("an earlier team has the id “%1” too. Give each its own.")},
                          file);
}

void readKeysOfVersion2(JsonEntries& entries, const FileContext& file, Project& project)
{
    project.timeModel = entries.choice("model", TimeModel::Chain);
    project.arrivalCv = entries.number("arrival_cv").value_or(1);
    project.rule = entries.choice("rule", Rule::FirstCome);
    project.cap = entries.number("cap");
    project.kinds =
        readList<Kind>(entries,
                       {"kinds", limits::kinds, Message::tr("there are %1 kinds, and the limit is 20."),
                        Message::tr("Kind number %1"), Message::tr("Kind “%1”"),
                        Message::tr("“id” is empty. Give the kind one."),
                        Message::tr("an earlier kind has the id “%1” too. Give each its own.")},
                       file);
    project.teams = readTeams(entries, Message::tr("Team “%1”"), file);
    project.today = readToday(entries, file.warnings);
}

Baseline readBaseline(JsonEntries& entries, const FileContext& file)
{
    Baseline baseline{readActivities(entries, Message::tr("Activity “%1” of the baseline"), file)};
    if (file.isVersion2)
        baseline.teams = readTeams(entries, Message::tr("Team “%1” of the baseline"), file);
    baseline.unknownKeys = entries.reportUnknown();
    return baseline;
}

Goals readGoals(JsonEntries& entries)
{
    Goals goals;
    for (const Objective objective : allObjectives) {
        if (std::optional<JsonEntries> goal = entries.object(keyword(objective))) {
            goals[objective] = Goal{goal->required("goal", goal->number("goal")),
                                    goal->required("weight", goal->number("weight"))};
            entries.keepUnknownOf(keyword(objective), *goal);
        }
    }
    return goals;
}

/// Refuses a file of another format, or of a version that is not known.
double readVersion(JsonEntries& entries)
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

} // namespace

LoadedProject parseProject(const QByteArray& bytes)
{
    LoadedProject loaded;
    Project& project = loaded.project;
    JsonEntries entries(parseJsonObject(bytes), Message::tr("Project"), loaded.warnings);
    const bool isVersion2 = readVersion(entries) >= 2;
    project.name = entries.text("name").value_or("");
    project.mode = entries.choice("mode", Mode::Servers);
    const FileContext file{isVersion2, project.mode, loaded.warnings};
    if (isVersion2)
        readKeysOfVersion2(entries, file, project);
    else
        warnOfVersion(entries, projectKeysOfVersion2, loaded.warnings);
    project.stationModel = entries.choice("station_model", StationModel::Exact);
    project.arrivalRate = entries.required("arrival_rate", entries.number("arrival_rate"));
    project.deadline = entries.required("deadline", entries.number("deadline"));
    project.budget = entries.number("budget");
    project.otherModeBudget = entries.number("other_mode_budget");
    project.epsilon = entries.number("epsilon");
    project.minUtilization = entries.number("min_utilization");
    if (std::optional<JsonEntries> units = entries.object("units")) {
        project.units = {units->text("time").value_or(""), units->text("cost").value_or("")};
        // A file of version 1 may hold any value under this key, which is then kept as unknown.
        if (units->peek("resource").isString())
            project.units.resource = *units->text("resource");
        entries.keepUnknownOf("units", *units);
    }
    if (std::optional<JsonEntries> goals = entries.object("goals")) {
        project.goals = readGoals(*goals);
        entries.keepUnknownOf("goals", *goals);
    }
    project.activities = readActivities(entries, Message::tr("Activity “%1”"), file);
    if (std::optional<JsonEntries> baseline = entries.object("baseline"))
        project.baseline = readBaseline(*baseline, file);
    project.unknownKeys = entries.reportUnknown();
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
