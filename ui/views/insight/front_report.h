#pragma once

#include "core/insight/pareto_front.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A front on its two objectives, with the plans and the goal beside it. It needs no widget.
struct FrontReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::FrontReport)

public:
    struct Plan {
        Figures figures;
        bool outdated = false;
    };

    const Project& project;
    const ParetoFront& front;
    bool outdated = false;
    std::optional<Plan> current;
    std::optional<Plan> proposal;

    /// Its first series has the front's points.
    Chart chart() const;
    QString method() const;

private:
    QPointF placeOf(const Figures& figures) const { return {figures[front.first], figures[front.second]}; }
};

} // namespace dynpert::ui
