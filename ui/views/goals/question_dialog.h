#pragma once

#include "ui/widgets/text/number_text.h"

class QWidget;

namespace dynpert::ui {

/// A question whose answer is one number. All text is plain.
struct NumberQuestion {
    QString title;
    QString explanation;
    QString label;
    NumberRule rule;
    double suggested = 0;
};

/// Asks for the number in a small dialog. Nothing if the user cancels.
std::optional<double> askForNumber(const NumberQuestion& question, QWidget* parent);

} // namespace dynpert::ui
