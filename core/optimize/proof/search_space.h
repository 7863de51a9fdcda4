#pragma once

#include "core/optimize/proof/search.h"

namespace dynpert {

/// Up to here the chain is about as quick as a sample.
constexpr std::size_t quickStates = 600;

/// A project made ready for searching: what may be chosen, and the ways to tell how good it is.
class SearchSpace {
public:
    /// Throws a Refusal when no allocation is allowed.
    SearchSpace(const Model& model, ForecastOptions options);

    const Model& model() const { return m_model; }
    const WorkNetwork& network() const { return m_network; }
    const std::vector<Range>& ranges() const { return m_ranges; }
    const Levels& levels() const { return m_levels; }
    /// With a cache, even where none was given.
    const ForecastOptions& options() const { return m_options; }
    ChainShape shape() const;

    /// On the whole chain, if it has at most `mostStates` states and sampling was not asked for. Euler's
    /// scheme, when asked for, is used whatever the size.
    std::optional<Evaluator> chainEvaluator(std::size_t mostStates, const Control& control) const;
    /// Its random numbers are not those of an evaluation, so a winner's figures are free of its luck.
    /// `effort` multiplies their count.
    Evaluator sampledEvaluator(std::size_t effort) const;
    /// The chain's up to `quickStates`, and else a sampled one.
    Evaluator quickEvaluator(const Control& control) const;

    /// The best of the least, the current and the pinned allocation, as far as they are allowed.
    Choice start(Search& search, const ObjectiveFunction& function) const;

private:
    const Model& m_model;
    ForecastOptions m_options;
    WorkNetwork m_network;
    std::vector<Range> m_ranges;
    Levels m_levels;
};

} // namespace dynpert
