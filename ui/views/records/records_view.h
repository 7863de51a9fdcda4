#pragma once

#include "core/records/review.h"
#include "ui/document/results.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;
class QTextBrowser;

namespace dynpert::ui {

class Notice;
class Plot;
class SheetView;

/// Checks the model against the document's records, again after each edit of the project.
class RecordsView : public QWidget {
    Q_OBJECT

public:
    RecordsView(Document& document, Results& results, QWidget* parent = nullptr);

signals:
    void recordsRequested();

private:
    QWidget* makeCurvePage();
    QWidget* makeWaitsPage();
    void start();
    void refresh();
    void showWaits();
    /// The activity whose unexplained wait the button would add: the selected one, or else the longest.
    std::optional<std::size_t> offeredWait() const;
    void offerWait();
    void addWait();

    Document& m_document;
    const Results& m_results;
    Job<Review> m_job;
    Notice* m_verdict;
    QTabWidget* m_pages;
    Plot* m_plot;
    SheetView* m_figures;
    QLabel* m_method;
    SheetView* m_waits;
    QLabel* m_waitAdvice;
    QPushButton* m_addWait;
    QTextBrowser* m_notes;
};

} // namespace dynpert::ui
