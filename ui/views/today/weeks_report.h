#pragma once

#include "core/outlook/outlook.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// One count of the shop over the coming weeks, under each plan.
struct WeeksReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::WeeksReport)

public:
    struct Plan {
        std::shared_ptr<const Outlook> outlook;
        std::shared_ptr<const Forecast> longRun; ///< may be null
        Chart::Series look;
    };

    std::shared_ptr<const Project> project; ///< that of the outlooks
    std::vector<Plan> plans;

    /// What can be counted, in the order of ComingWeeks::counts.
    QStringList names() const;
    /// `count` is a place among names().
    Chart chart(std::size_t count) const;
};

} // namespace dynpert::ui
