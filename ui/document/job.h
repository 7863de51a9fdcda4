#pragma once

#include "core/model/problem.h"
#include "core/support/control.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace dynpert::ui {

/// One kind of background work, of which only the latest run counts: starting a run stops the one before,
/// and whatever that still delivers is dropped. This half of Job has the thread and the signals.
class JobBase : public QObject {
    Q_OBJECT

public:
    ~JobBase() override;

    bool isRunning() const { return m_running; }
    /// Whether the result belongs to the project as it is. If not, views show it dimmed.
    bool isCurrent() const { return m_current; }
    /// 0 to 1, once the run has reported it.
    std::optional<double> progress() const { return m_progress; }
    /// Why the latest run had no answer. The result before it is then forgotten.
    const Problems& refusal() const { return m_refusal; }

    /// Stops the run. What it has delivered so far stays current.
    void cancel();
    /// Stops the run and marks the result as outdated, for work that will be started later.
    void outdate();
    /// Stops the run of a job that is about to be started again. The job counts as running from here on, and
    /// it is that start which signals the change.
    void expectRestart();

signals:
    /// The result, the refusal, or whether the job is running or current has changed.
    void changed();
    void progressed();

protected:
    /// Runs on the window's thread, to store a result.
    using Store = std::function<void()>;
    /// Called by the work, to have a Store run.
    using Deliver = std::function<void(Store)>;

    explicit JobBase(Urgency urgency) : m_worker(urgency) {}
    void launch(std::function<Store(const Control&, const Deliver&)> work);

private:
    virtual void forget() = 0;
    /// Runs `action` on the window's thread, unless `run` has been stopped by then.
    void post(const std::stop_token& run, std::function<void()> action);

    std::stop_source m_stop;
    bool m_running = false;
    bool m_current = false;
    std::optional<double> m_progress;
    Problems m_refusal;
    Worker m_worker; ///< last, so that its task has ended before the rest is destroyed
};

template <typename Result>
class Job final : public JobBase {
public:
    /// Hands over a provisional result while the run goes on.
    using Publish = std::function<void(Result)>;
    /// Runs on another thread, so it may touch only its arguments and what it captured by value.
    using Work = std::function<Result(const Project&, const Control&, const Publish&)>;

    explicit Job(Urgency urgency = Urgency::Normal) : JobBase(urgency) {}

    void start(Snapshot project, Work work)
    {
        launch([this, project = std::move(project), work = std::move(work)](const Control& control,
                                                                            const Deliver& deliver) {
            const auto store = [&](Result result) -> Store {
                return [this, project, value = std::make_shared<const Result>(std::move(result))] {
                    m_project = project;
                    m_result = value;
                };
            };
            return store(work(*project, control, [&](Result result) { deliver(store(std::move(result))); }));
        });
    }

    /// Drops the result, without a signal.
    void forget() override
    {
        m_result.reset();
        m_project.reset();
    }

    /// Stops the run and drops the result, as when another project is opened.
    void clear()
    {
        forget();
        outdate();
    }

    /// The latest result, current or not; null before the first, and after a refusal.
    const std::shared_ptr<const Result>& result() const { return m_result; }
    /// The project that result() was computed from: its indices refer to these activities.
    const Snapshot& project() const { return m_project; }

private:
    Snapshot m_project;
    std::shared_ptr<const Result> m_result;
};

} // namespace dynpert::ui
