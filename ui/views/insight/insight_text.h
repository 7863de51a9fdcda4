#pragma once

#include "core/model/project.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The wording that Trade-offs and What if share.
class InsightText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::InsightText)

public:
    static Chart::Axis axis(Objective objective, const Units& units);
    /// "Mean time: 2.98 years".
    static QString figureLine(Objective objective, const Figures& figures, const Figures& errors,
                              const Units& units);
    /// "Allocation: 3 · 4 · 3 · …", in the order of the activities. In a project with teams each has its
    /// name.
    static QString allocationLine(const Project& project, const Allocation& allocation);
};

} // namespace dynpert::ui
