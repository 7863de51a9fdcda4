#include "core/optimize/optimizer.h"

#include "core/chain/exact.h"
#include "core/model/diagnosis.h"
#include "core/optimize/proof/branch_and_bound.h"
#include "core/optimize/proof/continuous.h"
#include "core/optimize/proof/descent.h"
#include "core/optimize/proof/search_space.h"

#include <algorithm>

namespace dynpert {
namespace {

/// Beyond these, a search on the exact chain makes too few steps to be worth its time.
constexpr std::size_t mostStatesToProve = 400'000;
constexpr std::size_t mostStatesForSlsqp = 60'000;
constexpr std::size_t mostActivitiesToProve = 100;
constexpr double statesPerSecond = 40'000;
constexpr int descentRounds = 60;

Message limitName(Objective objective)
{
    switch (objective) {
    case Objective::Cost:
        return Message::tr("The hard limit on the cost");
    case Objective::Mean:
        return Message::tr("The hard limit on the mean time");
    case Objective::Variance:
        return Message::tr("The hard limit on the variance");
    case Objective::OnTime:
        return Message::tr("The hard limit on the on-time probability");
    case Objective::Change:
        break;
    }
    return Message::tr("The hard limit on the change cost");
}

Refusal missedLimits(const ObjectiveFunction& function, const Figures& closest, bool isProven)
{
    Problems problems;
    for (const bool missedOnly : {true, false}) {
        for (const Objective objective : allObjectives) {
            const std::optional<double>& bound = function.hard[objective];
            if (!bound ||
                (missedOnly && shortfall(objective, closest[objective], *bound) <= hardLimitSlack(*bound)))
                continue;
            const Message cause =
                isProven ? Message::tr("no allocation keeps %1 along with the other constraints. The closest "
                                       "found has %2. "
                                       "Loosen the limit, or give the goal a weight.")
                         : Message::tr(
                               "no allocation was found that keeps %1 along with the other constraints. The "
                               "closest has %2. Loosen the limit, or give the goal a weight.");
            problems.push_back({Severity::NoAnswer,
                                cause.arg(*bound).arg(closest[objective]).at(limitName(objective)),
                                Field::Goal,
                                {},
                                Mend{Message::tr("Give the goal a weight"), [objective](Project& project) {
                                         double least = 1;
                                         for (const std::optional<Goal>& goal : project.goals.values)
                                             least = goal && goal->weight > 0 ? std::min(least, goal->weight)
                                                                              : least;
                                         if (project.goals[objective])
                                             project.goals[objective]->weight = least;
                                     }}});
        }
        // A sampled figure may have missed only by its margin of error.
        if (!problems.empty())
            break;
    }
    return Refusal(std::move(problems));
}

/// What a search found, before its figures are worked out in full.
struct Finding {
    Point best;
    Status status = Status::BestFound;
    std::optional<double> bound;
    bool boundIsSampled = false;
};

class Optimizer {
public:
    Optimizer(const Model& model, const Goals& goals, const OptimizeOptions& options, const Control& control)
        : m_timeLimit(options.timeLimit, control), m_space(model, options.forecasting), m_options(options),
          m_goals(goals), m_function(objectiveFunctionOf(goals)),
          m_memory(options.memory ? options.memory : makeSearchMemory()), m_silent(control.silent())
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
        const Finding finding = m_space.ranges().empty()
                                    ? Finding{pointOf(m_space.levels(), first), Status::Optimal}
                                : m_space.model().project().mode == Mode::Servers ? searchServers(first)
                                                                                  : searchSpeeds(first);
        if (finding.best.score.violation > 0)
            throw missedLimits(m_function, finding.best.figures, finding.status == Status::Optimal);
        return proposalOf(finding, closing);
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

    Finding searchServers(const Candidate& first)
    {
        const Levels& levels = m_space.levels();
        const Links& predecessors = m_space.network().predecessors;
        if (const std::optional<Evaluator> evaluator = chainEvaluator(mostStatesToProve)) {
            Search search(levels, *evaluator, *m_memory, m_timeLimit);
            const Proof proof = branchAndBound(search, predecessors, m_function,
                                               search.assess(first.choice, m_function), showing(levels));
            return {pointOf(levels, proof.best),
                    proof.isFinished && levels.isComplete ? Status::Optimal : Status::BestFound,
                    levels.isComplete ? proof.bound : std::nullopt};
        }
        Finding finding{pointOf(levels, first)};
        Candidate best = first;
        for (const std::size_t effort : {4, 16}) {
            if (m_timeLimit.isOver())
                break;
            Search search(levels, m_space.sampledEvaluator(effort), *m_memory, m_timeLimit);
            best = descend(search, m_function, best.choice, descentRounds, showing(levels));
            finding.best = pointOf(levels, best);
            if (effort == 16 && levels.isComplete && best.score.violation == 0 && !m_timeLimit.isOver())
                finding = {finding.best, Status::BestFound, rootBound(search, predecessors, m_function, best),
                           true};
        }
        return finding;
    }

    Finding searchSpeeds(const Candidate& first)
    {
        Point best = pointOf(m_space.levels(), first);
        const std::optional<Evaluator> evaluator = chainEvaluator(mostStatesForSlsqp);
        if (evaluator && m_space.ranges().size() <= mostActivitiesToProve) {
            const ContinuousProblem problem{m_space.model(), m_space.network(), m_space.ranges(), *evaluator,
                                            m_timeLimit};
            const LocalOptimum found = solveContinuous(problem, m_function, best.amounts,
                                                       [this](const Point& point) { show(point); });
            return {found.best, found.hasConverged ? Status::Converged : Status::BestFound};
        }
        // SLSQP takes time by the cube of the activities, and needs smooth figures. Finer grids do not.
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
            const Levels levels = candidateLevels(m_space.model(), m_space.network(), ranges, best.amounts);
            Search search(levels, evaluator.value_or(m_space.sampledEvaluator(8)), *m_memory, m_timeLimit);
            best = pointOf(levels, descend(search, m_function, levels.nearest(best.amounts),
                                           descentRounds / 3, showing(levels)));
        }
        return {best};
    }

    Proposal proposalOf(const Finding& finding, const ForecastOptions& options) const
    {
        const Model& model = m_space.model();
        Proposal proposal{
            finding.status,
            evaluate(model, allocationOf(model, m_space.network(), finding.best.amounts), options, m_silent)};
        proposal.attainment = attainment(m_goals, proposal.forecast.figures);
        if (finding.status == Status::Optimal)
            proposal.bound = proposal.attainment.z;
        else if (finding.bound)
            proposal.bound = std::min(*finding.bound, proposal.attainment.z);
        proposal.boundIsSampled = finding.boundIsSampled;
        if (!proposal.attainment.keepsHardLimits &&
            (finding.boundIsSampled || proposal.forecast.method == Method::Sampled))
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
        m_options.onImprovement(proposalOf({point}, options));
        m_nextShowing = 0.1 + 1.5 * m_timeLimit.elapsed();
    }

    TimeLimit m_timeLimit;
    SearchSpace m_space;
    const OptimizeOptions& m_options;
    Goals m_goals;
    ObjectiveFunction m_function;
    std::shared_ptr<SearchMemory> m_memory;
    Control m_silent;
    double m_nextShowing = 0.05;
};

} // namespace

Proposal optimize(const Model& model, const OptimizeOptions& options, const Control& control)
{
    const Goals goals = goalsInUse(model.project());
    if (objectiveFunctionOf(goals).soft == Goals()) {
        refuseErrors(feasibilityProblems(model));
        throw Refusal(goals == Goals()
                          ? Message::tr("The project has no goals, so there is nothing to optimise. Add one.")
                          : Message::tr("Every goal is a hard limit, so there is nothing to optimise. Give "
                                        "one a weight above 0."),
                      Severity::Invalid, Field::Goal);
    }
    return Optimizer(model, goals, options, control).run();
}

} // namespace dynpert
