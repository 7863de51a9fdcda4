#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

// Reactive allocation (section 3). Every project and model here must have a baseline.

/// The pinned allocation on the pinned network. Throws as evaluate() does.
Forecast baselinePlan(const Project& project, const ForecastOptions& options = {},
                      const Control& control = {});

/// The best allocation for the revised network, were change free. Its figures still hold its change cost.
/// Throws as optimize() does.
Proposal freshPlan(const Project& project, const OptimizeOptions& options = {}, const Control& control = {});

/// Whether evaluate() gave `refusal` because a station, the cap or the rule cannot keep up.
bool overloadsStation(const Problems& refusal);

/// The project's goals other than change, with weights that sum to 1.
Goals goalsBesidesChange(const Project& project);

/// z for the project's goals other than change; nothing when none of them has a weight.
std::optional<Estimate> attainmentBesidesChange(const Project& project, const Forecast& forecast);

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
        /// For a team, the servers that its work keeps busy, in the baseline and now.
        std::optional<std::pair<double, double>> busy;
    };
    /// So much goes from one holder to another. An end with no label is outside the shop.
    struct Flow {
        std::string from;
        std::string to;
        double amount = 0;
    };

    std::vector<Move> moves; ///< the holders that have or had a resource, then the deleted ones
    /// Who goes where. Units are taken to be alike, and the largest gift meets the largest need, so that few
    /// groups have to part.
    std::vector<Flow> flows;
    double freed = 0; ///< by deleted holders, and by those that get less
    double added = 0; ///< to inserted holders, and to those that get more
    double cost = 0;  ///< the fifth objective
};

Transfer transferTo(const Model& model, const Allocation& allocation);

/// The best plan that a limit on the change cost allows.
struct ChangeStep {
    Allocation allocation;
    Figures figures;
    Figures errors; ///< 95% half-widths
    Estimate z;     ///< for the goals other than change
    Status status = Status::BestFound;
    Method method = Method::Exact;
    std::optional<double> gain; ///< the fall in z for each unit of change beyond the step before
};

/// What each further unit of change buys: plans by rising change cost and falling z, from the least change
/// that is feasible to planning afresh. Each is found with the change goal as a hard limit. In servers mode
/// no step is missed while they lie at least 1/`searches` of that span apart. Throws as optimize() does.
/// `onMore` gets those found so far, while the searches go on.
std::vector<ChangeStep> changeSteps(const Project& project, int searches, const OptimizeOptions& options = {},
                                    const Control& control = {},
                                    const std::function<void(std::vector<ChangeStep>)>& onMore = {});

} // namespace dynpert
