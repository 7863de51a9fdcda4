#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

// Reactive allocation (section 3). Every model here must have a baseline.

/// One way to allocate, and how it fares. With neither an evaluation nor a refusal, it is not yet known.
struct Plan {
    std::optional<Evaluation> evaluation;
    Problems refusal;             ///< why there is no evaluation
    std::optional<Status> status; ///< of the search that found it
    bool overloads = false;       ///< the refusal is of stations that cannot keep up

    static Plan proposed(const Proposal& proposal) { return {proposal.evaluation, {}, proposal.status}; }
};

/// The pinned allocation on the pinned network.
Plan baselinePlan(const Model& model, const EvaluationOptions& options = {}, const Control& control = {});

/// The current allocation on the revised network.
Plan unchangedPlan(const Model& model, const EvaluationOptions& options = {}, const Control& control = {});

/// The best allocation for the revised network, were change free. Its figures still hold its change cost.
Plan freshPlan(const Model& model, const OptimizeOptions& options = {}, const Control& control = {});

/// z for the project's goals other than change; nothing when none of them has a weight.
std::optional<double> attainmentBesidesChange(const Project& project, const Figures& figures);

/// What it takes to get from the baseline's allocation to another.
struct Transfer {
    struct Move {
        enum class Kind { Kept, Inserted, Deleted };
        std::string id;
        std::string label;
        Kind kind = Kind::Kept;
        double before = 0;
        double after = 0;
        double cost = 0;
    };
    std::vector<Move> moves; ///< the project's activities, then the deleted ones
    double freed = 0;        ///< by deleted activities, and by those that get less
    double added = 0;        ///< to inserted activities, and to those that get more
    double cost = 0;         ///< the fifth objective
};

Transfer transferTo(const Model& model, const Allocation& allocation);

/// The best plan that a limit on the change cost allows.
struct ChangeStep {
    Allocation allocation;
    Figures figures;
    double z = 0; ///< for the goals other than change
    Status status = Status::BestFound;
};

/// What each further unit of change buys: plans by rising change cost and falling z, from the least change
/// that is feasible to planning afresh. Each is found with the change goal as a hard limit. In servers mode
/// no step is missed while they lie at least 1/`searches` of that span apart. Throws as optimize() does.
std::vector<ChangeStep> changeSteps(const Model& model, int searches, const OptimizeOptions& options = {},
                                    const Control& control = {});

} // namespace dynpert
