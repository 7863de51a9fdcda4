#include "core/import/readers.h"
#include "core/import/text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// Reads the whole numbers of a benchmark file, and keeps count of its lines.
class NumberScanner {
public:
    NumberScanner(QStringView text, qsizetype start)
        : m_rest(text.mid(start)), m_line(text.left(start).count(u'\n') + 1)
    {
    }

    int next()
    {
        if (atEnd())
            throw refusal(Message::tr("the file stops before its last activity. It is cut short."));
        const QStringView word(m_rest.begin(),
                               std::ranges::find_if(m_rest, [](QChar c) { return c.isSpace(); }));
        m_rest = m_rest.mid(word.size());
        bool isWhole = false;
        const int number = word.toInt(&isWhole);
        if (!isWhole || number < 0)
            throw refusal(
                Message::tr("“%1” stands where a whole number, 0 or more, should.").arg(shortened(word)));
        return number;
    }

    bool atLineEnd()
    {
        while (!m_rest.isEmpty() && m_rest.front() != u'\n' && m_rest.front().isSpace())
            m_rest = m_rest.mid(1);
        return m_rest.isEmpty() || m_rest.front() == u'\n';
    }

    bool atEnd()
    {
        while (atLineEnd() && !m_rest.isEmpty())
            skipLine();
        return m_rest.isEmpty();
    }

    void skipLine()
    {
        const qsizetype end = m_rest.indexOf(u'\n');
        m_rest = end < 0 ? QStringView() : m_rest.mid(end + 1);
        if (!m_rest.isEmpty())
            ++m_line;
    }

    bool atNumber() { return !atEnd() && m_rest.front().isDigit(); }

    void skipHeadings()
    {
        while (!atEnd() && !atNumber())
            skipLine();
    }

    void skip(int count)
    {
        for (int i = 0; i < count; ++i)
            next();
    }

    std::vector<int> next(int count)
    {
        std::vector<int> numbers;
        while (std::ssize(numbers) < count)
            numbers.push_back(next());
        return numbers;
    }

    std::vector<int> restOfLine()
    {
        std::vector<int> numbers;
        while (!atLineEnd())
            numbers.push_back(next());
        return numbers;
    }

    void expectJob(int job)
    {
        if (const int found = next(); found != job)
            throw refusal(Message::tr("job %1 stands where job %2 should.").arg(found).arg(job));
    }

    Refusal refusal(const Message& message) const { return refusalAtLine(m_line, message); }

private:
    QStringView m_rest;
    qint64 m_line;
};

int jobCount(NumberScanner& numbers)
{
    const int jobs = numbers.next();
    constexpr std::size_t dummyJobs = 2; // the start and the end
    if (static_cast<std::size_t>(jobs) > limits::activities + dummyJobs)
        throw tooManyActivities();
    return jobs;
}

void readSuccessor(NumberScanner& numbers, int job, int jobs, ImportedSchedule& schedule)
{
    const int successor = numbers.next();
    if (successor < 1 || successor > jobs)
        throw numbers.refusal(Message::tr("job %1 has the successor %2, but the jobs are 1 to %3.")
                                  .arg(job)
                                  .arg(successor)
                                  .arg(jobs));
    schedule.addLink({std::to_string(job), std::to_string(successor)});
}

/// `requests` has the units of each resource that the job takes.
void addJob(int job, int duration, const std::vector<int>& requests, ImportedSchedule& schedule)
{
    ScheduleTask& task =
        schedule.addTask(timedTask(QString::number(job), QString::number(job), {}, duration));
    for (std::size_t resource = 0; resource < std::min(requests.size(), schedule.resources.size());
         ++resource) {
        if (requests[resource] > 0)
            task.assignments.push_back({resource, static_cast<double>(requests[resource])});
    }
}

void addNumberedResources(const std::vector<int>& availabilities, ImportedSchedule& schedule)
{
    for (const int count : availabilities)
        schedule.resources.push_back({'R' + std::to_string(schedule.resources.size() + 1),
                                      count > 0 ? std::optional<double>(count) : std::nullopt});
}

/// Sets the unit, and leaves out the first and the last job if they are only the dummy start and end.
ImportedSchedule finishBenchmark(ImportedSchedule schedule)
{
    schedule.units.time = "period";
    schedule.notes.add(Message::tr("Durations are in the benchmark's periods."));
    const auto dropDummy = [&](ScheduleTask& task, std::string ScheduleLink::*outerEnd) {
        const bool isOutermost = std::ranges::count(schedule.links, task.key, outerEnd) == 0;
        task.leftOut = isOutermost && takesNoTime(task.activity);
        if (task.leftOut)
            schedule.notes.add(Message::tr("The dummy start and end are left out."), task.key);
    };
    if (schedule.tasks.size() > 1) {
        dropDummy(schedule.tasks.front(), &ScheduleLink::to);
        dropDummy(schedule.tasks.back(), &ScheduleLink::from);
    }
    return schedule;
}

/// The numbers that follow the first colon after `heading`.
NumberScanner psplibSection(const QString& text, const char* heading)
{
    const qsizetype start = text.indexOf(QLatin1String(heading), 0, Qt::CaseInsensitive);
    if (start < 0)
        throw Refusal(Message::tr("It is not a whole PSPLIB file: “%1” is missing.").arg(heading));
    const qsizetype colon = text.indexOf(u':', start);
    return NumberScanner(text, colon < 0 ? text.size() : colon + 1);
}

/// Reads the renewable resources, which a file lists first. The others are used up, and are left out.
void readPsplibResources(const QString& text, ImportedSchedule& schedule)
{
    constexpr const char* countHeading = "- renewable";
    constexpr const char* availabilityHeading = "RESOURCEAVAILABILITIES";
    if (!text.contains(QLatin1String(availabilityHeading), Qt::CaseInsensitive))
        return;
    NumberScanner section = psplibSection(text, availabilityHeading);
    section.skipHeadings();
    std::vector<int> availabilities = section.restOfLine();
    if (text.contains(QLatin1String(countHeading), Qt::CaseInsensitive)) {
        const int renewable = psplibSection(text, countHeading).next();
        if (renewable < std::ssize(availabilities)) {
            availabilities.resize(renewable);
            schedule.queueNotes.add(leftOutNote(Unsupported::Materials));
        }
    }
    addNumberedResources(availabilities, schedule);
}

} // namespace

ImportedSchedule readPsplib(const QString& text)
{
    NumberScanner head = psplibSection(text, "jobs (incl");
    const int jobs = jobCount(head);
    ImportedSchedule schedule;
    readPsplibResources(text, schedule);
    std::vector<int> modes;
    NumberScanner links = psplibSection(text, "PRECEDENCE RELATIONS");
    links.skipHeadings();
    for (int job = 1; job <= jobs; ++job) {
        links.expectJob(job);
        modes.push_back(links.next());
        int missing = links.next();
        for (; !links.atLineEnd(); --missing)
            readSuccessor(links, job, jobs, schedule);
        if (missing != 0)
            throw links.refusal(Message::tr("job %1 does not list as many successors as it says.").arg(job));
    }
    NumberScanner durations = psplibSection(text, "REQUESTS/DURATIONS");
    durations.skipHeadings();
    std::optional<int> resources;
    for (int job = 1; job <= jobs; ++job) {
        durations.expectJob(job);
        durations.skip(1); // the mode
        const int duration = durations.next();
        const std::vector<int> units = durations.restOfLine();
        addJob(job, duration, units, schedule);
        const auto requests = static_cast<int>(units.size());
        if (requests != resources.value_or(requests))
            throw durations.refusal(Message::tr("job %1 has more or fewer numbers than job 1.").arg(job));
        resources = requests;
        for (int mode = 1; mode < modes[job - 1]; ++mode)
            durations.skip(2 + requests); // the mode, its duration and its requests
        if (modes[job - 1] > 1)
            schedule.notes.add(Message::tr("Jobs with several modes take the duration of their first."),
                               std::to_string(job));
    }
    for (NumberScanner* section : {&links, &durations}) {
        if (section->atNumber())
            throw section->refusal(
                Message::tr("there is more than the %1 jobs that the file announces.").arg(jobs));
    }
    schedule.notes.add(Message::tr("The due date is left out: it allows for no waiting at stations."));
    return finishBenchmark(std::move(schedule));
}

ImportedSchedule readPatterson(const QString& text)
{
    // Lines mean nothing here: long lists of successors run over several.
    NumberScanner numbers(text, 0);
    const int jobs = jobCount(numbers);
    const int resources = numbers.next();
    ImportedSchedule schedule;
    addNumberedResources(numbers.next(resources), schedule);
    for (int job = 1; job <= jobs; ++job) {
        const int duration = numbers.next();
        addJob(job, duration, numbers.next(resources), schedule);
        for (int successors = numbers.next(); successors > 0; --successors)
            readSuccessor(numbers, job, jobs, schedule);
    }
    if (!numbers.atEnd())
        throw numbers.refusal(
            Message::tr("there is more than the %1 jobs that the file announces.").arg(jobs));
    return finishBenchmark(std::move(schedule));
}

} // namespace dynpert::importing
