#pragma once

#include "core/records/review.h"
#include "ui/widgets/plot/chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What records say of a project, as a chart and as tables.
struct ReviewReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ReviewReport)

public:
    const Project& project; ///< the one that was reviewed
    std::shared_ptr<const Review> review;

    /// The observed completion curve over the model's.
    Chart curves() const;
    /// The mean, the P80 and the share on time.
    Sheet figures() const;
    /// A row for each of MeasuredInputs::entries.
    Sheet inputs() const;
    /// A row for each recorded activity, whose first cell has the activity's index as its value.
    Sheet waits() const;

private:
    QString nameOf(const MeasuredInput& entry) const;
    QString titleOf(Input input) const;
    static QString rangeText(Range range, bool isShare);
};

} // namespace dynpert::ui
