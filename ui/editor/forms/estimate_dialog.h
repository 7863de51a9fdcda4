#pragma once

#include "core/model/three_point.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;

namespace dynpert::ui {

class NumberBox;

/// Asks for a three-point estimate of a work time, and shows the mean and the cv that follow.
class EstimateDialog : public QDialog {
    Q_OBJECT

public:
    /// Starts from the estimate that `activity` holds, or else from `meanTime`.
    EstimateDialog(const Activity& activity, std::optional<double> meanTime, const Units& units,
                   QWidget* parent);

    /// Nothing until all three times are entered. The dialog can be accepted only when they are in order.
    std::optional<ThreePoint> estimate() const;

private:
    void showOutcome();

    Units m_units;
    std::array<NumberBox*, 3> m_boxes{};
    QLabel* m_outcome;
    QDialogButtonBox* m_buttons;
};

} // namespace dynpert::ui
