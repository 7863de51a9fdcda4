#pragma once

#include "core/chain/state_space.h"
#include "core/export/findings.h"
#include "core/export/table.h"

namespace dynpert::exporting {

// Scripts read these tables by their headers, so they are English in every language. A plan that has no
// answer has no columns.

/// A row for each objective, with its goal, and each plan's figure and method; last, the 95% half-widths
/// of those plans that are estimated.
Table summaryTable(const Findings& findings);
/// A row for each activity and team, with each plan's amount, load, mean time at the station and cost.
Table allocationTable(const Findings& findings);
/// Each kind's simulated figures under each plan.
Table kindResultsTable(const Findings& findings);
/// Each plan's CDF with its error and method, in round steps from 0 until 99.9% of projects are done.
Table cdfTable(const Findings& findings);
/// A row for each state, counted from 1 as in matrixMarketBytes().
Table stateTable(const StateSpace& space, const Control& control = {});

/// The chain's generator Q, the matrix of its transition rates in the paper's (7), as a Matrix Market file in
/// coordinate form.
QByteArray matrixMarketBytes(const StateSpace& space, const Control& control = {});

} // namespace dynpert::exporting
