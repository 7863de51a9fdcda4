#pragma once

#include "core/insight/pareto_front.h"
#include "ui/widgets/plot/chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A Pareto front on its two objectives, with the current allocation, the proposal and the goal marked beside
/// it. It needs no widget.
struct ParetoFrontReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ParetoFrontReport)

public:
    struct MarkedFigures {
        Figures figures;
        bool outdated = false;
    };

    const Project& project;
    const ParetoFront& pareto;
    bool outdated = false;
    std::optional<MarkedFigures> current;
    std::optional<MarkedFigures> proposal;

    /// Its first series has the Pareto front's points.
    Chart chart() const;
    QString method() const;

private:
    QPointF pointOf(const Figures& figures) const { return {figures[pareto.first], figures[pareto.second]}; }
};

} // namespace dynpert::ui
