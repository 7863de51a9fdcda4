#pragma once

#include "ui/views/today/outlook_page.h"

class QLabel;
class QListWidget;

namespace dynpert::ui {

class Plot;

/// The projects in process and each queue over the coming weeks.
class WeeksPage : public OutlookPage {
    Q_OBJECT

public:
    WeeksPage(const Document& document, Results& results, QWidget* parent = nullptr);

private:
    void refresh() override;

    const Results& m_results;
    QStringList m_names; ///< the texts of m_counts
    QListWidget* m_counts;
    Plot* m_plot;
    QLabel* m_method;
};

} // namespace dynpert::ui
