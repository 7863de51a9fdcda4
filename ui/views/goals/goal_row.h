#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace dynpert::ui {

class GoalSlider;
class NumberBox;
class ToneLabel;

/// One objective: whether it is pursued, its goal b_j and weight c_j, and what the current allocation and
/// the proposal achieve.
class GoalRow : public QWidget {
    Q_OBJECT

public:
    GoalRow(Objective objective, Document& document, const Results& results, QWidget* parent = nullptr);

    /// Takes the sliders' ranges afresh from what the project can reach.
    void rescale();
    void focusGoal();

private:
    /// A slider and a box for the same number.
    struct NumberControl {
        QLabel* label = nullptr;
        GoalSlider* slider = nullptr;
        NumberBox* box = nullptr;
    };

    void layOutFields();
    void connectControl(const NumberControl& control, double Goal::*part, double boxFactor,
                        const QString& undoText);
    void setPursued(bool pursued);
    void showGoal();
    void showFigures();
    void showAttainment();
    /// Goals for the on-time probability are typed as percentages.
    double displayFactor() const { return m_objective == Objective::OnTime ? 100 : 1; }

    Objective m_objective;
    Document& m_document;
    const Results& m_results;
    Gesture m_gesture = Gesture::None;
    std::optional<Goal> m_lastGoal; ///< for when the goal is switched on again

    QCheckBox* m_pursued;
    ToneLabel* m_current;
    ToneLabel* m_proposed;
    QWidget* m_details;
    NumberControl m_target;
    NumberControl m_weight;
    ToneLabel* m_attainment;
    ToneLabel* m_errors;
};

} // namespace dynpert::ui
