#pragma once

#include "ui/document/results.h"

#include <QWidget>

namespace dynpert::ui {

/// Runs a view's own job only while the view can be seen, and catches up when it is shown again.
class WhileVisible : public QObject {
    Q_OBJECT

public:
    /// `start` starts `job`. `results` watches the job, and `doing` is what the status bar says while it
    /// runs.
    WhileVisible(QWidget& view, JobBase& job, Results& results, const QString& doing,
                 std::function<void()> start);

    /// Starts the job again if the view is visible. Otherwise marks its result as outdated, and starts it
    /// when the view is next shown.
    void renew();
    /// Renews `job` whenever the model or a name changes, and forgets its result with the project.
    template <typename Result>
    void follow(const Document& document, Job<Result>& job)
    {
        connect(&document, &Document::changed, this, [this, &job](Changes changes) {
            if (changes.testFlag(Change::Replaced))
                job.clear();
            if (changes.testAnyFlags(modelChanges | Change::Labels))
                renew();
        });
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_view;
    JobBase& m_job;
    std::function<void()> m_start;
    bool m_startsWhenShown = true;
};

} // namespace dynpert::ui
