#pragma once

#include "core/optimize/optimizer.h"
#include "ui/views/completion/completion_chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The four plans of a reallocation, on every objective and on the plot of the completion time. A plan is an
/// allocation together with the network that it is for.
struct PlansReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PlansReport)

public:
    /// With neither a forecast nor a refusal, the plan is not known yet.
    struct PlanResult {
        std::shared_ptr<const Forecast> forecast;
        Problems refusal;
        std::optional<Status> status; ///< of the search that found it; empty for a plan that was entered
        bool outdated = false;
    };

    PlanResult baseline;  ///< the pinned allocation on the pinned network
    PlanResult unchanged; ///< the current allocation on the revised network
    PlanResult reactive;  ///< the proposal, which counts the cost of change
    PlanResult fresh;     ///< the best allocation if change were free

    /// A column for each plan.
    Sheet sheet(const Project& project) const;
    CompletionChart chart(const Project& project) const;

private:
    struct Column {
        const PlanResult& plan;
        Chart::Series appearance;
        QString meaning;
    };
    std::vector<Column> columns() const;
    static QString statusText(Status status);
    static std::vector<Sheet::Cell> cellsOf(const PlanResult& plan, const Project& project);
};

} // namespace dynpert::ui
