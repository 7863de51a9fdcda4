#pragma once

#include "ui/today/outlook_job.h"

class QLabel;
class QListWidget;

namespace dynpert::ui {

class Plot;

/// The projects in process and each queue over the coming weeks.
class WeeksPage : public QWidget {
    Q_OBJECT

public:
    WeeksPage(const Results& results, const OutlookJob& current, const OutlookJob& proposed,
              QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    const Results& m_results;
    const OutlookJob& m_current;
    const OutlookJob& m_proposed;
    QStringList m_names; ///< those in the list
    QListWidget* m_counts;
    Plot* m_plot;
    QLabel* m_method;
};

} // namespace dynpert::ui
