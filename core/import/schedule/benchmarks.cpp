#include "core/import/readers.h"
#include "core/import/text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// Reads the whole numbers of a benchmark file, and keeps count of its lines.
class Numbers {
public:
    Numbers(QStringView text, qsizetype start)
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
                Message::tr("“%1” stands where a whole number, 0 or more, should.").arg(shown(word)));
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
        m_line += m_rest.isEmpty() ? 0 : 1;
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

int jobCount(Numbers& numbers)
{
    const int jobs = numbers.next();
    if (static_cast<std::size_t>(jobs) > limits::activities + 2)
        throw tooManyActivities();
    return jobs;
}

void readSuccessor(Numbers& numbers, int job, int jobs, Plan& plan)
{
    const int successor = numbers.next();
    if (successor < 1 || successor > jobs)
        throw numbers.refusal(Message::tr("job %1 has the successor %2, but the jobs are 1 to %3.")
                                  .arg(job)
                                  .arg(successor)
                                  .arg(jobs));
    plan.addLink({std::to_string(job), std::to_string(successor)});
}

/// `requests` has the units of each resource that the job takes.
void addJob(int job, int duration, const std::vector<int>& requests, Plan& plan)
{
    Task& task = plan.addTask(timedTask(QString::number(job), QString::number(job), {}, duration));
    for (std::size_t resource = 0; resource < std::min(requests.size(), plan.resources.size()); ++resource) {
        if (requests[resource] > 0)
            task.assignments.push_back({resource, static_cast<double>(requests[resource])});
    }
}

void addNumberedResources(const std::vector<int>& availabilities, Plan& plan)
{
    for (const int count : availabilities)
        plan.resources.push_back({'R' + std::to_string(plan.resources.size() + 1),
                                  count > 0 ? std::optional<double>(count) : std::nullopt});
}

Plan finishBenchmark(Plan plan)
{
    plan.units.time = "period";
    plan.notes.add(Message::tr("Durations are in the benchmark's periods."));
    const auto dropDummy = [&](Task& task, std::string PlanLink::*outerEnd) {
        task.leftOut = task.activity.terms.meanTime == "0" &&
                       std::ranges::find(plan.links, task.key, outerEnd) == plan.links.end();
        if (task.leftOut)
            plan.notes.add(Message::tr("The dummy start and end are left out."), task.key);
    };
    if (plan.tasks.size() > 1) {
        dropDummy(plan.tasks.front(), &PlanLink::to);
        dropDummy(plan.tasks.back(), &PlanLink::from);
    }
    return plan;
}

/// The numbers from the line of `heading` on.
Numbers psplibSection(const QString& text, const char* heading)
{
    const qsizetype start = text.indexOf(QLatin1String(heading), 0, Qt::CaseInsensitive);
    if (start < 0)
        throw Refusal(Message::tr("It is not a whole PSPLIB file: “%1” is missing.").arg(heading));
    const qsizetype colon = text.indexOf(u':', start);
    return Numbers(text, colon < 0 ? text.size() : colon + 1);
}

/// The renewable resources, which come first. The others are used up.
void readPsplibResources(const QString& text, Plan& plan)
{
    constexpr const char* countHeading = "- renewable";
    constexpr const char* availabilityHeading = "RESOURCEAVAILABILITIES";
    if (!text.contains(QLatin1String(availabilityHeading), Qt::CaseInsensitive))
        return;
    Numbers section = psplibSection(text, availabilityHeading);
    section.skipHeadings();
    std::vector<int> availabilities = section.restOfLine();
    if (text.contains(QLatin1String(countHeading), Qt::CaseInsensitive)) {
        const int renewable = psplibSection(text, countHeading).next();
        if (renewable < std::ssize(availabilities)) {
            availabilities.resize(renewable);
            plan.queueNotes.add(leftOut(Extra::Materials));
        }
    }
    addNumberedResources(availabilities, plan);
}

} // namespace

Plan readPsplib(const QString& text)
{
    Numbers head = psplibSection(text, "jobs (incl");
    const int jobs = jobCount(head);
    Plan plan;
    readPsplibResources(text, plan);
    std::vector<int> modes;
    Numbers links = psplibSection(text, "PRECEDENCE RELATIONS");
    links.skipHeadings();
    for (int job = 1; job <= jobs; ++job) {
        links.expectJob(job);
        modes.push_back(links.next());
        int missing = links.next();
        for (; !links.atLineEnd(); --missing)
            readSuccessor(links, job, jobs, plan);
        if (missing != 0)
            throw links.refusal(Message::tr("job %1 does not list as many successors as it says.").arg(job));
    }
    Numbers durations = psplibSection(text, "REQUESTS/DURATIONS");
    durations.skipHeadings();
    std::optional<int> resources;
    for (int job = 1; job <= jobs; ++job) {
        durations.expectJob(job);
        durations.skip(1); // the mode
        const int duration = durations.next();
        const std::vector<int> units = durations.restOfLine();
        addJob(job, duration, units, plan);
        const auto requests = static_cast<int>(units.size());
        if (requests != resources.value_or(requests))
            throw durations.refusal(Message::tr("job %1 has more or fewer numbers than job 1.").arg(job));
        resources = requests;
        for (int mode = 1; mode < modes[job - 1]; ++mode)
            durations.skip(2 + requests);
        if (modes[job - 1] > 1)
            plan.notes.add(Message::tr("Jobs with several modes take the duration of their first."),
                           std::to_string(job));
    }
    for (Numbers* section : {&links, &durations}) {
        if (section->atNumber())
            throw section->refusal(
                Message::tr("there is more than the %1 jobs that the file announces.").arg(jobs));
    }
    plan.notes.add(Message::tr("The due date is left out: it allows for no waiting at stations."));
    return finishBenchmark(std::move(plan));
}

Plan readPatterson(const QString& text)
{
    // Lines mean nothing here: long lists of successors run over several.
    Numbers numbers(text, 0);
    const int jobs = jobCount(numbers);
    const int resources = numbers.next();
    Plan plan;
    addNumberedResources(numbers.next(resources), plan);
    for (int job = 1; job <= jobs; ++job) {
        const int duration = numbers.next();
        addJob(job, duration, numbers.next(resources), plan);
        for (int successors = numbers.next(); successors > 0; --successors)
            readSuccessor(numbers, job, jobs, plan);
    }
    if (!numbers.atEnd())
        throw numbers.refusal(
            Message::tr("there is more than the %1 jobs that the file announces.").arg(jobs));
    return finishBenchmark(std::move(plan));
}

} // namespace dynpert::importing
