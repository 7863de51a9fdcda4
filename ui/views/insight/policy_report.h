#pragma once

#include "core/insight/policies.h"
#include "ui/widgets/plot/chart.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

enum class Policy { Cap, Rule };

/// What each cap, or each rule, does. It needs no widget.
struct PolicyReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PolicyReport)

public:
    const Project& project;
    const PolicyComparison& comparison;
    Policy policy;

    /// A row for each outcome.
    Sheet sheet() const;
    /// The mean time or the on-time share. The points of its first series are those of plotted().
    Chart chart(Objective shown) const;
    /// The indices of the outcomes that the chart has a point for.
    std::vector<std::size_t> plotted() const;
    /// Which is best, and for caps the least that keeps up.
    QString answer() const;
    QString method() const;

private:
    bool isAdopted(const PolicyOutcome& outcome) const
    {
        return outcome.cap == project.cap && outcome.rule == project.rule;
    }
    Chart capChart(Objective shown) const;
    Chart ruleChart(Objective shown) const;
    QString name(const PolicyOutcome& outcome) const;
    QString tip(const PolicyOutcome& outcome) const;
};

} // namespace dynpert::ui
