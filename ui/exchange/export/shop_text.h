#pragma once

#include "core/forecast/forecast.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What the report says of the teams, the kinds and the way that work flows. All text is plain.
struct ShopText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ShopText)

public:
    const Project& project;
    const Allocation& current;
    const Forecast& plan; ///< the one that is recommended

    Sheet teams(bool withProposal) const;
    /// These two need a simulated plan.
    Sheet kinds() const;
    Sheet timeUses() const;
    /// How projects arrive, and how they pass through the shop: a sentence each.
    QStringList assumptions() const;

private:
    QString arrivals() const;
    QStringList detours() const;
};

} // namespace dynpert::ui
