#pragma once

#include "core/optimize/attainment.h"
#include "core/optimize/forecasters.h"

namespace dynpert {

class SearchMemory;

enum class Status {
    Optimal,   ///< proven: no allocation has a smaller z
    Converged, ///< a local optimum of the continuous problem, the best from several starts
    BestFound,
};

struct Proposal {
    Status status = Status::BestFound;
    Forecast forecast; ///< holds the allocation
    Attainment attainment;
    std::optional<double> bound; ///< no allocation has a smaller z
    bool boundIsSampled = false; ///< the bound is an estimate, not a proof
    /// On the queues: the tolerance ended the search, and not the time limit.
    bool isSettled = false;
    std::size_t allocationsTried = 0; ///< on the queues
};

/// A forecast as the best found for `goals`, which are normalised.
Proposal proposalOf(Forecast forecast, const Goals& goals);

struct OptimizeOptions {
    ForecastOptions forecasting;
    /// In seconds. When it has passed, the best allocation so far is the answer.
    double timeLimit = 30;
    /// Keeps what was evaluated for the next call, should only the goals differ. May be null.
    std::shared_ptr<SearchMemory> memory;
    /// Where the search takes more than a moment, gets the best so far, now and then, on the calling thread.
    std::function<void(Proposal)> onImprovement;
    /// The allocation that the caller shows now. It stays the best so far until one is clearly better.
    Allocation shown;
};

/// Goal attainment (24) for the project's goals, on the model that it has chosen. Throws a Refusal when there
/// is no goal with a weight, or no allocation within the constraints and hard limits, and Cancelled on a
/// stop.
Proposal optimize(const Model& model, const OptimizeOptions& options = {}, const Control& control = {});

/// An empty memory for OptimizeOptions. One search at a time may use it.
std::shared_ptr<SearchMemory> makeSearchMemory();

} // namespace dynpert
