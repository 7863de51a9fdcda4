#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

// What the cap and the rule do, which cost nothing to change. Each is simulated on the real queues, at the
// current allocation and on the same projects, whichever model the project has chosen.

struct PolicyOutcome {
    std::optional<double> cap;
    Rule rule = Rule::FirstCome;
    Problems refusal; ///< why it does not keep up; it then has no figures
    Trial trial;
    /// From the project's own cap and rule, with the errors of the change. None where that does not keep up.
    std::optional<Trial> change;
};

struct PolicyComparison {
    std::vector<PolicyOutcome> outcomes;
    std::uint64_t projects = 0;     ///< measured for each
    std::optional<double> leastCap; ///< of compareCaps(): the least that is seen to keep up

    /// The best for `objective` of those that beat the project's own beyond the error of the change and the
    /// Tolerance; null if none does.
    const PolicyOutcome* clearlyBetter(Objective objective) const;
};

using OnPolicies = std::function<void(PolicyComparison)>;

/// Each of allRules, under the project's cap. `onPreview` gets those so far. Throws a Refusal when a station
/// is overloaded, and Cancelled on a stop.
PolicyComparison compareRules(const Model& model, std::uint64_t seed = 1, const Control& control = {},
                              const OnPolicies& onPreview = {});

/// Ascending caps from the least that keeps up to one that hardly ever binds, the project's own among them,
/// and last no cap. All are under the project's rule. Otherwise as compareRules().
PolicyComparison compareCaps(const Model& model, std::uint64_t seed = 1, const Control& control = {},
                             const OnPolicies& onPreview = {});

} // namespace dynpert
