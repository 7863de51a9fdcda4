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

/// Beyond these, a search on the exact chain makes too few steps to be worth its time.
constexpr std::size_t mostStatesToProve = 400'000;
constexpr std::size_t mostStatesForSlsqp = 60'000;
constexpr std::size_t mostActivitiesToProve = 100;
constexpr double statesPerSecond = 40'000;
constexpr int descentRounds = 60;
/// Multiples of the first descent's sample.
constexpr std::size_t middlingSample = 4;
constexpr std::size_t largeSample = 16;
/// Sampling the chain is cheap, so its search is held to this share of the tolerance of the queues.
constexpr double shareOfTolerance = 0.5;
/// A search by trials is all but free beside a proof where decomposition leaves this share of the states.
constexpr double fewOfTheStates = 0.05;

/// For the trials of a search, which are exact only where that is cheap.
ForecastOptions forTrials(ForecastOptions options)
{
    if (options.method == Method::Exact)
        options.method.reset();
    return options;
}

std::vector<SearchStage> stagesOnChain(Forecaster& forecaster, bool isRough)
{
    constexpr double secondsPerRound = 0.5;
    constexpr int mostProbeEffort = 4;
    if (forecaster.trialMethod() == Method::Exact)
        return {{.lastEffort = 1, .challengers = 16, .widest = 0.1, .narrowest = 0.003}};
    const int effort = std::clamp(forecaster.effortForEffects(secondsPerRound), 1, mostProbeEffort);
    std::vector<SearchStage> stages{{.probeEffort = std::min(effort, 2),
                                     .lastEffort = 3,
                                     .challengers = 8,
                                     .widest = 0.1,
                                     .narrowest = 0.05}};
    if (!isRough)
        stages.push_back(
            {.probeEffort = effort, .firstEffort = 2, .challengers = 16, .widest = 0.04, .narrowest = 0.02});
    return stages;
}

/// What a search found, before its figures are worked out in full.
struct Finding {
    Point best;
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
          m_forecaster(model, forTrials(m_space.options()))
    {
    }

    Proposal run()
    {
        Search quick(m_space.levels(), m_space.quickEvaluator(m_silent), *m_memory, m_timeLimit);
        const Candidate first = descend(quick, m_function, m_space.start(quick, m_function), descentRounds,
                                        showing(m_space.levels()));
        // The rest may take long, and a slider should not wait for it.
        if (quick.evaluator().isSampled())
            show(pointOf(m_space.levels(), first), true);

        const ForecastOptions closing = closingOptions();
        const bool countsServers = m_space.model().project().mode == Mode::Servers;
        if (m_space.ranges().empty())
            return conclude({pointOf(m_space.levels(), first), Status::Optimal}, closing);
        const std::optional<Evaluator> exact =
            chainEvaluator(countsServers ? mostStatesToProve : mostStatesForSlsqp);
        if (exact && countsServers)
            return conclude(prove(*exact, first.choice, quick.evaluator().isSampled()), closing);
        // SLSQP takes time by the cube of the activities, and needs smooth figures.
        if (exact && m_space.ranges().size() <= mostActivitiesToProve)
            return conclude(converge(*exact, first), closing);
        return searchByTrials(countsServers ? descendOnSamples(first) : descendOnGrids(first, exact),
                              closing);
    }

private:
    static Point pointOf(const Levels& levels, const Candidate& candidate)
    {
        return {amountsOf(levels, candidate.choice), candidate.figures, candidate.score};
    }

    /// Sets time aside for the winner's exact figures, or has them sampled where the limit leaves none.
    ForecastOptions closingOptions()
    {
        constexpr double secondsPerState = 2e-6;
        ForecastOptions options = m_space.options();
        if (options.method || options.euler)
            return options;
        const std::optional<ChainDecomposition> decomposition = decomposeChain(
            m_space.shape(), mostStatesUnasked(m_space.ranges().size()), *options.cache, m_silent);
        const double seconds =
            decomposition ? secondsPerState * static_cast<double>(decomposition->states) : 0;
        if (seconds > std::max(0.1, m_options.timeLimit / 2))
            options.method = Method::Sampled;
        else
            m_timeLimit.reserve(seconds);
        return options;
    }

    std::optional<Evaluator> chainEvaluator(std::size_t mostStates) const
    {
        // One probe cannot be cut short by the time limit, so it must be a small part of it.
        const double affordable =
            std::min(static_cast<double>(mostStates), statesPerSecond * m_options.timeLimit);
        const bool isSmall = m_space.ranges().size() <= mostActivitiesToProve;
        return m_space.chainEvaluator(
            std::max(quickStates, isSmall ? static_cast<std::size_t>(affordable) : 0), m_silent);
    }

    TrialSearch improved(const std::vector<double>& amounts)
    {
        TrialSearch search(m_forecaster, m_function, Tolerance().times(shareOfTolerance), m_timeLimit);
        search.run({allocationOf(m_space.model(), m_space.network().activities, amounts)},
                   stagesOnChain(m_forecaster, m_space.options().isRough), [this](const Contender& best) {
                       show({m_space.network().pick(best.allocation), best.trial.figures,
                             m_function.score(best.trial.figures)});
                   });
        return search;
    }

    /// Whether a proof may take so long that a better start than a sampled descent's is worth its time.
    bool needsGoodStart(const Evaluator& exact)
    {
        const auto* whole = std::get_if<ExactEvaluation>(&exact.way);
        const std::optional<std::size_t> states = whole ? m_forecaster.statesPerTrial() : std::nullopt;
        return whole && (m_function.hard[Objective::OnTime] ||
                         (states && *states < fewOfTheStates * whole->chain->size()));
    }

    Finding prove(const Evaluator& exact, Choice start, bool isSampled)
    {
        const Levels& levels = m_space.levels();
        if (isSampled && needsGoodStart(exact))
            start =
                levels.nearest(m_space.network().pick(improved(amountsOf(levels, start)).best().allocation));
        Search search(levels, exact, *m_memory, m_timeLimit);
        const Proof proof = branchAndBound(search, m_space.network().predecessors, m_function,
                                           search.assess(start, m_function), showing(levels));
        return {pointOf(levels, proof.best),
                proof.isFinished && levels.isComplete ? Status::Optimal : Status::BestFound,
                levels.isComplete ? proof.bound : std::nullopt};
    }

    Finding converge(const Evaluator& exact, const Candidate& first)
    {
        const ContinuousProblem problem{m_space.model(), m_space.network(), m_space.ranges(), exact,
                                        m_timeLimit};
        const LocalOptimum found =
            solveContinuous(problem, m_function, amountsOf(m_space.levels(), first.choice),
                            [this](const Point& point) { show(point); });
        return {found.best, found.hasConverged ? Status::Converged : Status::BestFound};
    }

    Point descendOnSamples(Candidate best)
    {
        const Levels& levels = m_space.levels();
        for (const std::size_t effort : {middlingSample, largeSample}) {
            if (m_timeLimit.isOver())
                break;
            Search search(levels, m_space.sampledEvaluator(effort), *m_memory, m_timeLimit);
            best = descend(search, m_function, best.choice, descentRounds, showing(levels));
        }
        return pointOf(levels, best);
    }

    Point descendOnGrids(const Candidate& first, const std::optional<Evaluator>& evaluator)
    {
        Point best = pointOf(m_space.levels(), first);
        for (const double width : {0.25, 0.06, 0.015}) {
            if (m_timeLimit.isOver())
                break;
            std::vector<Range> ranges = m_space.ranges();
            for (std::size_t a = 0; a < ranges.size(); ++a) {
                const double x = best.amounts[a];
                const double half =
                    width * std::min(ranges[a].high - ranges[a].low, 2 * (1 + x - ranges[a].low));
                ranges[a] = {std::max(ranges[a].low, x - half), std::min(ranges[a].high, x + half)};
            }
            const Levels levels =
                candidateLevels(m_space.model(), m_space.network().activities, ranges, best.amounts);
            Search search(levels, evaluator.value_or(m_space.sampledEvaluator(8)), *m_memory, m_timeLimit);
            best = pointOf(levels, descend(search, m_function, levels.nearest(best.amounts),
                                           descentRounds / 3, showing(levels)));
        }
        return best;
    }

    Proposal searchByTrials(const Point& start, const ForecastOptions& closing)
    {
        TrialSearch search = improved(start.amounts);
        ChainForecaster judge(m_space.model(), closing);
        Proposal proposal = proposalOf(search.confirm(judge, {}), m_goals);
        if (const Levels& levels = m_space.levels(); levels.isComplete && !m_timeLimit.isOver()) {
            Search sampled(levels, m_space.sampledEvaluator(largeSample), *m_memory, m_timeLimit);
            const Candidate best = sampled.assess(
                levels.nearest(m_space.network().pick(proposal.forecast.allocation)), m_function);
            if (const std::optional<double> bound =
                    rootBound(sampled, m_space.network().predecessors, m_function, best))
                proposal.bound = std::min(*bound, proposal.attainment.z);
            proposal.boundIsSampled = true;
        }
        return proposal;
    }

    Proposal proposalAt(const Point& point, const ForecastOptions& options) const
    {
        const Model& model = m_space.model();
        return proposalOf(evaluate(model, allocationOf(model, m_space.network().activities, point.amounts),
                                   options, m_silent),
                          m_goals);
    }

    /// For a search on exact figures.
    Proposal conclude(const Finding& finding, const ForecastOptions& options) const
    {
        if (finding.best.score.violation > 0)
            throw missedLimits(m_function, finding.best.figures, {},
                               finding.status == Status::Optimal ? Exhaustion::Proven : Exhaustion::Searched);
        Proposal proposal = proposalAt(finding.best, options);
        proposal.status = finding.status;
        if (finding.status == Status::Optimal)
            proposal.bound = proposal.attainment.z;
        else if (finding.bound)
            proposal.bound = std::min(*finding.bound, proposal.attainment.z);
        if (!proposal.attainment.keepsHardLimits && proposal.forecast.isEstimated())
            proposal.forecast.warnings.push_back(
                {Severity::Warning,
                 Message::tr(
                     "The search kept the hard limits, but these figures miss one by the error of sampling."),
                 Field::Goal});
        return proposal;
    }

    OnCandidate showing(const Levels& levels)
    {
        return [this, &levels](const Candidate& candidate) { show(pointOf(levels, candidate)); };
    }

    /// Showing takes a rough evaluation, so it is done ever more rarely.
    void show(const Point& point, bool atOnce = false)
    {
        if (!m_options.onImprovement || point.score.violation > 0 ||
            (!atOnce && m_timeLimit.elapsed() < m_nextShowing))
            return;
        ForecastOptions options = m_space.options();
        options.isRough = true;
        m_options.onImprovement(proposalAt(point, options));
        m_nextShowing = 0.1 + 1.5 * m_timeLimit.elapsed();
    }

    TimeLimit m_timeLimit;
    SearchSpace m_space;
    const OptimizeOptions& m_options;
    Goals m_goals;
    ObjectiveFunction m_function;
    std::shared_ptr<SearchMemory> m_memory;
    Control m_silent;
    ChainForecaster m_forecaster;
    double m_nextShowing = 0.05;
};

} // namespace

Proposal searchChain(const Model& model, const Goals& goals, const OptimizeOptions& options,
                     const Control& control)
{
    try {
        return ChainSearch(model, goals, options, control).run();
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        if (!outgrowsChain(model.project()) || !model.project().teams.empty() ||
            problems.front().field != Field::Goal)
            throw;
        problems.insert(problems.begin() + 1,
                        {Severity::NoAnswer,
                         Message::tr("That is so on the chain, which leaves out some entries, such as each "
                                     "cv. The real queues may keep the limit."),
                         Field::Goal,
                         {},
                         Mend{Message::tr("Plan on the real queues"),
                              [](Project& project) { project.timeModel = TimeModel::Queues; }}});
        throw Refusal(std::move(problems));
    }
}

} // namespace dynpert
