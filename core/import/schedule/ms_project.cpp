#include "core/import/quantities.h"
#include "core/import/readers.h"
#include "core/import/schedule/resource_list.h"
#include "core/import/text.h"
#include "core/import/xml.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

constexpr double minutesInDay = 24 * 60;
constexpr double minutesInWeek = 7 * minutesInDay;

// DurationFormat and LagFormat are codes for the unit in which a time is shown. From 3 to 12 they are
// minutes, hours, days, weeks and months, each first as working time and then as elapsed time. 19 and 20 are
// percent.

/// Adding 32 to a code marks the time as an estimate.
int withoutEstimate(double format)
{
    constexpr int estimateMark = 32;
    constexpr double highestCode = 2 * estimateMark - 1;
    return static_cast<int>(std::clamp(format, 0.0, highestCode)) % estimateMark;
}

bool isElapsed(int format)
{
    return format >= 4 && format <= 12 && format % 2 == 0;
}

bool isPercentFormat(int format)
{
    return format == 19 || format == 20;
}

struct MsLink {
    QString from;
    LinkKind kind = LinkKind::FinishToStart;
    double lag = 0; ///< in tenths of a minute, or percent
    int format = 0;
    QString otherProject;
};

struct MsTask {
    QString uid;
    QString id;
    QString name;
    std::vector<TimePart> duration; ///< empty where it has none
    int format = 0;
    int level = 1;
    bool blank = false;
    bool milestone = false;
    bool summary = false;
    bool active = true;
    bool external = false;
    bool subproject = false;
    bool dated = false; ///< it has a date constraint, or is scheduled by hand
    double percentComplete = 0;
    std::optional<DateTime> start;
    std::optional<DateTime> finish;
    std::vector<MsLink> links;
};

struct MsResource {
    QString uid;
    QString name;
    bool isWork = true; ///< and not a material or a cost
    double maxUnits = 1;
    double hourlyRate = 0;
};

class MsProjectReader {
public:
    explicit MsProjectReader(const QString& text) : m_xml(text) {}

    ImportedSchedule run()
    {
        if (!m_xml.is("Project"))
            throw Refusal(Message::tr("It is XML, but not of MS Project or GanttProject."));
        m_xml.children([this] { readProjectEntry(); });
        m_xml.finish();
        m_schedule.units.time = "day";
        m_schedule.notes.add(inWorkingDays(m_minutesPerDay / 60));
        m_schedule.notes.add(leftOutNote(Unsupported::Calendars));
        for (std::size_t t = 0; t < m_tasks.size(); ++t) {
            const bool hasChildren =
                t + 1 < m_tasks.size() && !m_tasks[t + 1].blank && m_tasks[t + 1].level > m_tasks[t].level;
            m_tasks[t].summary = m_tasks[t].summary || hasChildren;
            add(m_tasks[t]);
        }
        addResources();
        return std::move(m_schedule);
    }

private:
    void readProjectEntry()
    {
        if (m_xml.is("Title")) {
            m_schedule.name = m_xml.text().simplified().toStdString();
        } else if (m_xml.is("MinutesPerDay")) {
            m_minutesPerDay = workingMinutes(m_minutesPerDay);
        } else if (m_xml.is("MinutesPerWeek")) {
            m_minutesPerWeek = workingMinutes(m_minutesPerWeek);
        } else if (m_xml.is("CurrencySymbol")) {
            m_schedule.rateCurrency = shortened(m_xml.text());
        } else if (m_xml.is("StatusDate")) {
            m_schedule.statusDate = readPlainDate(m_xml.text());
        } else if (m_xml.is("Resources")) {
            m_xml.children([this] { m_resources.push_back(readResource()); });
        } else if (m_xml.is("Assignments")) {
            m_xml.children([this] { readAssignment(); });
        } else if (m_xml.is("Tasks")) {
            m_xml.children([this] {
                if (m_tasks.size() > importLimits::tasks)
                    throw tooManyActivities();
                if (m_xml.is("Task"))
                    m_tasks.push_back(readTask());
            });
        }
    }

    /// Reads the minutes of a working day or week. Some programs write 0, which stands for `usual`.
    double workingMinutes(double usual)
    {
        const double minutes = m_xml.number();
        return minutes >= 1 ? minutes : usual;
    }

    MsTask readTask()
    {
        constexpr double deepestLevel = 1e6; // so that any number fits an int
        MsTask task;
        m_xml.children([&] {
            if (m_xml.is("UID"))
                task.uid = m_xml.text().trimmed();
            else if (m_xml.is("ID"))
                task.id = m_xml.text().trimmed();
            else if (m_xml.is("Name"))
                task.name = m_xml.text();
            else if (m_xml.is("Duration"))
                task.duration = readDuration();
            else if (m_xml.is("DurationFormat"))
                task.format = withoutEstimate(m_xml.number());
            else if (m_xml.is("OutlineLevel"))
                task.level = static_cast<int>(std::clamp(m_xml.number(), 0.0, deepestLevel));
            else if (m_xml.is("IsNull"))
                task.blank = m_xml.flag();
            else if (m_xml.is("Milestone"))
                task.milestone = m_xml.flag();
            else if (m_xml.is("Summary"))
                task.summary = m_xml.flag();
            else if (m_xml.is("Active"))
                task.active = m_xml.flag();
            else if (m_xml.is("ExternalTask"))
                task.external = m_xml.flag();
            else if (m_xml.is("IsSubproject"))
                task.subproject = m_xml.flag();
            else if (m_xml.is("ConstraintType")) // 0 is "as soon as possible"
                task.dated = m_xml.number() != 0 || task.dated;
            else if (m_xml.is("Manual"))
                task.dated = m_xml.flag() || task.dated;
            else if (m_xml.is("PercentComplete"))
                task.percentComplete = m_xml.number();
            else if (m_xml.is("Start"))
                task.start = readPlainDate(m_xml.text());
            else if (m_xml.is("Finish"))
                task.finish = readPlainDate(m_xml.text());
            else if (m_xml.is("PredecessorLink"))
                task.links.push_back(readLink());
        });
        if (task.uid.isEmpty())
            throw m_xml.refusal(Message::tr("a task has no UID."));
        return task;
    }

    std::vector<TimePart> readDuration()
    {
        const QString text = m_xml.text().trimmed();
        std::vector<TimePart> parts = isoTimeParts(text);
        if (parts.empty() || text.contains(u'-'))
            throw m_xml.refusal(
                Message::tr("the duration “%1” is not written like PT8H0M0S or P2D.").arg(shortened(text)));
        return parts;
    }

    MsResource readResource()
    {
        MsResource resource;
        m_xml.children([&] {
            if (m_xml.is("UID"))
                resource.uid = m_xml.text().trimmed();
            else if (m_xml.is("Name"))
                resource.name = m_xml.text();
            else if (m_xml.is("Type"))
                resource.isWork = m_xml.text().trimmed() == u"1" && resource.isWork;
            else if (m_xml.is("IsCostResource"))
                resource.isWork = !m_xml.flag() && resource.isWork;
            else if (m_xml.is("MaxUnits"))
                resource.maxUnits = machineNumber(m_xml.text()).value_or(1);
            else if (m_xml.is("StandardRate")) // for an hour, in whatever unit it is shown
                resource.hourlyRate = machineNumber(m_xml.text()).value_or(0);
        });
        return resource;
    }

    void readAssignment()
    {
        QString task;
        QString resource;
        double units = 1;
        m_xml.children([&] {
            if (m_xml.is("TaskUID"))
                task = m_xml.text().trimmed();
            else if (m_xml.is("ResourceUID"))
                resource = m_xml.text().trimmed();
            else if (m_xml.is("Units"))
                units = machineNumber(m_xml.text()).value_or(1);
        });
        m_resourceList.assign(task, resource, units);
    }

    MsLink readLink()
    {
        MsLink link;
        m_xml.children([&] {
            if (m_xml.is("PredecessorUID"))
                link.from = m_xml.text().trimmed();
            else if (m_xml.is("Type"))
                link.kind = readKind();
            else if (m_xml.is("LinkLag"))
                link.lag = m_xml.number();
            else if (m_xml.is("LagFormat"))
                link.format = withoutEstimate(m_xml.number());
            else if (m_xml.is("CrossProjectName"))
                link.otherProject = m_xml.text().trimmed();
        });
        return link;
    }

    LinkKind readKind()
    {
        // MS Project numbers them from 0.
        constexpr std::array kinds{LinkKind::FinishToFinish, LinkKind::FinishToStart, LinkKind::StartToFinish,
                                   LinkKind::StartToStart};
        const double type = m_xml.number();
        if (type != 0 && type != 1 && type != 2 && type != 3)
            throw m_xml.refusal(Message::tr("a link has the unknown type %1.").arg(type));
        return kinds[static_cast<std::size_t>(type)];
    }

    /// Minutes as the file's working days. An elapsed week becomes one working week.
    double days(double minutes, int format) const
    {
        return minutes / m_minutesPerDay * (isElapsed(format) ? m_minutesPerWeek / minutesInWeek : 1);
    }

    /// The task's duration in working days. MS Project itself writes hours, minutes and seconds. Other
    /// programs write days and weeks too.
    double daysOf(const MsTask& task) const
    {
        const bool elapsed = isElapsed(task.format);
        double minutes = 0;
        for (const TimePart& part : task.duration) {
            if (part.unit < TimeUnit::Day)
                minutes += part.in(TimeUnit::Minute);
            else if (part.unit == TimeUnit::Day)
                minutes += part.amount * (elapsed ? minutesInDay : m_minutesPerDay);
            else
                minutes += part.in(TimeUnit::Week) * (elapsed ? minutesInWeek : m_minutesPerWeek);
        }
        return days(minutes, task.format);
    }

    void addResources()
    {
        for (const MsResource& resource : m_resources) {
            // Resource 0, which has no name, stands for nobody.
            if (resource.uid == u"0" && resource.name.isEmpty())
                continue;
            if (resource.isWork)
                m_resourceList.add(resource.uid, resource.name, resource.maxUnits,
                                   resource.hourlyRate * m_minutesPerDay / 60);
            else
                m_resourceList.addMaterial(resource.uid, resource.name);
        }
        m_resourceList.addTo(m_schedule);
    }

    void add(const MsTask& read)
    {
        // Task 0 sums up the whole project. Other programs give level 0 to real tasks too.
        if (read.blank || (read.uid == u"0" && read.level == 0))
            return;
        const double duration = daysOf(read);
        ScheduleTask& task = m_schedule.addTask(
            timedTask(read.uid, read.id.isEmpty() ? read.uid : read.id, read.name, duration));
        task.parent = m_outline.add(static_cast<int>(m_schedule.tasks.size()) - 1, read.level);
        task.leftOut = !read.active || read.external;
        const auto note = [&](bool applies, const Message& text) {
            if (applies)
                m_schedule.notes.add(text, task.activity.label());
        };
        note(task.leftOut, leftOutNote(Unsupported::Inactive));
        for (const MsLink& link : read.links) {
            constexpr double lagUnitsInMinute = 10;
            const QString& from = link.otherProject.isEmpty() ? link.from : link.otherProject;
            const Lag lag = isPercentFormat(link.format)
                                ? lagInPercent(link.lag)
                                : lagInDays(days(link.lag / lagUnitsInMinute, link.format));
            m_schedule.addLink({from.toStdString(), task.key, link.kind, lag});
        }
        if (task.leftOut)
            return;
        note(read.dated, leftOutNote(Unsupported::DateConstraint));
        note(read.subproject, Message::tr("An inserted project is one activity, unless its tasks are in the "
                                          "file's own list."));
        if (read.summary)
            return;
        task.shareDone = shareOfPercent(read.percentComplete);
        m_schedule.addDates(read.start, read.finish);
        note(read.duration.empty() && !read.milestone,
             Message::tr("Tasks without a duration become milestones."));
        note(read.milestone && duration > 0, Message::tr("Milestones that take time become activities."));
        note(isElapsed(read.format) && duration > 0,
             Message::tr("Elapsed durations are turned into working time, a week for a week."));
    }

    XmlReader m_xml;
    double m_minutesPerDay = 8 * 60; ///< of work
    double m_minutesPerWeek = 40 * 60;
    std::vector<MsTask> m_tasks;
    std::vector<MsResource> m_resources;
    ResourceList m_resourceList;
    OutlineStack m_outline;
    ImportedSchedule m_schedule;
};

} // namespace

ImportedSchedule readMsProject(const QString& text)
{
    return MsProjectReader(text).run();
}

} // namespace dynpert::importing
