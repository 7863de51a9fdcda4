#pragma once

#include "core/optimize/optimizer.h"
#include "ui/widgets/sheets/sheet.h"
#include "ui/views/completion/completion_chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The four plans of a reallocation, on every objective and on the CDF plot.
struct PlansReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PlansReport)

public:
    /// With neither an evaluation nor a refusal, it is not known.
    struct Plan {
        std::shared_ptr<const Forecast> forecast;
        Problems refusal;
        std::optional<Status> status; ///< of the search that found it
        bool outdated = false;
    };

    Plan baseline;  ///< the pinned allocation on the pinned network
    Plan unchanged; ///< the current allocation on the revised network
    Plan reactive;
    Plan fresh;

    /// A column for each plan.
    Sheet sheet(const Project& project) const;
    CompletionChart chart(const Project& project) const;

    /// "proven best".
    static QString standing(Status status);

private:
    struct Column {
        const Plan& plan;
        Chart::Series look;
        QString meaning;
    };
    std::vector<Column> columns() const;
    static std::vector<Sheet::Cell> cellsOf(const Plan& plan, const Project& project);
};

} // namespace dynpert::ui
