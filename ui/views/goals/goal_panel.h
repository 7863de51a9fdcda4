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

    /// Suggest Goals, Cheapest Plan That Is on Time, and Quickest Plan for a Cost.
    QList<QAction*> suggestActions() const { return {m_suggest, m_cheapest, m_quickest}; }
    QAction* applyAction() const { return m_apply; }
    QAction* pinAction() const { return m_pin; }
    QAction* unpinAction() const { return m_unpin; }

    /// Moves the focus to the goals, when a problem lies there.
    void showPlace(const QString& activity, Field field);

    QSize sizeHint() const override;

private:
    /// Gives the goals to suggest.
    using Suggestion = std::function<Goals(const Project&, const ObjectiveRanges&)>;

    void createActions();
    QWidget* createRows();
    QWidget* createSuggestButton();
    void askForCheapest();
    void askForQuickest();
    void requestSuggestion(Suggestion suggestion);
    void applyPendingSuggestion();
    void updateActions();

    Document& m_document;
    Results& m_results;
    PerObjective<GoalRow*> m_rows;
    QWidget* m_changeSection = nullptr;
    QAction* m_suggest = nullptr;
    QAction* m_cheapest = nullptr;
    QAction* m_quickest = nullptr;
    QAction* m_apply = nullptr;
    QAction* m_pin = nullptr;
    QAction* m_unpin = nullptr;
    Suggestion m_pendingSuggestion; ///< asked for before the objectives' ranges were known
};

} // namespace dynpert::ui
