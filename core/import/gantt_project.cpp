#include "core/import/readers.h"
#include "core/import/text.h"
#include "core/import/xml.h"

namespace dynpert::importing {
namespace {

/// A `depend` element stands in the predecessor, and names the successor.
PlanLink readDepend(const XmlReader& xml, const std::string& from)
{
    constexpr std::array kinds{LinkKind::StartToStart, LinkKind::FinishToStart, LinkKind::FinishToFinish,
                               LinkKind::StartToFinish};
    const QString type = xml.attribute("type");
    const int number = type.isEmpty() ? 2 : type.toInt();
    if (number < 1 || number > 4)
        throw xml.refusal(Message::tr("a link has the unknown type %1.").arg(shown(type)));
    const QString lag = xml.attribute("difference");
    return {from, xml.attribute("id").trimmed().toStdString(), kinds[number - 1],
            lagText(lag.isEmpty() ? 0 : xml.number(lag, "difference"))};
}

void readGanttTask(XmlReader& xml, int parent, Plan& plan)
{
    const QString id = xml.attribute("id").trimmed();
    if (id.isEmpty())
        throw xml.refusal(Message::tr("a task has no id."));
    // Older versions give a milestone one day.
    const double days =
        isXmlTrue(xml.attribute("meeting")) ? 0 : xml.number(xml.attribute("duration"), "duration");
    Task task = timedTask(id, id, xml.attribute("name"), days);
    task.parent = parent;
    const int index = static_cast<int>(plan.tasks.size());
    plan.addTask(task);
    if (xml.attribute("thirdDate-constraint").toInt() != 0)
        plan.notes.add(leftOut(Extra::DateConstraint), task.activity.label());
    const bool begun = xml.attribute("complete").toInt() > 0;
    xml.children([&] {
        if (xml.is("task"))
            readGanttTask(xml, index, plan);
        else if (xml.is("depend"))
            plan.addLink(readDepend(xml, task.key));
    });
    if (begun && std::ssize(plan.tasks) == index + 1)
        plan.notes.add(leftOut(Extra::Progress), task.activity.label());
}

} // namespace

Plan readGanttProject(const QString& text)
{
    XmlReader xml(text);
    if (!xml.is("project"))
        throw Refusal(Message::tr("It is XML, but not of MS Project or GanttProject."));
    Plan plan;
    plan.name = xml.attribute("name").simplified().toStdString();
    plan.units.time = "day";
    plan.notes.add(Message::tr("Durations are in working days."));
    plan.notes.add(leftOut(Extra::Calendars));
    plan.notes.add(leftOut(Extra::Resources));
    xml.children([&] {
        if (!xml.is("tasks"))
            return;
        xml.children([&] {
            if (xml.is("task"))
                readGanttTask(xml, -1, plan);
        });
    });
    xml.finish();
    return plan;
}

} // namespace dynpert::importing
