#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

// A policy is a cap on the projects in process and a dispatching rule, neither of which costs anything to
// change. Policies are compared by simulating the real queues with common random numbers, at the current
// allocation, whichever model the project has chosen.

struct PolicyOutcome {
    std::optional<double> cap;
    Rule rule = Rule::FirstCome;
    Problems refusal; ///< why it does not keep up; it then has no figures
    Trial trial;
    /// The difference from the project's own policy, with its errors. There is none where either policy does
    /// not keep up.
    std::optional<Trial> change;
};

struct PolicyComparison {
    std::vector<PolicyOutcome> outcomes;
    std::uint64_t projects = 0;     ///< measured for each policy
    std::optional<double> leastCap; ///< from compareCaps(): the least cap that is seen to keep up

    /// The best policy for `objective` among those that beat the project's own by more than both the error of
    /// the difference and the Tolerance. It is null if none does.
    const PolicyOutcome* clearlyBetter(Objective objective) const;
};

using OnPolicyPreview = std::function<void(PolicyComparison)>;

/// Each of allRules, under the project's cap. `onPreview` gets the outcomes so far. Throws a Refusal when a
/// station is overloaded, and Cancelled on a stop.
PolicyComparison compareRules(const Model& model, std::uint64_t seed = 1, const Control& control = {},
                              const OnPolicyPreview& onPreview = {});

/// Ascending caps from the least that keeps up to one that hardly ever binds, the project's own among them,
/// and last no cap. All are under the project's rule. Otherwise as compareRules().
PolicyComparison compareCaps(const Model& model, std::uint64_t seed = 1, const Control& control = {},
                             const OnPolicyPreview& onPreview = {});

} // namespace dynpert
