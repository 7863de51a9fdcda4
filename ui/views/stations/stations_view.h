#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace dynpert::ui {

class ActivitySheet;
class Document;
class Notice;
class Plot;
class Results;
class TimeBar;
class ModelComparison;

/// Where a project's time goes in the simulation: in all, and at each team and activity. Beside that, the
/// distribution of the selected activity's sojourn time: its wait and its work.
class StationsView : public QWidget {
    Q_OBJECT

public:
    StationsView(Document& document, const Results& results, const ModelComparison& comparison,
                 QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showSojourn();

    Document& m_document;
    const ModelComparison& m_comparison;
    QLabel* m_method;
    Notice* m_notice;
    TimeBar* m_timeBar;
    ActivitySheet* m_sheet;
    QLabel* m_caption;
    QToolButton* m_compare;
    Plot* m_plot;
};

} // namespace dynpert::ui
