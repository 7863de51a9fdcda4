#pragma once

#include "core/optimize/optimizer.h"
#include "core/outlook/outlook.h"
#include "core/simulate/simulation.h"

namespace dynpert::exporting {

/// A result, or the problems that prevented it. Both are empty where the result was not asked for.
template <typename Result>
struct Finding {
    std::shared_ptr<const Result> result;
    Problems refusal;
};

/// What an export tells of a project.
struct Findings {
    Project project;
    Finding<Forecast> current;
    Finding<Proposal> proposal;   ///< where the project has goals
    Finding<Forecast> otherModel; ///< recommended(), by the model that the project has not chosen
    Finding<Forecast> pinned;     ///< the baseline's plan, where there is one
    Finding<Proposal> fresh;      ///< the best plan if change cost nothing; needs a baseline

    Finding<Outlook> outlook;         ///< of the current allocation, where projects are under way
    Finding<Outlook> proposedOutlook; ///< likewise, where the proposal is another allocation

    /// Null where there is no proposal.
    std::shared_ptr<const Forecast> proposed() const;
    /// The proposal, or else the current allocation.
    const Forecast& recommended() const;
};

/// Fills in the current allocation's figures and the proposal, unless they are there. Throws a Refusal when
/// the project is invalid, or neither has an answer.
void findPlans(Findings& findings, const OptimizeOptions& options, const Control& control = {});

/// As findPlans(), but does not throw where neither has an answer.
void findPlansIfAny(Findings& findings, const OptimizeOptions& options, const Control& control = {});

/// Fills in the outlooks. The proposal gets one only if findPlans() was called before.
void findOutlooks(Findings& findings, const ForecastOptions& options, const Control& control = {});

/// Fills in all that a report tells. A simulation that only checks the chain gets a limited effort, so for a
/// large project it may end short of its precision, with a warning.
void findAll(Findings& findings, const OptimizeOptions& options, const Control& control = {});

} // namespace dynpert::exporting
