#pragma once

#include "core/optimize/optimizer.h"
#include "core/outlook/outlook.h"
#include "core/simulate/simulation.h"

namespace dynpert::exporting {

/// A result, or why there is none. With neither, it was not asked for.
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
    Finding<Proposal> fresh;      ///< the best plan were change free, where there is a baseline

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

/// The same, with no refusal where neither has an answer.
void findPlansIfAny(Findings& findings, const OptimizeOptions& options, const Control& control = {});

/// Fills in the outlooks. That of a proposal needs findPlans() before.
void findOutlooks(Findings& findings, const ForecastOptions& options, const Control& control = {});

/// findPlans(), and then the rest. The work of a simulation that only checks the chain is bounded, so that of
/// a large project may end short of its precision, and says so.
void findAll(Findings& findings, const OptimizeOptions& options, const Control& control = {});

} // namespace dynpert::exporting
