#pragma once

#include "ui/widgets/text/number_text.h"

class QWidget;

namespace dynpert::ui {

/// A planner's question that needs one number. All text is plain.
struct PlannersQuestion {
    QString title;
    QString explanation;
    QString label;
    NumberRule rule;
    double suggested = 0;
};

/// Asks for the number in a small dialog. Nothing if the user cancels.
std::optional<double> askFor(const PlannersQuestion& question, QWidget* parent);

} // namespace dynpert::ui
