#pragma once

#include "core/simulate/simulation.h"
#include "ui/widgets/plot/chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// Where a project's time goes, apart from any widget.
class StationReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::StationReport)

public:
    /// A row for each team of `project`, followed by its activities, and then for each activity without a
    /// team. Milestones are left out.
    static Sheet sheet(const Project& project, const Forecast& simulation);
    /// The density of the time at `station`, exact and in the paper's two phases. It must not be overloaded.
    static Chart sojournChart(const Station& station, const Units& units);

    /// The mean time at `station` by each formula of the paper's appendix; empty where they all agree.
    static QString approximations(const Station& station, const Units& units);
};

} // namespace dynpert::ui
