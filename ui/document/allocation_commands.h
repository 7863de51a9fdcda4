#pragma once

#include "ui/document/results.h"

namespace dynpert::ui {

/// The ranges that the objectives can reach; nothing while they are unknown or outdated.
std::optional<ObjectiveRanges> currentRanges(const Results& results);

/// Pins the baseline, in one undo step. The first baseline comes with a goal for the change cost.
void pinCurrentAsBaseline(Document& document, const Results& results);

/// Whether the proposal belongs to the project as it is, and applying it would change something.
bool canApplyProposal(const Document& document, const Results& results);

/// Makes the proposal the current allocation and, where there is a baseline, the new baseline, in one undo
/// step. Does nothing unless canApplyProposal().
void applyProposal(Document& document, const Results& results);

/// Does what applyProposal() does, for any allocation of the project as it is. `text` names the undo step.
void applyAllocation(Document& document, const Allocation& allocation, const QString& text);

} // namespace dynpert::ui
