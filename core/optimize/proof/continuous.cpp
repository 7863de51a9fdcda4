#include "core/optimize/proof/continuous.h"

#include "core/optimize/attainment.h"
#include "core/optimize/proof/stationarity.h"
#include "core/support/random.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Draws `amounts` toward the least ones until they fit the budget.
std::vector<double> affordable(const ContinuousProblem& problem, std::vector<double> amounts)
{
    double least = 0;
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        amounts[a] = std::clamp(amounts[a], problem.ranges[a].low, problem.ranges[a].high);
        least += problem.ranges[a].low;
    }
    const double budget = problem.model.project().budget.value_or(unlimited);
    if (const double total = totalOf(amounts); total > budget * (1 + 1e-12) && total > least) {
        for (std::size_t a = 0; a < amounts.size(); ++a)
            amounts[a] =
                std::lerp(problem.ranges[a].low, amounts[a], std::max(0.0, budget - least) / (total - least));
    }
    return amounts;
}

Point pointAt(const ContinuousProblem& problem, const ObjectiveFunction& function,
              const std::vector<double>& amounts)
{
    const Figures figures = gradientsAt(problem, amounts, function.uses(Objective::OnTime)).figures;
    return {amounts, figures, function.score(figures)};
}

/// One run of SLSQP on (24). Its variables are the x, then z, then with a change goal a d ≥ |x − x_a| for
/// each activity, which makes that goal smooth. All are scaled to be near 1.
class SlsqpRun {
public:
    SlsqpRun(const ContinuousProblem& problem, const ObjectiveFunction& function,
             const std::vector<double>& start)
        : m_problem(problem), m_function(function), m_size(start.size()),
          m_best(pointAt(problem, function, start))
    {
        const Model& model = problem.model;
        for (std::size_t a = 0; a < m_size; ++a) {
            const Range range = problem.ranges[a];
            m_scales.push_back(
                std::max(1e-9, std::min(range.high - range.low, std::max(1.0, std::abs(start[a])))));
        }
        if (function.uses(Objective::Change))
            m_pinned = problem.network.pick(model.baselineAllocation());
        // z is measured by how much the steepest goal that nearly binds changes over one unit of each x.
        const Gradients gradients = gradientsAt(problem, start, function.uses(Objective::OnTime));
        for (const Objective objective : allObjectives) {
            double square = 0;
            for (std::size_t a = 0; a < m_size && function.uses(objective); ++a)
                square += std::pow(m_scales[a] * (objective == Objective::Change
                                                      ? changeCost(a)
                                                      : gradients.byAmount[objective][a]),
                                   2);
            m_spans[objective] =
                std::max({std::sqrt(square), 1e-4 * std::abs(m_best.figures[objective]), 1e-100});
            if (const std::optional<Goal>& goal = function.soft[objective];
                goal && shortfall(objective, m_best.figures[objective], goal->target) / goal->weight >=
                            m_best.score.z)
                m_zScale = m_spans[objective] / goal->weight;
        }
        m_zOrigin = m_best.score.z;
    }

    /// `pull` adds that much of each objective, in units of its span, to what is minimised.
    LocalOptimum solve(int mostProbes, const Figures& pull = {})
    {
        m_pull = pull;
        std::vector<double> at;
        std::vector<double> lower;
        std::vector<double> upper;
        for (std::size_t a = 0; a < m_size; ++a) {
            at.push_back(m_best.amounts[a] / m_scales[a]);
            lower.push_back(m_problem.ranges[a].low / m_scales[a]);
            upper.push_back(m_problem.ranges[a].high / m_scales[a]);
        }
        at.push_back(0);
        for (std::size_t a = 0; a < m_pinned.size(); ++a)
            at.push_back(std::abs(m_best.amounts[a] - m_pinned[a]) / m_scales[a]);
        lower.resize(at.size(), -unlimited);
        upper.resize(at.size(), unlimited);

        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(
            nlopt_create(NLOPT_LD_SLSQP, at.size()), nlopt_destroy);
        m_solver = solver.get();
        evaluateConstraints(at.data(), at.size());
        const std::vector<double> tolerances(m_values.size() - 1, 1e-10);
        nlopt_set_lower_bounds(m_solver, lower.data());
        nlopt_set_upper_bounds(m_solver, upper.data());
        nlopt_set_min_objective(m_solver, objectiveCallback, this);
        nlopt_add_inequality_mconstraint(m_solver, tolerances.size(), constraintCallback, this,
                                         tolerances.data());
        nlopt_set_ftol_abs(m_solver, 1e-11);
        nlopt_set_xtol_abs1(m_solver, 1e-9);
        nlopt_set_maxeval(m_solver, mostProbes);
        double value = 0;
        const nlopt_result result = nlopt_optimize(m_solver, at.data(), &value);
        if (m_failure)
            std::rethrow_exception(m_failure);
        // NLopt says "roundoff" at an optimum that it cannot improve, but also where a subproblem is
        // singular.
        if (result == NLOPT_ROUNDOFF_LIMITED)
            return {m_best, isStationary(m_problem, m_function, m_best)};
        return {m_best,
                result == NLOPT_SUCCESS || result == NLOPT_FTOL_REACHED || result == NLOPT_XTOL_REACHED};
    }

    /// Where the run ended, which need not have the best z.
    const std::vector<double>& last() const { return m_last; }

private:
    double changeCost(std::size_t a) const
    {
        return m_problem.model.project().activities[m_problem.network.activities[a]].changeCost;
    }

    /// Starts a row with `value`, and returns its gradient to be filled in.
    double* addRow(double value)
    {
        m_values.push_back(value);
        m_jacobian.resize(m_jacobian.size() + m_at.size());
        return &m_jacobian[m_jacobian.size() - m_at.size()];
    }

    /// Row 0 is what is minimised, and the others must be at most 0.
    void evaluateConstraints(const double* variables, std::size_t count)
    {
        if (std::ranges::equal(m_at, std::span(variables, count)))
            return;
        m_at.assign(variables, variables + count);
        m_last.resize(m_size);
        for (std::size_t a = 0; a < m_size; ++a)
            m_last[a] = std::clamp(m_at[a] * m_scales[a], m_problem.ranges[a].low, m_problem.ranges[a].high);
        Gradients gradients = gradientsAt(m_problem, m_last, m_function.uses(Objective::OnTime));
        const double budget = m_problem.model.project().budget.value_or(unlimited);
        const Score score = m_function.score(gradients.figures);
        if (totalOf(m_last) <= budget * (1 + 1e-12) &&
            std::tie(score.violation, score.z) < std::tie(m_best.score.violation, m_best.score.z))
            m_best = {m_last, gradients.figures, score};

        m_values.clear();
        m_jacobian.clear();
        addRow(m_at[m_size])[m_size] = 1;
        gradients.figures[Objective::Change] = 0;
        for (std::size_t a = 0; a < m_pinned.size(); ++a) {
            const std::size_t d = m_size + 1 + a;
            gradients.figures[Objective::Change] += changeCost(a) * m_at[d] * m_scales[a];
            for (const double side : {-1, 1}) {
                double* row = addRow(side * (m_at[a] - m_pinned[a] / m_scales[a]) - m_at[d]);
                row[a] = side;
                row[d] = -1;
            }
        }
        if (budget < unlimited)
            std::ranges::transform(m_scales, addRow((totalOf(m_last) - budget) / totalOf(m_scales)),
                                   [sum = totalOf(m_scales)](double scale) { return scale / sum; });
        for (const Objective objective : allObjectives) {
            if (m_function.uses(objective))
                addGoalRows(objective, gradients);
        }
    }

    void addGoalRows(Objective objective, const Gradients& gradients)
    {
        const double figure = gradients.figures[objective];
        const double span = m_spans[objective];
        const auto addSlopes = [&](double* row, double factor) {
            for (std::size_t a = 0; a < m_size; ++a) {
                if (objective == Objective::Change)
                    row[m_size + 1 + a] += factor * changeCost(a) * m_scales[a] / span;
                else
                    row[a] +=
                        factor * senseOf(objective) * gradients.byAmount[objective][a] * m_scales[a] / span;
            }
        };
        m_values.front() += m_pull[objective] * senseOf(objective) * figure / span;
        addSlopes(m_jacobian.data(), m_pull[objective]);
        if (const std::optional<Goal>& goal = m_function.soft[objective]) {
            const double z = m_zOrigin + m_at[m_size] * m_zScale;
            double* row = addRow((shortfall(objective, figure, goal->target) - goal->weight * z) / span);
            addSlopes(row, 1);
            row[m_size] = -goal->weight * m_zScale / span;
        }
        if (const std::optional<double>& bound = m_function.hard[objective])
            addSlopes(addRow(shortfall(objective, figure, *bound) / span), 1);
    }

    /// NLopt is written in C, so no exception may pass through it.
    void evaluateSafely(const double* variables, std::size_t count) noexcept
    {
        try {
            if (m_failure || m_problem.timeLimit.isOver() ||
                !std::all_of(variables, variables + count, [](double v) { return std::isfinite(v); }))
                nlopt_force_stop(m_solver);
            else
                evaluateConstraints(variables, count);
        } catch (...) {
            m_failure = std::current_exception();
            nlopt_force_stop(m_solver);
        }
    }

    static double objectiveCallback(unsigned count, const double* variables, double* gradient, void* self)
    {
        SlsqpRun& run = *static_cast<SlsqpRun*>(self);
        run.evaluateSafely(variables, count);
        if (gradient)
            std::copy_n(run.m_jacobian.begin(), count, gradient);
        return run.m_values.front();
    }

    static void constraintCallback(unsigned rows, double* values, unsigned count, const double* variables,
                                   double* jacobian, void* self)
    {
        SlsqpRun& run = *static_cast<SlsqpRun*>(self);
        run.evaluateSafely(variables, count);
        std::copy_n(run.m_values.begin() + 1, rows, values);
        if (jacobian)
            std::copy(run.m_jacobian.begin() + count, run.m_jacobian.end(), jacobian);
    }

    const ContinuousProblem& m_problem;
    const ObjectiveFunction& m_function;
    std::size_t m_size;
    Point m_best;
    std::vector<double> m_scales;
    std::vector<double> m_pinned; ///< empty without a change goal
    Figures m_spans;
    Figures m_pull;
    double m_zOrigin = 0;
    double m_zScale = 1;
    nlopt_opt m_solver = nullptr;
    std::exception_ptr m_failure;
    std::vector<double> m_at; ///< the variables that the next three belong to
    std::vector<double> m_last;
    std::vector<double> m_values;
    std::vector<double> m_jacobian;
};

/// The current allocation, and points drawn around `first`.
std::vector<std::vector<double>> startsFrom(const ContinuousProblem& problem,
                                            const std::vector<double>& first)
{
    std::vector starts{first, affordable(problem, problem.network.pick(problem.model.currentAllocation()))};
    for (std::uint64_t start = 0; start < 2; ++start) {
        const RandomStream random(1, start);
        std::vector<double> amounts;
        for (const Range range : problem.ranges) {
            const double high = std::min(range.high, 1 + 3 * first[amounts.size()]);
            amounts.push_back(std::lerp(range.low, high, 0.1 + 0.9 * random.uniform(amounts.size())));
        }
        starts.push_back(affordable(problem, amounts));
    }
    return starts;
}

/// The solver leaves an x that should not move a hair's breadth from its baseline or its bound.
std::vector<double> tidied(const ContinuousProblem& problem, std::vector<double> amounts)
{
    const Allocation& pinned = problem.model.baselineAllocation();
    for (std::size_t a = 0; a < amounts.size(); ++a) {
        const Range range = problem.ranges[a];
        for (const double mark :
             {range.low, range.high, pinned.empty() ? range.low : pinned[problem.network.activities[a]]})
            amounts[a] = std::abs(amounts[a] - mark) < 1e-8 * (1 + mark) ? mark : amounts[a];
    }
    return affordable(problem, std::move(amounts));
}

/// Where the binding goals leave a freedom, a slight pull on all of them uses it.
Point undominated(const ContinuousProblem& problem, const ObjectiveFunction& function, Point best)
{
    const auto adopt = [&](const std::vector<double>& amounts) {
        Point point = pointAt(problem, function, tidied(problem, amounts));
        if (point.score.violation == 0 && point.score.z <= best.score.z + 1e3 * best.score.rounding)
            best = std::move(point);
    };
    Figures pull;
    pull.values.fill(1e-3);
    SlsqpRun run(problem, function, best.amounts);
    run.solve(60, pull);
    adopt(best.amounts);
    adopt(run.last());
    return best;
}

} // namespace

LocalOptimum solveContinuous(const ContinuousProblem& problem, const ObjectiveFunction& function,
                             const std::vector<double>& first,
                             const std::function<void(const Point&)>& onBetter)
{
    const int mostProbes = 100 + 10 * static_cast<int>(first.size());
    LocalOptimum result;
    for (const std::vector<double>& start : startsFrom(problem, first)) {
        const LocalOptimum found = SlsqpRun(problem, function, start).solve(mostProbes);
        if (found.best.score.beats(result.best.score)) {
            result = found;
            onBetter(result.best);
        }
        if (problem.timeLimit.isOver())
            return result;
    }
    // SLSQP also stops where its model of the curvature has gone wrong. A fresh start from there tells.
    for (int restart = 0; restart < 4; ++restart) {
        const LocalOptimum found = SlsqpRun(problem, function, result.best.amounts).solve(mostProbes);
        const bool stayed = found.best.score.z > result.best.score.z - 1e4 * result.best.score.rounding;
        result = {found.best, stayed && (found.hasConverged || result.hasConverged)};
        if (stayed)
            break;
    }
    if (result.best.score.violation == 0 && !problem.timeLimit.isOver())
        result.best = undominated(problem, function, result.best);
    return result;
}

} // namespace dynpert
