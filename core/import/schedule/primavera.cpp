#include "core/import/readers.h"
#include "core/import/schedule/resource_list.h"
#include "core/import/schedule/xer_tables.h"
#include "core/import/text.h"

#include <QSet>

#include <algorithm>

namespace dynpert::importing {
namespace {

constexpr double usualHoursPerDay = 8;

LinkKind kindOf(const XerRecord& link)
{
    constexpr std::array types{u"PR_FS", u"PR_SS", u"PR_FF", u"PR_SF"}; // in the order of LinkKind
    const QString type = link.required("pred_type");
    for (std::size_t kind = 0; kind < types.size(); ++kind) {
        if (type.startsWith(QStringView(types[kind]), Qt::CaseInsensitive))
            return static_cast<LinkKind>(kind);
    }
    throw refusalAtLine(link.line, Message::tr("a link has the unknown type %1.").arg(shortened(type)));
}

/// A number that an import can do without. It is 0 where it is missing or unreadable.
double optionalAmount(const XerRecord& record, const char* field)
{
    return machineNumber(record[field]).value_or(0);
}

/// Primavera doubles the quotation marks in a name.
QString nameIn(const XerRecord& record, const char* field)
{
    return record[field].replace(QLatin1String("\"\""), QLatin1String("\""));
}

/// The first of `fields` that holds a date.
std::optional<DateTime> firstDate(const XerRecord& record, std::initializer_list<const char*> fields)
{
    for (const char* field : fields) {
        if (const std::optional<DateTime> date = readPlainDate(record[field]))
            return date;
    }
    return std::nullopt;
}

/// ScheduleTask::shareDone of an activity that is planned to take `hours`.
std::optional<double> shareDoneOf(const XerRecord& task, double hours)
{
    const QString status = task["status_code"];
    if (status != u"TK_Active")
        return status == u"TK_Complete" ? std::optional(1.0) : std::nullopt;
    constexpr double mostWhileActive = 0.99; // a share of 1 would count as done
    const std::optional<double> left = machineNumber(task["remain_drtn_hr_cnt"]);
    const double share =
        left && hours > 0 ? 1 - *left / hours : optionalAmount(task, "phys_complete_pct") / 100;
    return std::clamp(share, 0.0, mostWhileActive);
}

class PrimaveraReader {
public:
    explicit PrimaveraReader(const QString& text) : m_tables(readXerTables(text))
    {
        const QString header = text.left(text.indexOf(QLatin1String("%T")));
        constexpr qsizetype currencyField = 8;
        m_schedule.rateCurrency = shortened(header.section(u'\t', currencyField, currencyField));
    }

    ChosenProject run(const QString& wanted)
    {
        m_schedule.units.time = "day";
        m_schedule.notes.add(
            Message::tr("Durations are in working days of each activity's calendar, or of 8 hours "
                        "where it has none."));
        m_schedule.notes.add(leftOutNote(Unsupported::Calendars));
        for (const XerRecord& calendar : m_tables["CALENDAR"]) {
            if (const double hours = calendar.number("day_hr_cnt", 0); hours > 0)
                m_hoursByCalendar.insert(calendar["clndr_id"], hours);
        }
        ChosenProject result;
        const QString project = chooseProject(wanted, result);
        QSet<QString> elsewhere;
        for (const XerRecord& task : m_tables["TASK"]) {
            if (task["proj_id"] == project)
                addTask(task);
            else
                elsewhere.insert(task["task_id"]);
        }
        for (const XerRecord& link : m_tables["TASKPRED"]) {
            if (!elsewhere.contains(link["pred_task_id"]) || !elsewhere.contains(link["task_id"]))
                addLink(link);
        }
        addResources();
        result.schedule = std::move(m_schedule);
        return result;
    }

private:
    /// The projects that have activities. If the file lists no project, `unlisted` gets the id that its tasks
    /// have.
    std::vector<XerRecord> projects(QString& unlisted)
    {
        QSet<QString> withTasks;
        for (const XerRecord& task : m_tables["TASK"])
            withTasks.insert(task["proj_id"]);
        std::vector<XerRecord> found;
        for (const XerRecord& project : m_tables["PROJECT"]) {
            if (withTasks.remove(project["proj_id"]))
                found.push_back(project);
        }
        if (withTasks.size() > (found.empty() ? 1 : 0))
            throw Refusal(
                Message::tr("It has activities of a project that its PROJECT table does not list."));
        unlisted = withTasks.isEmpty() ? QString() : *withTasks.begin();
        return found;
    }

    /// Returns the id of the project to read, and lists all in `result`. Beside the project that was
    /// exported, a file holds its baselines and the projects that it links to.
    QString chooseProject(const QString& wanted, ChosenProject& result)
    {
        QString unlisted;
        const std::vector<XerRecord> all = projects(unlisted);
        QSet<QString> taken;
        for (const XerRecord& project : all) {
            const QString name = project["proj_short_name"].simplified();
            const bool isTelling = !name.isEmpty() && !taken.contains(name);
            result.projects.append(isTelling ? name : (name + " [" + project["proj_id"] + u']').trimmed());
            taken.insert(name);
        }
        if (!wanted.isEmpty() && !result.projects.contains(wanted))
            throw Refusal(Message::tr("It has no project “%1” with activities. It has: %2.")
                              .arg(shortened(wanted))
                              .arg(result.projects.join(QLatin1String(", ")).toStdString()));
        if (all.empty())
            return unlisted;
        const auto exported = std::ranges::find_if(
            all, [](const XerRecord& project) { return project["export_flag"] == u"Y"; });
        if (!wanted.isEmpty())
            result.chosen = result.projects.indexOf(wanted);
        else if (exported != all.end())
            result.chosen = exported - all.begin();
        const XerRecord& chosen = all[result.chosen];
        m_schedule.name = chosen["proj_short_name"].simplified().toStdString();
        m_schedule.statusDate = firstDate(chosen, {"last_recalc_date"});
        for (qsizetype other = 0; other < result.projects.size(); ++other) {
            if (other != result.chosen)
                m_schedule.notes.add(
                    Message::tr("The project “%1” is read, and the file's others are left out.")
                        .arg(shortened(result.projects[result.chosen])),
                    shortened(result.projects[other]));
        }
        return chosen["proj_id"];
    }

    void addTask(const XerRecord& record)
    {
        const QString type = record["task_type"];
        const bool spans = type == u"TT_LOE" || type == u"TT_WBS";
        const bool takesTime = !spans && type != u"TT_Mile" && type != u"TT_FinMile";
        const QString key = record.required("task_id");
        const QString code = record["task_code"].simplified();
        const double hours = takesTime ? record.number("target_drtn_hr_cnt") : 0;
        const double hoursPerDay = m_hoursByCalendar.value(record["clndr_id"], usualHoursPerDay);
        m_hoursByTask.insert(key, hoursPerDay);
        ScheduleTask& task = m_schedule.addTask(
            timedTask(key, code.isEmpty() ? key : code, nameIn(record, "task_name"), hours / hoursPerDay));
        task.leftOut = spans;
        const std::string& label = task.activity.label();
        if (spans) {
            m_schedule.notes.add(
                Message::tr("Level-of-effort and WBS summary activities only span others. They "
                            "are left out, with their links."),
                label);
            return;
        }
        if (!record["cstr_type"].isEmpty())
            m_schedule.notes.add(leftOutNote(Unsupported::DateConstraint), label);
        task.shareDone = shareDoneOf(record, hours);
        m_schedule.addDates(firstDate(record, {"act_start_date", "early_start_date", "target_start_date"}),
                            firstDate(record, {"act_end_date", "early_end_date", "target_end_date"}));
    }

    /// Primavera counts a lag on the predecessor's calendar, unless it is set otherwise.
    void addLink(const XerRecord& link)
    {
        const QString from = link.required("pred_task_id");
        const double days = link.number("lag_hr_cnt", 0) / m_hoursByTask.value(from, usualHoursPerDay);
        m_schedule.addLink(
            {from.toStdString(), link.required("task_id").toStdString(), kindOf(link), lagInDays(days)});
    }

    void addResources()
    {
        // A resource has a row for each date on which its count or its rate changes. The latest counts.
        QHash<QString, const XerRecord*> rates;
        for (const XerRecord& rate : m_tables["RSRCRATE"]) {
            const XerRecord*& latest = rates[rate["rsrc_id"]];
            if (!latest || rate["start_date"] >= (*latest)["start_date"])
                latest = &rate;
        }
        ResourceList list;
        const XerRecord none;
        for (const XerRecord& resource : m_tables["RSRC"]) {
            const QString key = resource["rsrc_id"];
            const QString name =
                nameIn(resource, resource["rsrc_name"].isEmpty() ? "rsrc_short_name" : "rsrc_name");
            const XerRecord& rate = *rates.value(key, &none);
            const double hoursPerDay = m_hoursByCalendar.value(resource["clndr_id"], usualHoursPerDay);
            if (resource["rsrc_type"] == u"RT_Mat")
                list.addMaterial(key, name);
            else
                list.add(key, name, optionalAmount(rate, "max_qty_per_hr"),
                         optionalAmount(rate, "cost_per_qty") * hoursPerDay);
        }
        for (const XerRecord& assignment : m_tables["TASKRSRC"])
            list.assign(assignment["task_id"], assignment["rsrc_id"],
                        optionalAmount(assignment, "target_qty_per_hr"));
        list.addTo(m_schedule);
    }

    XerTables m_tables;
    QHash<QString, double> m_hoursByCalendar; ///< the working hours in a day
    QHash<QString, double> m_hoursByTask;
    ImportedSchedule m_schedule;
};

} // namespace

ChosenProject readPrimavera(const QString& text, const QString& wanted)
{
    return PrimaveraReader(text).run(wanted);
}

} // namespace dynpert::importing
