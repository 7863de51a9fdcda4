#include "core/import/readers.h"
#include "core/import/text.h"

#include <QHash>
#include <QSet>
#include <QStringTokenizer>

#include <algorithm>
#include <map>

namespace dynpert::importing {
namespace {

/// A %R line, with the %F line that names its fields. Both keep their tag as field 0.
struct XerRecord {
    qint64 line = 0;
    QStringView names;
    QStringView values;

    QString operator[](const char* field) const
    {
        const auto cells = values.tokenize(u'\t');
        auto value = cells.begin();
        for (const QStringView name : names.tokenize(u'\t')) {
            if (value == cells.end())
                break;
            if (name.trimmed().compare(QLatin1String(field), Qt::CaseInsensitive) == 0)
                return value->trimmed().toString();
            ++value;
        }
        return {};
    }

    QString required(const char* field) const
    {
        QString value = (*this)[field];
        if (value.isEmpty())
            throw refusalAtLine(line, Message::tr("%1 is missing.").arg(field));
        return value;
    }

    /// Numbers are written with the decimal mark of the project's currency.
    double number(const char* field, std::optional<double> whenEmpty = {}) const
    {
        const QString value = whenEmpty ? (*this)[field] : required(field);
        if (const std::optional<double> read = value.isEmpty() ? whenEmpty : machineNumber(value))
            return *read;
        throw refusalAtLine(line,
                            Message::tr("%1 is “%2”, which is not a number.").arg(field).arg(shown(value)));
    }
};

using XerTables = std::map<QString, std::vector<XerRecord>>;

XerTables readXerTables(const QString& text)
{
    if (!QStringView(text).trimmed().startsWith(u"ERMHDR"))
        throw Refusal(Message::tr("It is not a Primavera file: it does not begin with ERMHDR."));
    XerTables tables{{"PROJECT", {}}, {"CALENDAR", {}}, {"TASK", {}}, {"TASKPRED", {}}};
    auto table = tables.end();
    XerRecord record;
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        ++record.line;
        const QStringView tag = line.trimmed().left(2);
        if (tag == u"%E")
            return tables;
        if (tag == u"%T") {
            table = tables.find(line.trimmed().mid(2).trimmed().toString().toUpper());
            record.names = {};
        } else if (table == tables.end() || tag.isEmpty()) {
            continue;
        } else if (tag == u"%F") {
            record.names = line;
        } else if (tag == u"%R" && !record.names.isEmpty()) {
            if (table->second.size() == most::links)
                throw tooManyLinks();
            record.values = line;
            table->second.push_back(record);
        } else if (table->first.startsWith(u"TASK")) {
            throw refusalAtLine(
                record.line, Message::tr("a row of the table %1 is broken.").arg(table->first.toStdString()));
        }
    }
    throw Refusal(Message::tr("It does not end with %E. The file is cut short."));
}

LinkKind kindOf(const XerRecord& link)
{
    constexpr std::array types{u"PR_FS", u"PR_SS", u"PR_FF", u"PR_SF"}; // in the order of LinkKind
    const QString type = link.required("pred_type");
    for (std::size_t kind = 0; kind < types.size(); ++kind) {
        if (type.startsWith(QStringView(types[kind]), Qt::CaseInsensitive))
            return static_cast<LinkKind>(kind);
    }
    throw refusalAtLine(link.line, Message::tr("a link has the unknown type %1.").arg(shown(type)));
}

/// The first project that has activities. Baselines and other projects may follow it.
QString chooseProject(XerTables& tables, Plan& plan)
{
    QSet<QString> withTasks;
    for (const XerRecord& task : tables["TASK"])
        withTasks.insert(task["proj_id"]);
    std::optional<QString> chosen;
    for (const XerRecord& project : tables["PROJECT"]) {
        if (!withTasks.remove(project["proj_id"]))
            continue;
        const std::string name = project["proj_short_name"].toStdString();
        if (!chosen) {
            chosen = project["proj_id"];
            plan.name = name;
        } else {
            plan.notes.add(Message::tr("The file holds several projects. All but the first are left out."),
                           name);
        }
    }
    if (withTasks.size() > (chosen ? 0 : 1))
        throw Refusal(Message::tr("It has activities of a project that its PROJECT table does not list."));
    return chosen.value_or(withTasks.isEmpty() ? QString() : *withTasks.begin());
}

void addXerTask(const XerRecord& record, double hoursPerDay, Plan& plan)
{
    const QString type = record["task_type"];
    const bool spans = type == u"TT_LOE" || type == u"TT_WBS";
    const bool takesTime = !spans && type != u"TT_Mile" && type != u"TT_FinMile";
    const QString key = record.required("task_id");
    const QString code = record["task_code"];
    const QString name = record["task_name"].replace(QLatin1String("\"\""), QLatin1String("\""));
    Task& task = plan.addTask(timedTask(key, code.isEmpty() ? key : code, name,
                                        takesTime ? record.number("target_drtn_hr_cnt") / hoursPerDay : 0));
    task.leftOut = spans;
    const std::string& label = task.activity.label();
    if (spans) {
        plan.notes.add(Message::tr("Level-of-effort and WBS summary activities only span others. They are "
                                   "left out, with their links."),
                       label);
        return;
    }
    if (!record["cstr_type"].isEmpty())
        plan.notes.add(leftOut(Extra::DateConstraint), label);
    if (const QString status = record["status_code"]; status == u"TK_Active" || status == u"TK_Complete")
        plan.notes.add(leftOut(Extra::Progress), label);
}

} // namespace

Plan readPrimavera(const QString& text)
{
    XerTables tables = readXerTables(text);
    Plan plan;
    plan.units.time = "day";
    plan.notes.add(Message::tr("Durations are in working days of each activity's calendar, or of 8 hours "
                               "where it has none."));
    plan.notes.add(leftOut(Extra::Calendars));
    plan.notes.add(leftOut(Extra::Resources));

    QHash<QString, double> hoursPerDay;
    for (const XerRecord& calendar : tables["CALENDAR"]) {
        if (const double hours = calendar.number("day_hr_cnt", 0); hours > 0)
            hoursPerDay.insert(calendar["clndr_id"], hours);
    }
    const QString project = chooseProject(tables, plan);
    QSet<QString> elsewhere;
    for (const XerRecord& task : tables["TASK"]) {
        if (task["proj_id"] == project)
            addXerTask(task, hoursPerDay.value(task["clndr_id"], 8), plan);
        else
            elsewhere.insert(task["task_id"]);
    }
    for (const XerRecord& link : tables["TASKPRED"]) {
        const QString from = link.required("pred_task_id");
        const QString to = link.required("task_id");
        if (!elsewhere.contains(from) || !elsewhere.contains(to))
            plan.addLink({from.toStdString(), to.toStdString(), kindOf(link),
                          lagText(link.number("lag_hr_cnt", 0), "h")});
    }
    return plan;
}

} // namespace dynpert::importing
