#pragma once

#include "core/optimize/optimizer.h"

namespace dynpert {

// Reactive allocation (section 3 of the paper): after the network has changed, the cost of moving resource
// away from a pinned baseline is one more objective. Every project and model here must have a baseline.

/// The pinned allocation on the pinned network. Throws as evaluate() does.
Forecast evaluateBaseline(const Project& project, const ForecastOptions& options = {},
                          const Control& control = {});

/// The best allocation for the revised network without the goal for the change cost. Its figures still
/// include its change cost. Throws as optimize() does.
Proposal optimizeAfresh(const Project& project, const OptimizeOptions& options = {},
                        const Control& control = {});

/// Whether evaluate() gave `refusal` because a station, the cap or the rule cannot keep up.
bool isOverloadRefusal(const Problems& refusal);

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
    /// Resource that goes from one holder to another, which are given by their labels. An empty label stands
    /// for the world outside the shop.
    struct Flow {
        std::string from;
        std::string to;
        double amount = 0;
    };

    std::vector<Move> moves; ///< the holders that have or had a resource, then the deleted ones
    /// Who goes where. Units are taken to be alike, and the largest surplus meets the largest need, so that
    /// few groups have to part.
    std::vector<Flow> flows;
    double freed = 0; ///< the resource that deleted holders and shrinking ones give up
    double added = 0; ///< the resource that inserted holders and growing ones receive
    double cost = 0;  ///< the change cost
};

Transfer transferTo(const Model& model, const Allocation& allocation);

/// The best allocation that a limit on the change cost allows.
struct ChangeStep {
    Allocation allocation;
    Figures figures;
    Figures errors; ///< 95% half-widths
    Estimate z;     ///< for the goals other than change
    Status status = Status::BestFound;
    Method method = Method::Exact;
    std::optional<double> gain; ///< the fall in z for each unit of change beyond the step before
};

/// What each further unit of change buys: the Pareto front of the change cost and z, from the least change
/// that is feasible to planning afresh. It is found by the ε-constraint method: the change goal becomes a
/// hard limit, which is lowered in up to `searches` even steps. A limit that the last answer already keeps is
/// moved to just below that answer. In servers mode no step is missed as long as the steps lie at least
/// 1/`searches` of the span apart. `onMore` gets the steps found so far, while the searches go on. Throws as
/// optimize() does.
std::vector<ChangeStep> changeSteps(const Project& project, int searches, const OptimizeOptions& options = {},
                                    const Control& control = {},
                                    const std::function<void(std::vector<ChangeStep>)>& onMore = {});

} // namespace dynpert
