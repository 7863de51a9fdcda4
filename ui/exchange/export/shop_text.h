#pragma once

#include "core/forecast/forecast.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The significant digits of the allocations, weights and times in the report.
constexpr int reportDigits = 3;

/// What the report says of the teams, the kinds and the way that work flows. All text is plain.
struct ShopText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ShopText)

public:
    const Project& project;
    const Allocation& current;
    const Forecast& plan; ///< the one that is recommended

    Sheet teams(bool withProposal) const;
    /// For these two, `plan` must come from the simulation.
    Sheet kinds() const;
    Sheet timeUses() const;
    /// How projects arrive, and how they pass through the shop: a sentence each.
    QStringList assumptions() const;

private:
    QString arrivals() const;
    /// A sentence for each activity that only some projects need, and for each rework loop.
    QStringList chancesAndRework() const;
};

} // namespace dynpert::ui
