#include "core/import/readers.h"
#include "core/import/text.h"
#include "core/import/xml.h"

#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {
namespace {

constexpr double minutesInWeek = 7 * 24 * 60;

/// DurationFormat and LagFormat add 32 to mark an estimate.
int withoutEstimate(double format)
{
    return static_cast<int>(std::clamp(format, 0.0, 63.0)) % 32;
}

bool isElapsed(int format)
{
    return format >= 4 && format <= 12 && format % 2 == 0;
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
    std::optional<double> minutes;
    int format = 0;
    int level = 1;
    bool blank = false;
    bool milestone = false;
    bool summary = false;
    bool active = true;
    bool external = false;
    bool subproject = false;
    bool dated = false;
    bool begun = false;
    std::vector<MsLink> links;
};

class MsProjectReader {
public:
    explicit MsProjectReader(const QString& text) : m_xml(text) {}

    Plan run()
    {
        if (!m_xml.is("Project"))
            throw Refusal(Message::tr("It is XML, but not of MS Project or GanttProject."));
        m_xml.children([this] { readProjectEntry(); });
        m_xml.finish();
        m_plan.units.time = "day";
        m_plan.notes.add(inWorkingDays(m_minutesPerDay / 60));
        m_plan.notes.add(leftOut(Extra::Calendars));
        m_plan.notes.add(leftOut(Extra::Resources));
        for (const MsTask& task : m_tasks)
            add(task);
        return std::move(m_plan);
    }

private:
    void readProjectEntry()
    {
        if (m_xml.is("Title")) {
            m_plan.name = m_xml.text().simplified().toStdString();
        } else if (m_xml.is("MinutesPerDay")) {
            m_minutesPerDay = workingMinutes(m_minutesPerDay);
        } else if (m_xml.is("MinutesPerWeek")) {
            m_minutesPerWeek = workingMinutes(m_minutesPerWeek);
        } else if (m_xml.is("Tasks")) {
            m_xml.children([this] {
                if (m_tasks.size() > most::tasks)
                    throw tooManyActivities();
                if (m_xml.is("Task"))
                    m_tasks.push_back(readTask());
            });
        }
    }

    double workingMinutes(double usual)
    {
        const double minutes = m_xml.number();
        return minutes >= 1 ? minutes : usual;
    }

    MsTask readTask()
    {
        MsTask task;
        m_xml.children([&] {
            if (m_xml.is("UID"))
                task.uid = m_xml.text().trimmed();
            else if (m_xml.is("ID"))
                task.id = m_xml.text().trimmed();
            else if (m_xml.is("Name"))
                task.name = m_xml.text();
            else if (m_xml.is("Duration"))
                task.minutes = readMinutes();
            else if (m_xml.is("DurationFormat"))
                task.format = withoutEstimate(m_xml.number());
            else if (m_xml.is("OutlineLevel"))
                task.level = static_cast<int>(std::clamp(m_xml.number(), 0.0, 1e6));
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
                task.begun = m_xml.number() > 0;
            else if (m_xml.is("PredecessorLink"))
                task.links.push_back(readLink());
        });
        if (task.uid.isEmpty())
            throw m_xml.refusal(Message::tr("a task has no UID."));
        return task;
    }

    /// Project writes hours, minutes and seconds. Days would not say how long they are.
    double readMinutes()
    {
        static const QRegularExpression form(
            QStringLiteral(R"(^P(?:0Y)?(?:0M)?(?:0D)?T(?=.)(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?$)"));
        const QString text = m_xml.text().trimmed();
        const QRegularExpressionMatch match = form.match(text);
        if (!match.hasMatch())
            throw m_xml.refusal(
                Message::tr("the duration “%1” is not in hours, minutes and seconds, as in PT8H0M0S.")
                    .arg(shown(text)));
        const auto part = [&](int n) {
            return match.capturedLength(n) == 0 ? 0 : m_xml.number(match.captured(n), "Duration");
        };
        return 60 * part(1) + part(2) + part(3) / 60;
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
        constexpr std::array kinds{LinkKind::FinishToFinish, LinkKind::FinishToStart, LinkKind::StartToFinish,
                                   LinkKind::StartToStart};
        const double type = m_xml.number();
        if (type != 0 && type != 1 && type != 2 && type != 3)
            throw m_xml.refusal(Message::tr("a link has the unknown type %1.").arg(type));
        return kinds[static_cast<std::size_t>(type)];
    }

    double days(double minutes, int format) const
    {
        return minutes / m_minutesPerDay * (isElapsed(format) ? m_minutesPerWeek / minutesInWeek : 1);
    }

    void add(const MsTask& read)
    {
        // Task 0 sums up the whole project. Other programs give level 0 to real tasks too.
        if (read.blank || (read.uid == u"0" && read.level == 0))
            return;
        Task& task = m_plan.addTask(timedTask(read.uid, read.id.isEmpty() ? read.uid : read.id, read.name,
                                              days(read.minutes.value_or(0), read.format)));
        task.parent = m_outline.place(static_cast<int>(m_plan.tasks.size()) - 1, read.level);
        task.leftOut = !read.active || read.external;
        const auto note = [&](bool applies, const Message& text) {
            if (applies)
                m_plan.notes.add(text, task.activity.label());
        };
        note(task.leftOut, Message::tr("Inactive tasks and those of other projects are left out, with their "
                                       "links."));
        for (const MsLink& link : read.links) {
            const bool inPercent = link.format == 19 || link.format == 20;
            m_plan.addLink({(link.otherProject.isEmpty() ? link.from : link.otherProject).toStdString(),
                            task.key, link.kind,
                            inPercent ? lagText(link.lag, "%") : lagText(days(link.lag / 10, link.format))});
        }
        if (task.leftOut)
            return;
        note(read.dated, leftOut(Extra::DateConstraint));
        note(read.subproject, Message::tr("An inserted project is one activity, unless its tasks are in the "
                                          "file's own list."));
        if (read.summary)
            return;
        note(read.begun, leftOut(Extra::Progress));
        note(!read.minutes && !read.milestone, Message::tr("Tasks without a duration become milestones."));
        note(read.milestone && read.minutes > 0, Message::tr("Milestones that take time become activities."));
        note(isElapsed(read.format) && read.minutes > 0,
             Message::tr("Elapsed durations are turned into working time, a week for a week."));
    }

    XmlReader m_xml;
    double m_minutesPerDay = 480;
    double m_minutesPerWeek = 2400;
    std::vector<MsTask> m_tasks;
    Outline m_outline;
    Plan m_plan;
};

} // namespace

Plan readMsProject(const QString& text)
{
    return MsProjectReader(text).run();
}

} // namespace dynpert::importing
