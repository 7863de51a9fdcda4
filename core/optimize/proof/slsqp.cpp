#include "core/optimize/proof/slsqp.h"

#include "core/optimize/numerical_tolerances.h"
#include "core/optimize/proof/stationarity.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <span>

namespace dynpert {
namespace {

// NLopt's stopping rules, all on the scaled problem. They are tight because a hard limit must be kept to
// exactFigureAccuracy, and near an optimum SLSQP converges so fast that this costs few steps.
constexpr double slsqpConstraintTolerance = 1e-10;
constexpr double slsqpObjectiveTolerance = 1e-11;
constexpr double slsqpVariableTolerance = 1e-9;

/// The scale of an x whose range is a single point.
constexpr double leastAmountScale = 1e-9;
/// An objective that is flat at the start is scaled by this share of its value.
constexpr double leastScaleShareOfValue = 1e-4;

/// The variables are each x, then z, and then each d. The rows are the objective, and then the constraints,
/// which must be at most 0.
class SlsqpRun {
public:
    SlsqpRun(const ContinuousProblem& problem, const ObjectiveFunction& function,
             const std::vector<double>& start, double augmentation)
        : m_problem(problem), m_function(function), m_size(start.size()), m_augmentation(augmentation),
          m_best(problem.score(start, function)), m_zAtStart(m_best.score.z)
    {
        if (function.uses(Objective::Change))
            m_baseline = problem.network.pick(problem.model.baselineAllocation());
        for (std::size_t a = 0; a < m_size; ++a) {
            const double width = problem.ranges[a].high - problem.ranges[a].low;
            const double size = std::max(1.0, std::abs(start[a]));
            m_amountScales.push_back(std::max(leastAmountScale, std::min(width, size)));
        }
        scaleObjectives();
    }

    SlsqpResult solve(int mostEvaluations)
    {
        std::vector<double> variables;
        std::vector<double> lower;
        std::vector<double> upper;
        for (std::size_t a = 0; a < m_size; ++a) {
            variables.push_back(m_best.amounts[a] / m_amountScales[a]);
            lower.push_back(m_problem.ranges[a].low / m_amountScales[a]);
            upper.push_back(m_problem.ranges[a].high / m_amountScales[a]);
        }
        // z is counted from its value at the start.
        variables.push_back(0);
        for (std::size_t a = 0; a < m_baseline.size(); ++a)
            variables.push_back(std::abs(m_best.amounts[a] - m_baseline[a]) / m_amountScales[a]);
        lower.resize(variables.size(), -unlimited);
        upper.resize(variables.size(), unlimited);

        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(
            nlopt_create(NLOPT_LD_SLSQP, variables.size()), nlopt_destroy);
        m_solver = solver.get();
        evaluateRows(variables);
        const std::vector<double> tolerances(m_rowValues.size() - 1, slsqpConstraintTolerance);
        nlopt_set_lower_bounds(m_solver, lower.data());
        nlopt_set_upper_bounds(m_solver, upper.data());
        nlopt_set_min_objective(m_solver, objectiveCallback, this);
        nlopt_add_inequality_mconstraint(m_solver, tolerances.size(), constraintCallback, this,
                                         tolerances.data());
        nlopt_set_ftol_abs(m_solver, slsqpObjectiveTolerance);
        nlopt_set_xtol_abs1(m_solver, slsqpVariableTolerance);
        nlopt_set_maxeval(m_solver, mostEvaluations);
        double value = 0;
        const nlopt_result result = nlopt_optimize(m_solver, variables.data(), &value);
        if (m_failure)
            std::rethrow_exception(m_failure);
        return {.best = m_best, .hasConverged = hasConverged(result), .lastAmounts = m_amounts};
    }

private:
    std::size_t indexOfZ() const { return m_size; }
    std::size_t indexOfDistance(std::size_t a) const { return m_size + 1 + a; }

    double unitChangeCost(std::size_t a) const
    {
        return m_problem.model.project().activities[m_problem.network.activities[a]].changeCost;
    }

    /// An objective's scale is the length of its gradient by the scaled x, at the start. The scale of z
    /// follows from the goal that binds there.
    void scaleObjectives()
    {
        const Gradients gradients = m_problem.gradientsAt(m_best.amounts, m_function.uses(Objective::OnTime));
        for (const Objective objective : allObjectives) {
            if (!m_function.uses(objective))
                continue;
            double squaredLength = 0;
            for (std::size_t a = 0; a < m_size; ++a) {
                const double slope =
                    objective == Objective::Change ? unitChangeCost(a) : gradients.byAmount[objective][a];
                squaredLength += std::pow(m_amountScales[a] * slope, 2);
            }
            const double figure = m_best.figures[objective];
            m_objectiveScales[objective] =
                std::max({std::sqrt(squaredLength), leastScaleShareOfValue * std::abs(figure), leastScale});
            const std::optional<Goal>& goal = m_function.weightedGoals[objective];
            if (goal && shortfall(objective, figure, goal->target) / goal->weight >= m_zAtStart)
                m_zScale = m_objectiveScales[objective] / goal->weight;
        }
    }

    bool hasConverged(nlopt_result result) const
    {
        if (result == NLOPT_ROUNDOFF_LIMITED)
            return isStationary(m_problem, m_function, m_best);
        return result == NLOPT_SUCCESS || result == NLOPT_FTOL_REACHED || result == NLOPT_XTOL_REACHED;
    }

    /// Adds a row with `value`, and returns its gradient to be filled in before the next row is added.
    std::span<double> addRow(double value)
    {
        m_rowValues.push_back(value);
        m_jacobian.resize(m_jacobian.size() + m_variables.size());
        return std::span(m_jacobian).last(m_variables.size());
    }

    /// Works out all rows and their gradients. NLopt asks for the objective and the constraints in turn, and
    /// one evaluation serves both.
    void evaluateRows(std::span<const double> variables)
    {
        if (std::ranges::equal(m_variables, variables))
            return;
        m_variables.assign(variables.begin(), variables.end());
        m_amounts.resize(m_size);
        for (std::size_t a = 0; a < m_size; ++a)
            m_amounts[a] = std::clamp(m_variables[a] * m_amountScales[a], m_problem.ranges[a].low,
                                      m_problem.ranges[a].high);
        Gradients gradients = m_problem.gradientsAt(m_amounts, m_function.uses(Objective::OnTime));
        keepIfBest(gradients.figures);

        m_rowValues.clear();
        m_jacobian.clear();
        const std::span<double> objectiveGradient = addRow(m_variables[indexOfZ()]);
        objectiveGradient[indexOfZ()] = 1;
        addDistanceRows();
        addBudgetRow();
        gradients.figures[Objective::Change] = smoothChangeCost();
        for (const Objective objective : allObjectives) {
            if (m_function.uses(objective))
                addRowsOf(objective, gradients);
        }
    }

    /// Even a gain that is too small for Score::beats() counts, since the last steps are that small.
    void keepIfBest(const Figures& figures)
    {
        const Score score = m_function.score(figures);
        if (m_problem.isAffordable(m_amounts) &&
            std::tie(score.violation, score.z) < std::tie(m_best.score.violation, m_best.score.z))
            m_best = {m_amounts, figures, score};
    }

    double smoothChangeCost() const
    {
        double cost = 0;
        for (std::size_t a = 0; a < m_baseline.size(); ++a)
            cost += unitChangeCost(a) * m_variables[indexOfDistance(a)] * m_amountScales[a];
        return cost;
    }

    /// d ≥ |x − baseline x|, as two linear constraints.
    void addDistanceRows()
    {
        for (std::size_t a = 0; a < m_baseline.size(); ++a) {
            const double difference = m_variables[a] - m_baseline[a] / m_amountScales[a];
            for (const double sign : {-1, 1}) {
                const std::span<double> gradient =
                    addRow(sign * difference - m_variables[indexOfDistance(a)]);
                gradient[a] = sign;
                gradient[indexOfDistance(a)] = -1;
            }
        }
    }

    void addBudgetRow()
    {
        if (m_problem.budget() == unlimited)
            return;
        const double scale = totalOf(m_amountScales);
        const std::span<double> gradient = addRow((totalOf(m_amounts) - m_problem.budget()) / scale);
        for (std::size_t a = 0; a < m_size; ++a)
            gradient[a] = m_amountScales[a] / scale;
    }

    /// The objective's part in the augmentation, and the rows of its weighted goal and its hard limit.
    void addRowsOf(Objective objective, const Gradients& gradients)
    {
        const double figure = gradients.figures[objective];
        const double scale = m_objectiveScales[objective];
        const auto addSlopes = [&](std::span<double> gradient, double factor) {
            for (std::size_t a = 0; a < m_size; ++a) {
                if (objective == Objective::Change)
                    gradient[indexOfDistance(a)] += factor * unitChangeCost(a) * m_amountScales[a] / scale;
                else
                    gradient[a] += factor * senseOf(objective) * gradients.byAmount[objective][a] *
                                   m_amountScales[a] / scale;
            }
        };
        m_rowValues.front() += m_augmentation * senseOf(objective) * figure / scale;
        addSlopes(std::span(m_jacobian).first(m_variables.size()), m_augmentation);
        if (const std::optional<Goal>& goal = m_function.weightedGoals[objective]) {
            const double z = m_zAtStart + m_variables[indexOfZ()] * m_zScale;
            const std::span<double> gradient =
                addRow((shortfall(objective, figure, goal->target) - goal->weight * z) / scale);
            addSlopes(gradient, 1);
            gradient[indexOfZ()] = -goal->weight * m_zScale / scale;
        }
        if (const std::optional<double>& limit = m_function.hardLimits[objective])
            addSlopes(addRow(shortfall(objective, figure, *limit) / scale), 1);
    }

    /// NLopt is written in C, so no exception may pass through it. solve() throws it again.
    void evaluateOrStop(std::span<const double> variables) noexcept
    {
        try {
            const bool areFinite = std::ranges::all_of(variables, [](double v) { return std::isfinite(v); });
            if (m_failure || m_problem.timeLimit.isOver() || !areFinite)
                nlopt_force_stop(m_solver);
            else
                evaluateRows(variables);
        } catch (...) {
            m_failure = std::current_exception();
            nlopt_force_stop(m_solver);
        }
    }

    static double objectiveCallback(unsigned count, const double* variables, double* gradient, void* self)
    {
        SlsqpRun& run = *static_cast<SlsqpRun*>(self);
        run.evaluateOrStop({variables, count});
        if (gradient)
            std::copy_n(run.m_jacobian.begin(), count, gradient);
        return run.m_rowValues.front();
    }

    static void constraintCallback(unsigned rows, double* values, unsigned count, const double* variables,
                                   double* jacobian, void* self)
    {
        SlsqpRun& run = *static_cast<SlsqpRun*>(self);
        run.evaluateOrStop({variables, count});
        std::copy_n(run.m_rowValues.begin() + 1, rows, values);
        if (jacobian)
            std::copy(run.m_jacobian.begin() + count, run.m_jacobian.end(), jacobian);
    }

    const ContinuousProblem& m_problem;
    const ObjectiveFunction& m_function;
    std::size_t m_size; ///< the count of activities
    double m_augmentation;
    ScoredAmounts m_best;
    std::vector<double> m_baseline; ///< empty where the change cost is not in use

    double m_zAtStart;
    double m_zScale = 1;
    std::vector<double> m_amountScales;
    Figures m_objectiveScales;

    nlopt_opt m_solver = nullptr;
    std::exception_ptr m_failure;

    // The point that was evaluated last.
    std::vector<double> m_variables;
    std::vector<double> m_amounts;
    std::vector<double> m_rowValues;
    std::vector<double> m_jacobian; ///< row after row
};

} // namespace

SlsqpResult runSlsqp(const ContinuousProblem& problem, const ObjectiveFunction& function,
                     const std::vector<double>& start, int mostEvaluations, double augmentation)
{
    return SlsqpRun(problem, function, start, augmentation).solve(mostEvaluations);
}

} // namespace dynpert
