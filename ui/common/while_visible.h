#pragma once

#include "ui/document/results.h"

#include <QWidget>

namespace dynpert::ui {

/// Runs a view's own job only while the view can be seen, and catches up when it is shown again.
class WhileVisible : public QObject {
    Q_OBJECT

public:
    /// `start` starts `job`, which `results` will watch as `doing`.
    WhileVisible(QWidget& view, JobBase& job, Results& results, const QString& doing,
                 std::function<void()> start);

    /// The job's result no longer holds.
    void renew();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_view;
    JobBase& m_job;
    std::function<void()> m_start;
    bool m_due = true;
};

} // namespace dynpert::ui
