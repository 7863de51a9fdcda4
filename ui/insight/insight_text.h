#pragma once

#include "core/analysis/evaluation.h"
#include "ui/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What the insight views word alike.
class InsightText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::InsightText)

public:
    /// A sentence on how the figures were obtained.
    static QString method(Method method);
    static Chart::Axis axis(Objective objective, const Units& units);
    /// "Mean time: 2.98 year".
    static QString line(Objective objective, const Figures& figures, const Units& units);
    /// "Allocation: 3, 4, 3, …", in the order of the activities.
    static QString line(const Allocation& allocation);
};

} // namespace dynpert::ui
