#pragma once

#include "ui/document/results.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QPushButton;

namespace dynpert::ui {

class MethodMenu;
class ToneLabel;

/// How the current figures were obtained and how far off they may be, and the work that is under way.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document& document, Results& results, MethodMenu* methods);

    QAction* cancelAction() const { return m_cancel; }

private:
    void showEvaluation();
    void followTask();
    void showTask();

    const Document& m_document;
    const Results& m_results;
    const MethodMenu* m_methods;
    ToneLabel* m_origin;
    QWidget* m_task;
    QLabel* m_doing;
    QProgressBar* m_progress;
    QAction* m_cancel;
    QPushButton* m_methodButton;
    QTimer m_progressDelay;
};

} // namespace dynpert::ui
