#include "core/import/readers.h"
#include "core/import/schedule/resource_list.h"
#include "core/import/text.h"
#include "core/import/xml.h"
#include "core/model/timeline.h"

namespace dynpert::importing {
namespace {

/// A `depend` element stands in the predecessor, and names the successor.
ScheduleLink readDepend(const XmlReader& xml, const std::string& from)
{
    // GanttProject numbers them from 1.
    constexpr std::array kinds{LinkKind::StartToStart, LinkKind::FinishToStart, LinkKind::FinishToFinish,
                               LinkKind::StartToFinish};
    constexpr int finishToStart = 2;
    const QString type = xml.attribute("type");
    const int number = type.isEmpty() ? finishToStart : type.toInt();
    if (number < 1 || number > std::ssize(kinds))
        throw xml.refusal(Message::tr("a link has the unknown type %1.").arg(shortened(type)));
    const QString lag = xml.attribute("difference");
    return {from, xml.attribute("id").trimmed().toStdString(), kinds[number - 1],
            lagInDays(lag.isEmpty() ? 0 : xml.number(lag, "difference"))};
}

void readGanttTask(XmlReader& xml, int parent, ImportedSchedule& schedule)
{
    const QString id = xml.attribute("id").trimmed();
    if (id.isEmpty())
        throw xml.refusal(Message::tr("a task has no id."));
    // A "meeting" is a milestone. Older versions give it one day.
    const double days =
        isXmlTrue(xml.attribute("meeting")) ? 0 : xml.number(xml.attribute("duration"), "duration");
    ScheduleTask task = timedTask(id, id, xml.attribute("name"), days);
    task.parent = parent;
    task.shareDone = shareOfPercent(machineNumber(xml.attribute("complete")).value_or(0));
    // The file has no date for a task's end.
    if (const std::optional<DateTime> start = readPlainDate(xml.attribute("start")); start && days > 0)
        schedule.addDates(start, Timeline(TimeUnit::Day, WorkingCalendar()).after(*start, days));
    const int index = static_cast<int>(schedule.tasks.size());
    schedule.addTask(task);
    if (xml.attribute("thirdDate-constraint").toInt() != 0)
        schedule.notes.add(leftOutNote(Unsupported::DateConstraint), task.activity.label());
    xml.children([&] {
        if (xml.is("task"))
            readGanttTask(xml, index, schedule);
        else if (xml.is("depend"))
            schedule.addLink(readDepend(xml, task.key));
    });
}

/// A resource is one person, and its standard rate is for a day.
void readGanttResource(XmlReader& xml, ResourceList& resources)
{
    const QString id = xml.attribute("id").trimmed();
    const QString name = xml.attribute("name");
    double rate = 0;
    xml.children([&] {
        if (xml.is("rate") && xml.attribute("name") == u"standard")
            rate = machineNumber(xml.attribute("value")).value_or(0);
    });
    resources.add(id, name, 1, rate);
}

void readGanttAllocation(const XmlReader& xml, ResourceList& resources)
{
    const double percent = machineNumber(xml.attribute("load")).value_or(100);
    resources.assign(xml.attribute("task-id").trimmed(), xml.attribute("resource-id").trimmed(),
                     percent / 100);
}

} // namespace

ImportedSchedule readGanttProject(const QString& text)
{
    XmlReader xml(text);
    if (!xml.is("project"))
        throw Refusal(Message::tr("It is XML, but not of MS Project or GanttProject."));
    ImportedSchedule schedule;
    schedule.name = xml.attribute("name").simplified().toStdString();
    schedule.units.time = "day";
    schedule.notes.add(Message::tr("Durations are in working days."));
    schedule.notes.add(leftOutNote(Unsupported::Calendars));
    ResourceList resources;
    xml.children([&] {
        if (!xml.is("tasks") && !xml.is("resources") && !xml.is("allocations"))
            return;
        xml.children([&] {
            if (xml.is("task"))
                readGanttTask(xml, -1, schedule);
            else if (xml.is("resource"))
                readGanttResource(xml, resources);
            else if (xml.is("allocation"))
                readGanttAllocation(xml, resources);
        });
    });
    xml.finish();
    resources.addTo(schedule);
    return schedule;
}

} // namespace dynpert::importing
