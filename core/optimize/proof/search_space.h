#pragma once

#include "core/optimize/proof/choice_evaluator.h"

namespace dynpert {

/// Up to so many states, solving the chain is about as quick as sampling it.
constexpr std::size_t mostStatesForQuickChain = 600;

/// The mend for a refusal that holds on the chain alone.
Mend switchToQueuesMend();

/// A project made ready for the chain's searches: what may be chosen, and the ways to evaluate it. The
/// holders are the activities of its WorkNetwork.
class SearchSpace {
public:
    /// Refers to `model`. Throws a Refusal when no allocation is feasible, or the project has teams.
    SearchSpace(const Model& model, ForecastOptions options);

    const Model& model() const { return m_model; }
    const WorkNetwork& network() const { return m_network; }
    const std::vector<Range>& ranges() const { return m_ranges; }
    const Levels& levels() const { return m_levels; }
    /// With a cache, even where none was given.
    const ForecastOptions& options() const { return m_options; }
    ChainShape shape() const;
    LevelChoice nearestChoice(const Allocation& allocation) const;

    /// Evaluates on the whole, undecomposed chain, if it has at most `mostStates` states and sampling was not
    /// asked for. Euler's scheme, when asked for, is used whatever the size.
    std::optional<LawEvaluator> chainEvaluator(std::size_t mostStates, const Control& control) const;
    /// Evaluates on a sample of `sizeFactor` times the basic size. A forecast uses other random numbers, so a
    /// winner's figures have no selection bias.
    LawEvaluator sampledEvaluator(std::size_t sizeFactor) const;
    /// Evaluates on the chain where that is quick, and otherwise on the basic sample.
    LawEvaluator quickEvaluator(const Control& control) const;

    /// The best of three choices: the lowest levels, and the levels nearest to the current allocation and to
    /// the baseline.
    LevelChoice bestStart(ChoiceEvaluator& choices, const ObjectiveFunction& function) const;

private:
    const Model& m_model;
    ForecastOptions m_options;
    WorkNetwork m_network;
    std::vector<Range> m_ranges;
    Levels m_levels;
};

} // namespace dynpert
