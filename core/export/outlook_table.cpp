#include "core/export/outlook_table.h"

#include "core/io/date_text.h"
#include "core/io/time_units.h"
#include "core/model/progress.h"

namespace dynpert::exporting {
namespace {

constexpr std::array exportedPercents{50, 80, 95};

Cell activityNames(const Project& project, const std::vector<std::size_t>& activities)
{
    QStringList names;
    for (const std::size_t a : activities)
        names << QString::fromStdString(project.activities[a].label());
    return names.isEmpty() ? Cell() : Cell(names.join("; "));
}

Cell knownTime(double time)
{
    return time == unlimited ? Cell() : Cell(time);
}

} // namespace

Table underWayTable(const Findings& findings)
{
    if (!findings.outlook.result)
        throw Refusal(findings.outlook.refusal);
    const Project& project = findings.project;
    const std::optional<Timeline> timeline = timelineOf(project);
    const bool hasDates = timeline && project.today.date;
    const std::vector<Progress> progress = progressOf(project);
    const auto timed = [&](const QString& title) { return titleWithUnit(title, project.units.time); };
    const auto dateCell = [&](double time) {
        const std::optional<DateTime> date = dateIn(project, timeline, time);
        return date ? Cell(isoMinutes(*date).replace(u'T', u' ')) : Cell();
    };

    Table table{"Under way",
                {"Project", "Kind", timed("Age"), "In hand", "Waiting", hasDates ? "Due" : timed("Due in")}};
    const std::vector<std::size_t> order = findings.outlook.result->byRiskOfLateness();
    for (const std::size_t place : order) {
        const ProjectUnderWay& each = project.today.underWay[place];
        const Kind* kind = findById(project.kinds, each.kind);
        const double untilDue = timeUntilDue(project, each);
        table.rows.push_back({QString::fromStdString(each.name),
                              kind ? Cell(QString::fromStdString(kind->label())) : Cell(), each.age,
                              activityNames(project, progress[place].activitiesAt(Stage::InHand)),
                              activityNames(project, progress[place].activitiesAt(Stage::Ready)),
                              hasDates ? dateCell(untilDue) : Cell(untilDue)});
    }
    const auto addPlan = [&](const Outlook& outlook, const QString& plan) {
        const auto addColumn = [&](const QString& title, const std::function<Cell(const TimeLeft&)>& cellOf) {
            table.header << plan + u' ' + title;
            for (std::size_t row = 0; row < order.size(); ++row)
                table.rows[row].push_back(cellOf(outlook.projects[order[row]]));
        };
        addColumn("on time", [](const TimeLeft& left) { return left.onTime.value; });
        addColumn("on time error", [](const TimeLeft& left) { return left.onTime.error; });
        addColumn(timed("mean left"), [](const TimeLeft& left) { return knownTime(left.mean.value); });
        addColumn(timed("mean error"), [](const TimeLeft& left) { return left.mean.error; });
        for (const int percent : exportedPercents) {
            const QString name = u'P' + QString::number(percent);
            addColumn(timed(name + " left"),
                      [percent](const TimeLeft& left) { return knownTime(left.percentile(percent).value); });
            if (hasDates)
                addColumn(name + " date",
                          [&](const TimeLeft& left) { return dateCell(left.percentile(percent).value); });
        }
        addColumn("method", [](const TimeLeft&) { return QStringLiteral("simulated"); });
    };
    addPlan(*findings.outlook.result, "Current");
    if (findings.proposedOutlook.result)
        addPlan(*findings.proposedOutlook.result, "Proposed");
    return table;
}

} // namespace dynpert::exporting
