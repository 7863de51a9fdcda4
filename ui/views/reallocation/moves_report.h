#pragma once

#include "core/optimize/reallocation.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What has changed since the baseline, and what a plan moves, in words and tables. A row's first cell has
/// the id of its activity as its value.
struct MovesReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::MovesReport)

public:
    /// The column of moves() whose value is a QPointF: before and after, as shares of the largest amount.
    static constexpr int barColumn = 4;

    /// A row for each change to the network of `project`, which has a baseline.
    static Sheet changes(const Project& project);
    /// The allocation of each activity or team before and after. The rows that change come first.
    static Sheet moves(const Transfer& transfer);
    /// A sentence to a row: how many go from where to where, and how each team's work has changed.
    static Sheet flows(const Transfer& transfer, const Project& project);
    /// The resources freed and added, and the change cost.
    static QString totals(const Transfer& transfer, const Project& project);
};

} // namespace dynpert::ui
