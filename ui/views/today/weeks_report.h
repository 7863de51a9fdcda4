#pragma once

#include "core/outlook/outlook.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// One count of the shop over the coming weeks, with the current allocation and with the proposal.
struct WeeksReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::WeeksReport)

public:
    struct PlottedOutlook {
        std::shared_ptr<const Outlook> outlook;
        std::shared_ptr<const Forecast> longRun; ///< may be null
        Chart::Series appearance;
    };

    std::shared_ptr<const Project> project; ///< the one that was simulated
    std::vector<PlottedOutlook> outlooks;

    /// What can be counted, in the order of ComingWeeks::counts.
    QStringList names() const;
    /// `count` is an index into names().
    Chart chart(std::size_t count) const;
};

} // namespace dynpert::ui
