#pragma once

#include "ui/document/results.h"
#include "ui/views/insight/marginals_report.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace dynpert::ui {

class ActivitySheet;
class Notice;
class ObjectiveBox;
class Plot;

/// Ranks the stations by what one unit of resource more, or less, does there.
class MarginalsView : public QWidget {
    Q_OBJECT

public:
    MarginalsView(Document& document, Results& results, QWidget* parent = nullptr);

private:
    /// There must be a result.
    MarginalsReport report() const;
    void refresh();

    Document& m_document;
    QComboBox* m_direction;
    ObjectiveBox* m_objective;
    QLabel* m_method;
    Notice* m_notice;
    Plot* m_plot;
    ActivitySheet* m_sheet;
    Job<Marginals> m_job;
};

} // namespace dynpert::ui
