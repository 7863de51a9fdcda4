#pragma once

#include "core/insight/marginals.h"
#include "ui/widgets/plot/chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What one unit more, or less, does at each station, ranked by `objective`. It needs no widget.
struct MarginalsReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::MarginalsReport)

public:
    static constexpr std::array objectives{Objective::Cost, Objective::Mean, Objective::OnTime};

    const Project& project;
    const Marginals& marginals;
    bool isOneMore = true; ///< or else one less
    Objective objective = Objective::Mean;

    /// A bar for each of ranking().
    Chart chart() const;
    /// All of ranking(), and then the stations that would be overloaded.
    Sheet sheet() const;
    /// The indices of the activities and teams that can take the step, the best first.
    std::vector<std::size_t> ranking() const { return rankedByEffect(effects(), objective); }
    QString method() const;

private:
    const std::vector<MarginalEffect>& effects() const { return isOneMore ? marginals.more : marginals.less; }
    QString unit(Objective of) const;
    /// The change in `of` that each activity or team makes, in the order of effects().
    std::vector<Sheet::Cell> column(Objective of) const;
};

} // namespace dynpert::ui
