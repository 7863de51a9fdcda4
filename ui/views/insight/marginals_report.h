#pragma once

#include "core/insight/marginals.h"
#include "ui/widgets/sheets/sheet.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What one unit more, or less, does at each station, ranked by `objective`. It needs no widget.
struct MarginalsReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::MarginalsReport)

public:
    static constexpr std::array objectives{Objective::Cost, Objective::Mean, Objective::OnTime};

    const Project& project;
    const Marginals& marginals;
    bool more = true;
    Objective objective = Objective::Mean;

    /// Bars for the activities that lead ranking().
    Chart chart() const;
    /// All of ranking(), and then the stations that would be overloaded.
    Sheet sheet() const;
    std::vector<std::size_t> ranking() const { return ranked(effects(), objective); }
    QString method() const;

private:
    const std::vector<Effect>& effects() const { return more ? marginals.more : marginals.less; }
    QString unit(Objective of) const;
    static Sheet::Cell cell(const Effect& effect, Objective of);
};

} // namespace dynpert::ui
