#pragma once

#include "core/analysis/distribution.h"
#include "core/model/control.h"
#include "core/model/model.h"
#include "core/queueing/sojourn.h"

#include <cstdint>
#include <memory>

namespace dynpert {

class ChainCache;

enum class Method {
    Exact,    ///< the chain, solved to within Evaluation::cdfError
    Sampled,  ///< the same model, by Monte Carlo
    Discrete, ///< the paper's Euler scheme
};

/// The paper's model (18): R steps over a horizon.
struct EulerScheme {
    /// Table 7 counts its grid from 1; the printed equation counts from 0.
    enum class Indexing { Table, Equation };
    int steps = 500;
    double horizon = 5;
    Indexing indexing = Indexing::Table;
    bool operator==(const EulerScheme&) const = default;
};

struct EvaluationOptions {
    /// Exact or Sampled. Without one, exact where that is affordable.
    std::optional<Method> method;
    /// When set, it is the method.
    std::optional<EulerScheme> euler;
    std::uint64_t seed = 1;
    /// Keeps state spaces from one call to the next. May be null.
    std::shared_ptr<ChainCache> cache;
    /// Asks for an answer in milliseconds: where the exact one takes longer, a small sample.
    bool isRough = false;
};

/// The completion time of a project under one allocation, with sojourn times taken as independent.
struct Evaluation {
    Method method = Method::Exact;
    Allocation allocation;
    std::vector<Station> stations;
    std::vector<Sojourn> sojourns;
    std::vector<double> costs; ///< of each activity
    Figures figures;
    Distribution distribution;

    /// Exact: a bound on the error of every probability. Sampled: the half-width of a 95% band round the CDF.
    double cdfError = 0;
    double meanError = 0;   ///< sampled: a 95% half-width
    double onTimeError = 0; ///< sampled: a 95% half-width
    std::size_t samples = 0;
    std::size_t states = 0; ///< in the chains that were solved, which decomposition makes fewer
    Problems warnings;      ///< about the method: an ignored cv, probability cut off at a horizon
};

/// Throws a Refusal when a station is overloaded or the method cannot be used, and Cancelled on a stop.
/// Where the exact answer takes more than a moment and `onPreview` is set, it first gets a sampled one.
Evaluation evaluate(const Model& model, const Allocation& allocation, const EvaluationOptions& options = {},
                    const Control& control = {}, const std::function<void(Evaluation)>& onPreview = {});

/// An empty cache for EvaluationOptions. Threads may share it.
std::shared_ptr<ChainCache> makeChainCache();

} // namespace dynpert
