#pragma once

#include "core/forecast/forecast.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// Says in one sentence what a proposal asks for, and what that buys. All text is plain.
struct AdviceText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::AdviceText)

public:
    const Project& project;
    const Forecast& proposed;
    /// The forecast for the project's own allocation; null where that has no figures.
    const Forecast* current = nullptr;

    /// "Add 1 server to “Repair”: on time goes from 71% to 90%, for 4 k$ more."
    QString sentence() const;

private:
    /// How much the proposal adds at an activity or a team, or takes away.
    struct Difference {
        QString name;
        double amount = 0;
    };

    QString amount(double size) const;
    /// `named` is the phrase for one activity, and `counted` is the phrase for many.
    QString listOf(const std::vector<Difference>& differences, const QString& named,
                   const QString& counted) const;
    QString effect() const;
};

} // namespace dynpert::ui
