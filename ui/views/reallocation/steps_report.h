#pragma once

#include "core/optimize/reallocation.h"
#include "ui/widgets/plot/chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What each further unit of change buys, as a table and a chart.
struct StepsReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::StepsReport)

public:
    std::vector<ChangeStep> steps;
    Units units;
    Mode mode = Mode::Servers;

    /// A row for each step.
    Sheet sheet() const;
    /// `shown` against the change cost, or z if `shown` is empty. The first series has a point for each step.
    Chart chart(std::optional<Objective> shown) const;
    /// How the steps were found.
    QString method() const;

private:
    QString summary(const ChangeStep& step) const;
};

} // namespace dynpert::ui
