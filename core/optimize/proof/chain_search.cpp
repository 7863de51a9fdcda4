#include "core/optimize/proof/chain_search.h"

#include "core/chain/chain_forecaster.h"
#include "core/chain/exact.h"
#include "core/model/chain_limits.h"
#include "core/optimize/hard_limits.h"
#include "core/optimize/proof/branch_and_bound.h"
#include "core/optimize/proof/continuous.h"
#include "core/optimize/proof/descent.h"
#include "core/optimize/proof/search_space.h"
#include "core/optimize/trial_search.h"

#include <algorithm>

namespace dynpert {
namespace {

/// Beyond these sizes, a search on the whole chain makes too few steps to be worth its time.
constexpr std::size_t mostStatesToProve = 400'000;
constexpr std::size_t mostStatesForSlsqp = 60'000;
constexpr std::size_t mostActivitiesOnWholeChain = 100;
/// The time limit cannot cut an evaluation short, so one must take only a small part of it.
constexpr double mostStatesPerSecondOfLimit = 40'000;

constexpr int descentRounds = 60;
constexpr int descentRoundsOnFinerGrid = 20;
/// Sample sizes, as multiples of the first descent's.
constexpr std::size_t middlingSample = 4;
constexpr std::size_t sampleForFinerGrids = 8;
constexpr std::size_t largeSample = 16;
/// How far each finer grid reaches to either side of the best x, as a share of its range.
constexpr std::array finerGridWidths{0.25, 0.06, 0.015};

/// Sampling the chain is cheap, so its TrialSearch is held to this share of the tolerance of the queues.
constexpr double chainToleranceShare = 0.5;
/// A TrialSearch is all but free beside a proof where decomposition leaves it this share of the states.
constexpr double cheapShareOfStates = 0.05;

/// Each preview takes a rough forecast, so previews become ever rarer. The wait for the next one is a fixed
/// part and a share of the time so far.
constexpr double firstPreviewSeconds = 0.05;
constexpr double previewPauseSeconds = 0.1;
constexpr double previewTimeGrowth = 1.5;

/// Even where the user asks for exact figures, a search's trials are exact only where that is cheap.
ForecastOptions optionsForTrials(ForecastOptions options)
{
    if (options.method == Method::Exact)
        options.method.reset();
    return options;
}

std::vector<SearchStage> stagesOnChain(Forecaster& forecaster, bool isRough)
{
    constexpr double probeSeconds = 0.5;
    constexpr int mostProbeEffort = 4;
    if (forecaster.trialMethod() == Method::Exact)
        return {{.lastEffort = 1, .challengers = 16, .firstWidth = 0.1, .leastWidth = 0.003}};
    const int effort = std::clamp(forecaster.effortForEffects(probeSeconds), 1, mostProbeEffort);
    const SearchStage bySmallSamples{.probeEffort = std::min(effort, 2),
                                     .lastEffort = 3,
                                     .challengers = 8,
                                     .firstWidth = 0.1,
                                     .leastWidth = 0.05};
    if (isRough)
        return {bySmallSamples};
    const SearchStage byLargeSamples{
        .probeEffort = effort, .firstEffort = 2, .challengers = 16, .firstWidth = 0.04, .leastWidth = 0.02};
    return {bySmallSamples, byLargeSamples};
}

ScoredAmounts scoredAmountsOf(const Levels& levels, const ScoredChoice& scored)
{
    return {levels.amountsOf(scored.choice), scored.figures, scored.score};
}

/// The part of `range` that reaches the share `width` of it to either side of `x`. A range without a `max`
/// is huge, so it counts only to about twice as far from its low end as x is.
Range narrowedAround(double x, Range range, double width)
{
    const double radius = width * std::min(range.high - range.low, 2 * (1 + x - range.low));
    return {std::max(range.low, x - radius), std::min(range.high, x + radius)};
}

/// What a search on exact figures found, before its forecast is worked out in full.
struct ExactSearchResult {
    ScoredAmounts best;
    Status status = Status::BestFound;
    std::optional<double> bound;
};

class ChainSearch {
public:
    ChainSearch(const Model& model, const Goals& goals, const OptimizeOptions& options,
                const Control& control)
        : m_timeLimit(options.timeLimit, control), m_space(model, options.forecasting), m_options(options),
          m_goals(goals), m_function(objectiveFunctionOf(goals)),
          m_memory(options.memory ? options.memory : makeSearchMemory()), m_silent(control.silent()),
          m_trialForecaster(model, optionsForTrials(m_space.options()))
    {
    }

    Proposal run()
    {
        const Levels& levels = m_space.levels();
        ChoiceEvaluator quick(levels, m_space.quickEvaluator(m_silent), *m_memory, m_timeLimit);
        const bool isFirstSampled = quick.lawEvaluator().isSampled();
        const ScoredChoice first = descend(quick, m_function, m_space.bestStart(quick, m_function),
                                           descentRounds, previewerFor(levels));
        // The rest may take long, and a slider should not wait for it.
        if (isFirstSampled)
            preview(scoredAmountsOf(levels, first));

        const ForecastOptions finalOptions = planFinalForecast();
        if (m_space.ranges().empty())
            return conclude({scoredAmountsOf(levels, first), Status::Optimal}, finalOptions);
        if (m_space.model().project().mode == Mode::Servers) {
            if (const std::optional<LawEvaluator> whole = wholeChainEvaluator(mostStatesToProve))
                return conclude(prove(*whole, first.choice, isFirstSampled), finalOptions);
            return concludeByTrials(descendOnLargerSamples(first), finalOptions);
        }
        // SLSQP needs smooth figures, and its time grows with the cube of the activities.
        const std::optional<LawEvaluator> whole = wholeChainEvaluator(mostStatesForSlsqp);
        if (whole && m_space.ranges().size() <= mostActivitiesOnWholeChain)
            return conclude(converge(*whole, first.choice), finalOptions);
        return concludeByTrials(descendOnFinerGrids(first, whole), finalOptions);
    }

private:
    Allocation allocationWith(const std::vector<double>& amounts) const
    {
        return allocationOf(m_space.model(), m_space.network().activities, amounts);
    }

    /// The options for the winner's forecast. It sets time aside to solve that exactly, or has it sampled
    /// where that would take more than half the time limit.
    ForecastOptions planFinalForecast()
    {
        constexpr double secondsPerState = 2e-6;
        constexpr double alwaysAffordableSeconds = 0.1;
        ForecastOptions options = m_space.options();
        if (options.method || options.euler)
            return options;
        const std::optional<ChainDecomposition> decomposition = decomposeChain(
            m_space.shape(), mostStatesByDefault(m_space.ranges().size()), *options.cache, m_silent);
        const double seconds =
            decomposition ? secondsPerState * static_cast<double>(decomposition->states) : 0;
        if (seconds > std::max(alwaysAffordableSeconds, m_options.timeLimit / 2))
            options.method = Method::Sampled;
        else
            m_timeLimit.reserve(seconds);
        return options;
    }

    /// Nothing where the chain is too large. One that is quick to solve never is.
    std::optional<LawEvaluator> wholeChainEvaluator(std::size_t mostStates) const
    {
        std::size_t affordableStates = 0;
        if (m_space.ranges().size() <= mostActivitiesOnWholeChain)
            affordableStates = static_cast<std::size_t>(
                std::min(static_cast<double>(mostStates), mostStatesPerSecondOfLimit * m_options.timeLimit));
        return m_space.chainEvaluator(std::max(mostStatesForQuickChain, affordableStates), m_silent);
    }

    TrialSearch trialSearchFrom(const std::vector<double>& amounts)
    {
        const auto onBest = [this](const Contender& best) {
            previewIfDue({m_space.network().pick(best.allocation), best.trial.figures,
                          m_function.score(best.trial.figures)});
        };
        TrialSearch search(m_trialForecaster, m_function, Tolerance().times(chainToleranceShare),
                           m_timeLimit);
        search.run({allocationWith(amounts)}, stagesOnChain(m_trialForecaster, m_space.options().isRough),
                   onBest);
        return search;
    }

    /// Whether a TrialSearch should improve the incumbent before a proof. It should where the proof is slow,
    /// as under a hard limit on the on-time probability, or where decomposition makes its trials cheap.
    bool isWarmStartWorthwhile(const LawEvaluator& evaluator)
    {
        const auto* exact = std::get_if<ByExactChain>(&evaluator.technique);
        if (!exact)
            return false;
        const std::optional<std::size_t> statesPerTrial = m_trialForecaster.statesPerTrial();
        const bool areTrialsCheap =
            statesPerTrial && *statesPerTrial < cheapShareOfStates * exact->chain->size();
        return m_function.hardLimits[Objective::OnTime] || areTrialsCheap;
    }

    ExactSearchResult prove(const LawEvaluator& evaluator, LevelChoice start, bool isStartSampled)
    {
        const Levels& levels = m_space.levels();
        if (isStartSampled && isWarmStartWorthwhile(evaluator))
            start = m_space.nearestChoice(trialSearchFrom(levels.amountsOf(start)).best().allocation);
        ChoiceEvaluator choices(levels, evaluator, *m_memory, m_timeLimit);
        const Proof proof = branchAndBound(choices, m_space.network().predecessors, m_function,
                                           choices.score(start, m_function), previewerFor(levels));
        ExactSearchResult result{scoredAmountsOf(levels, proof.best)};
        if (levels.isComplete) {
            result.status = proof.isFinished ? Status::Optimal : Status::BestFound;
            result.bound = proof.bound;
        }
        return result;
    }

    ExactSearchResult converge(const LawEvaluator& evaluator, const LevelChoice& start)
    {
        const ContinuousProblem problem{m_space.model(), m_space.network(), m_space.ranges(), evaluator,
                                        m_timeLimit};
        const LocalOptimum found =
            solveContinuous(problem, m_function, m_space.levels().amountsOf(start),
                            [this](const ScoredAmounts& better) { previewIfDue(better); });
        return {found.best, found.hasConverged ? Status::Converged : Status::BestFound};
    }

    std::vector<double> descendOnLargerSamples(const ScoredChoice& first)
    {
        const Levels& levels = m_space.levels();
        LevelChoice best = first.choice;
        for (const std::size_t sample : {middlingSample, largeSample}) {
            if (m_timeLimit.isOver())
                break;
            ChoiceEvaluator choices(levels, m_space.sampledEvaluator(sample), *m_memory, m_timeLimit);
            best = descend(choices, m_function, best, descentRounds, previewerFor(levels)).choice;
        }
        return levels.amountsOf(best);
    }

    /// On a sample where there is no evaluator of the `wholeChain`.
    std::vector<double> descendOnFinerGrids(const ScoredChoice& first,
                                            const std::optional<LawEvaluator>& wholeChain)
    {
        const LawEvaluator evaluator = wholeChain.value_or(m_space.sampledEvaluator(sampleForFinerGrids));
        std::vector<double> best = m_space.levels().amountsOf(first.choice);
        for (const double width : finerGridWidths) {
            if (m_timeLimit.isOver())
                break;
            std::vector<Range> ranges = m_space.ranges();
            for (std::size_t a = 0; a < ranges.size(); ++a)
                ranges[a] = narrowedAround(best[a], ranges[a], width);
            const Levels levels =
                candidateLevels(m_space.model(), m_space.network().activities, ranges, best);
            ChoiceEvaluator choices(levels, evaluator, *m_memory, m_timeLimit);
            const ScoredChoice found = descend(choices, m_function, levels.nearest(best),
                                               descentRoundsOnFinerGrid, previewerFor(levels));
            best = levels.amountsOf(found.choice);
        }
        return best;
    }

    /// Ends a search on a large chain with a TrialSearch from `start`, and with a sampled bound on z.
    Proposal concludeByTrials(const std::vector<double>& start, const ForecastOptions& finalOptions)
    {
        TrialSearch search = trialSearchFrom(start);
        ChainForecaster validator(m_space.model(), finalOptions);
        Proposal proposal = proposalOf(search.validate(validator), m_goals);
        if (m_space.levels().isComplete && !m_timeLimit.isOver()) {
            ChoiceEvaluator sampled(m_space.levels(), m_space.sampledEvaluator(largeSample), *m_memory,
                                    m_timeLimit);
            const ScoredChoice best =
                sampled.score(m_space.nearestChoice(proposal.forecast.allocation), m_function);
            if (const std::optional<double> bound =
                    rootBound(sampled, m_space.network().predecessors, m_function, best))
                proposal.bound = std::min(*bound, proposal.attainment.z);
            proposal.boundIsSampled = true;
        }
        return proposal;
    }

    Proposal proposalAt(const std::vector<double>& amounts, const ForecastOptions& options) const
    {
        return proposalOf(evaluate(m_space.model(), allocationWith(amounts), options, m_silent), m_goals);
    }

    /// Ends a search on exact figures with the winner's forecast, or refuses where it breaks a hard limit.
    Proposal conclude(const ExactSearchResult& result, const ForecastOptions& finalOptions) const
    {
        const bool isProven = result.status == Status::Optimal;
        if (!result.best.score.keepsLimits())
            throw missedLimits(m_function, result.best.figures, {},
                               isProven ? SearchEnding::WithProof : SearchEnding::WithoutProof);
        Proposal proposal = proposalAt(result.best.amounts, finalOptions);
        proposal.status = result.status;
        if (isProven)
            proposal.bound = proposal.attainment.z;
        else if (result.bound)
            proposal.bound = std::min(*result.bound, proposal.attainment.z);
        if (!proposal.attainment.keepsHardLimits && proposal.forecast.isEstimated())
            proposal.forecast.warnings.push_back(
                {Severity::Warning,
                 Message::tr(
                     "The search kept the hard limits, but these figures miss one by the error of sampling."),
                 Field::Goal});
        return proposal;
    }

    OnBetterChoice previewerFor(const Levels& levels)
    {
        return [this, &levels](const ScoredChoice& better) { previewIfDue(scoredAmountsOf(levels, better)); };
    }

    void previewIfDue(const ScoredAmounts& best)
    {
        if (m_timeLimit.elapsed() >= m_nextPreviewTime)
            preview(best);
    }

    void preview(const ScoredAmounts& best)
    {
        if (!m_options.onImprovement || !best.score.keepsLimits())
            return;
        ForecastOptions options = m_space.options();
        options.isRough = true;
        m_options.onImprovement(proposalAt(best.amounts, options));
        m_nextPreviewTime = previewPauseSeconds + previewTimeGrowth * m_timeLimit.elapsed();
    }

    TimeLimit m_timeLimit;
    SearchSpace m_space;
    const OptimizeOptions& m_options;
    Goals m_goals;
    ObjectiveFunction m_function;
    std::shared_ptr<SearchMemory> m_memory;
    Control m_silent;
    ChainForecaster m_trialForecaster;
    double m_nextPreviewTime = firstPreviewSeconds; ///< in seconds from the start
};

} // namespace

Proposal searchChain(const Model& model, const Goals& goals, const OptimizeOptions& options,
                     const Control& control)
{
    try {
        return ChainSearch(model, goals, options, control).run();
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        // The refusal of teams is about the goals too, but it already names the queues.
        const bool missesLimit = problems.front().field == Field::Goal && model.project().teams.empty();
        if (!missesLimit || !outgrowsChain(model.project()))
            throw;
        problems.insert(problems.begin() + 1,
                        {Severity::NoAnswer,
                         Message::tr("That is so on the chain, which leaves out some entries, such as each "
                                     "cv. The real queues may keep the limit."),
                         Field::Goal,
                         {},
                         switchToQueuesMend()});
        throw Refusal(std::move(problems));
    }
}

} // namespace dynpert
