#include "ui/document/results.h"

#include "core/model/diagnosis.h"

namespace dynpert::ui {

Results::Results(const Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_options(withCaches()), m_memory(makeSearchMemory())
{
    retranslate();
    connect(&document, &Document::changed, this, &Results::follow);
    follow(modelChanges);
}

void Results::retranslate()
{
    watch(m_problems, tr("Checking"));
    watch(m_current, tr("Evaluating"));
    watch(m_proposal, tr("Optimising"));
    watch(m_objectiveRanges, tr("Finding the goals' ranges"));
    m_problemFeed.retranslate();
}

void Results::setMethod(std::optional<Method> method, const std::optional<EulerScheme>& scheme)
{
    if (m_options.method == method && m_options.euler == scheme)
        return;
    m_options.method = method;
    m_options.euler = scheme;
    recompute();
}

void Results::setPrecision(double precision)
{
    if (precision == m_options.precision)
        return;
    m_options.precision = precision;
    if (m_document.project().timeModel == TimeModel::Queues)
        recompute();
}

void Results::recompute()
{
    follow(modelChanges);
    emit restarted();
}

void Results::follow(Changes changes)
{
    const bool modelChanged = changes.testAnyFlags(modelChanges);
    // Starting a job signals the views, which then look at the other jobs too. So all are marked as outdated
    // first.
    if (changes.testFlag(Change::Replaced)) {
        m_problems.forget();
        m_current.forget();
        m_proposal.forget();
        m_objectiveRanges.forget();
        m_problems.expectRestart();
    }
    if (modelChanged) {
        m_current.expectRestart();
        m_proposal.expectRestart();
        m_objectiveRanges.expectRestart();
    }
    const Snapshot& snapshot = m_document.snapshot();
    // A refusal quotes names, and may be about a project under way, so those changes outdate it too.
    const auto mustRestart = [&](const JobBase& job) {
        return modelChanged ||
               (changes.testAnyFlags(Change::Labels | Change::Today) && !job.refusal().empty());
    };
    if (mustRestart(m_proposal) || changes.testFlag(Change::Goals))
        startProposal();
    if (mustRestart(m_current)) {
        m_current.start(snapshot, [options = m_options](const Project& project, const Control& control,
                                                        const auto& publish) {
            const Model model(project);
            return evaluate(model, model.currentAllocation(), options, control, publish);
        });
    }
    if (changes.testAnyFlags(~Changes(Change::Positions)))
        m_problems.start(snapshot, [](const Project& project, const Control&, const auto&) {
            return findProblems(project);
        });
    if (mustRestart(m_objectiveRanges)) {
        m_objectiveRanges.start(
            snapshot, [options = m_options](const Project& project, const Control& control, const auto&) {
                return dynpert::objectiveRanges(Model(project), options, control);
            });
    }
}

void Results::startProposal()
{
    if (goalsInUse(m_document.project()) == Goals()) {
        m_proposal.clear();
        return;
    }
    const Allocation shown = m_proposal.result() ? m_proposal.result()->forecast.allocation : Allocation();
    m_proposal.start(m_document.snapshot(), [options = m_options, memory = m_memory,
                                             shown](const Project& project, const Control& control,
                                                    const auto& publish) {
        return optimize(Model(project),
                        {.forecasting = options, .memory = memory, .onImprovement = publish, .shown = shown},
                        control);
    });
}

void Results::watch(JobBase& job, const QString& doing)
{
    std::erase_if(m_watched, [&job](const auto& entry) { return !entry.first || entry.first == &job; });
    m_watched.emplace_back(&job, doing);
    connect(&job, &JobBase::changed, this, &Results::taskChanged, Qt::UniqueConnection);
    connect(&job, &JobBase::progressed, this, &Results::taskChanged, Qt::UniqueConnection);
}

std::optional<Results::Task> Results::task() const
{
    for (const auto& [job, doing] : m_watched) {
        if (job && job->isRunning())
            return Task{doing, job->progress()};
    }
    return std::nullopt;
}

void Results::cancel()
{
    for (const auto& [job, doing] : m_watched) {
        if (job && job->isRunning())
            job->cancel();
    }
}

} // namespace dynpert::ui
