#pragma once

#include "core/optimize/attainment.h"
#include "core/optimize/forecasters.h"

namespace dynpert {

class SearchMemory;

enum class Status {
    Optimal,   ///< proven: no allocation has a smaller z
    Converged, ///< a local optimum of the continuous problem, the best from several starts
    BestFound, ///< the best of the allocations that were tried
};

struct Proposal {
    Status status = Status::BestFound;
    Forecast forecast; ///< holds the allocation
    Attainment attainment;
    std::optional<double> bound; ///< no allocation has a smaller z
    bool boundIsSampled = false; ///< the bound is an estimate, not a proof
    /// On the queues: the tolerance ended the search, and not the time limit.
    bool isSettled = false;
    /// On the queues: the allocations that were compared by simulation.
    std::size_t allocationsTried = 0;
};

/// A proposal with the status BestFound, for `goals` as goalsInUse() gives them.
Proposal proposalOf(Forecast forecast, const Goals& goals);

struct OptimizeOptions {
    ForecastOptions forecasting;
    /// In seconds. When it has passed, the best allocation so far is the answer.
    double timeLimit = 30;
    /// Keeps the chain's evaluations, which the next call reuses if only the goals differ. May be null.
    std::shared_ptr<SearchMemory> memory;
    /// Where the search takes more than a moment, this is called now and then with the best proposal so far,
    /// on the calling thread.
    std::function<void(Proposal)> onImprovement;
    /// The allocation that the caller is showing. On the queues, `onImprovement` gets another only when that
    /// is clearly better.
    Allocation shown;
};

/// The allocation that best attains the project's goals (see attainment.h), on the model that the project has
/// chosen. searchChain() and searchQueues() describe the methods. Throws a Refusal when there is no goal with
/// a weight, or no allocation within the constraints and hard limits, and Cancelled on a stop.
Proposal optimize(const Model& model, const OptimizeOptions& options = {}, const Control& control = {});

/// An empty memory for OptimizeOptions. One search at a time may use it.
std::shared_ptr<SearchMemory> makeSearchMemory();

} // namespace dynpert
