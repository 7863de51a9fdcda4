#pragma once

#include "core/optimize/objective_ranges.h"
#include "core/optimize/optimizer.h"
#include "ui/document/problem_feed.h"

#include <QPointer>

namespace dynpert::ui {

/// Keeps the results that several views share in step with a document. A view with work of its own owns
/// that Job, and has it watched here.
class Results : public QObject {
    Q_OBJECT

public:
    explicit Results(const Document& document, QObject* parent = nullptr);

    const Job<Problems>& problems() const { return m_problems; }
    /// The forecast for the allocation that the document has.
    const Job<Forecast>& current() const { return m_current; }
    /// Has no result while the project pursues no goal.
    const Job<Proposal>& proposal() const { return m_proposal; }
    /// The range of each objective that allocations can reach.
    const Job<ObjectiveRanges>& objectiveRanges() const { return m_objectiveRanges; }
    /// The problems of these jobs in words. All views share it, since a large project can have thousands.
    const ProblemFeed& problemFeed() const { return m_problemFeed; }

    /// The method and the precision in use, and the caches that all jobs share.
    const ForecastOptions& options() const { return m_options; }
    /// Sets ForecastOptions::method and ::euler. A scheme overrides `method`, and with neither the engine
    /// chooses.
    void setMethod(std::optional<Method> method, const std::optional<EulerScheme>& scheme = {});

    /// Sets ForecastOptions::precision, which only a simulation uses.
    void setPrecision(double precision);

    /// Counts `job`, for as long as it lives, in task(), cancel() and isBusy(). `doing` tells the status bar
    /// what the job does, such as "Optimising".
    void watch(JobBase& job, const QString& doing);

    /// Words the shared jobs and their problems in the present language.
    void retranslate();

    struct Task {
        QString doing;
        std::optional<double> progress;
    };
    /// The first of the watched jobs that is running.
    std::optional<Task> task() const;
    bool isBusy() const { return task().has_value(); }
    void cancel();
    /// Starts the shared jobs again, as after cancel().
    void recompute();

signals:
    void taskChanged();
    /// The method has changed, or recompute() was called: a view's own job should start again too.
    void restarted();

private:
    void follow(Changes changes);
    void startProposal();

    const Document& m_document;
    ForecastOptions m_options;
    std::shared_ptr<SearchMemory> m_memory;
    std::vector<std::pair<QPointer<JobBase>, QString>> m_watched;
    Job<Problems> m_problems;
    Job<Forecast> m_current{Urgency::High}; ///< after an edit, its curve is what the user waits for
    Job<Proposal> m_proposal;
    Job<ObjectiveRanges> m_objectiveRanges;
    ProblemFeed m_problemFeed{m_problems, m_current, m_proposal};
};

} // namespace dynpert::ui
