#pragma once

#include "ui/document/results.h"

#include <QWidget>

namespace dynpert::ui {

class GoalRow;

/// The goals, the proposal that they lead to, and the commands on both.
class GoalPanel : public QWidget {
    Q_OBJECT

public:
    GoalPanel(Document& document, Results& results, QWidget* parent = nullptr);

    QAction* suggestAction() const { return m_suggest; }
    QAction* applyAction() const { return m_apply; }
    QAction* pinAction() const { return m_pin; }
    QAction* unpinAction() const { return m_unpin; }

    /// Moves the focus to the goals, when a problem lies there.
    void showPlace(const QString& activity, Field field);

    QSize sizeHint() const override;

private:
    void createActions();
    QWidget* createRows();
    void requestSuggestion();
    void suggestOnceKnown();
    void updateActions();

    Document& m_document;
    Results& m_results;
    PerObjective<GoalRow*> m_rows;
    QWidget* m_changeSection = nullptr;
    QAction* m_suggest = nullptr;
    QAction* m_apply = nullptr;
    QAction* m_pin = nullptr;
    QAction* m_unpin = nullptr;
    bool m_suggestionWanted = false; ///< asked for before the reach was known
};

} // namespace dynpert::ui
