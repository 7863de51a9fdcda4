#include "core/insight/capacity.h"

#include "core/model/diagnosis.h"
#include "core/optimize/levels.h"
#include "core/optimize/optimizer.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace dynpert {
namespace {

/// The stretches into which the curve is divided.
constexpr int curveSteps = 24;

/// Round values of x, named by whole numbers.
struct Grid {
    /// Three significant digits at `size`.
    static Grid fitting(double size) { return {2 - magnitudeOf(size)}; }

    int decimals = 0;

    double scaled(double x) const { return x * std::pow(10.0, decimals); }
    // Dividing by a whole power of ten gives the double that the decimal would be read as.
    double at(std::int64_t tick) const
    {
        const auto count = static_cast<double>(tick);
        return decimals > 0 ? count / std::pow(10.0, decimals) : count * std::pow(10.0, -decimals);
    }
};

class Sweeper {
public:
    using Solve = std::function<Forecast(double x, Sweep& sweep)>;

    Sweeper(Grid grid, double target, Solve solve, const Control& control,
            const std::function<void(Sweep)>& onPreview)
        : m_grid(grid), m_solve(std::move(solve)), m_control(control),
          m_onPreview(onPreview), m_sweep{.target = target}
    {
    }

    /// The on-time probability falls from the tick `best` to the tick `worst`. The answer comes before the
    /// curve.
    Sweep run(std::int64_t best, std::int64_t worst)
    {
        m_sweep.range = {m_grid.at(std::min(best, worst)), m_grid.at(std::max(best, worst))};
        m_expected = curveSteps + 1 + std::log2(std::abs(best - worst) + 1);
        if (keepsTarget(best)) {
            std::int64_t keeps = keepsTarget(worst) ? worst : best;
            for (std::int64_t misses = worst; std::abs(keeps - misses) > 1;) {
                const std::int64_t middle = std::midpoint(keeps, misses);
                (keepsTarget(middle) ? keeps : misses) = middle;
            }
            m_sweep.answer = *pointAt(keeps);
        }
        m_sweep.isAnswered = true;
        for (int step = 0; step <= curveSteps; ++step)
            pointAt(best + (worst - best) * step / curveSteps);
        return m_sweep;
    }

private:
    bool keepsTarget(std::int64_t tick)
    {
        const Sweep::Point* point = pointAt(tick);
        return point && point->figures[Objective::OnTime] >= m_sweep.target;
    }

    /// Null where the cap or the rule cannot keep up.
    const Sweep::Point* pointAt(std::int64_t tick)
    {
        if (m_unstable.contains(tick))
            return nullptr;
        const double x = m_grid.at(tick);
        std::vector<Sweep::Point>& points = m_sweep.points;
        const auto place = std::ranges::lower_bound(points, x, {}, &Sweep::Point::x);
        if (place != points.end() && place->x == x)
            return &*place;
        m_control.report(std::min(1.0, static_cast<double>(points.size()) / m_expected));
        if (m_onPreview && !points.empty())
            m_onPreview(m_sweep);
        Forecast solved;
        try {
            solved = m_solve(x, m_sweep);
        } catch (const Refusal& refusal) {
            // At the best end, nothing keeps up, and the refusal says why.
            if (points.empty() || gravest(refusal.problems()) != Severity::NoAnswer)
                throw;
            m_unstable.insert(tick);
            return nullptr;
        }
        if (solved.method != Method::Exact)
            m_sweep.method = solved.method;
        return &*points.insert(place, {x, solved.allocation, solved.figures, solved.errors});
    }

    Grid m_grid;
    Solve m_solve;
    const Control& m_control;
    const std::function<void(Sweep)>& m_onPreview;
    Sweep m_sweep;
    std::set<std::int64_t> m_unstable;
    double m_expected = 1; ///< points
};

ForecastOptions forSweeping(ForecastOptions options, const Project& project)
{
    options.euler.reset();
    options.isRough = !options.method || project.timeModel == TimeModel::Queues;
    return options;
}

} // namespace

Sweep sweepArrivalRate(const Model& model, const SweepOptions& options, const Control& control,
                       const std::function<void(Sweep)>& onPreview)
{
    const Allocation& allocation = model.currentAllocation();
    double highestLoad = 0;
    for (const Station& station : model.stations(allocation))
        highestLoad = std::max(highestLoad, station.load());
    if (highestLoad == 0)
        throw Refusal(Message::tr("No station has a queue, so the arrival rate changes nothing."),
                      Severity::NoAnswer);
    const double saturation = model.project().arrivalRate / highestLoad;

    Project project = model.project();
    adopt(project, allocation);
    const auto solve = [&](double rate, Sweep&) {
        project.arrivalRate = rate;
        return evaluate(Model(project), allocation, forSweeping(options.forecasting, project),
                        control.silent());
    };
    const Grid grid = Grid::fitting(saturation * (1 - 1e-9));
    const auto highest = static_cast<std::int64_t>(std::floor(grid.scaled(saturation * (1 - 1e-9))));
    return Sweeper(grid, options.target, solve, control, onPreview).run(1, highest);
}

Sweep sweepBudget(const Model& model, const SweepOptions& options, const Control& control,
                  const std::function<void(Sweep)>& onPreview)
{
    Project project = model.project();
    project.budget.reset();
    project.goals = {};
    project.goals[Objective::OnTime] = Goal{1, 1};
    refuseErrors(feasibilityProblems(Model(project)));

    Range feasible;
    for (std::size_t activity = 0; activity < model.holderCount(); ++activity) {
        const Range allowed = model.response(activity).allowed().value_or(Range{});
        feasible = {feasible.low + allowed.low, feasible.high + allowed.high};
    }
    if (feasible.high == 0)
        throw Refusal(Message::tr("No activity takes a resource, so the budget changes nothing."),
                      Severity::NoAnswer);
    const Allocation& current = model.currentAllocation();
    const double own = model.project().budget.value_or(totalOf(current));
    const double most = std::min(
        feasible.high,
        std::max(feasible.low +
                     3 * static_cast<double>(project.teams.empty() ? model.size() : holdersOf(model).size()),
                 1.5 * own));

    const OptimizeOptions search{.forecasting = forSweeping(options.forecasting, project),
                                 .timeLimit = options.searchTimeLimit};
    const auto solve = [&](double budget, Sweep& sweep) {
        project.budget = budget;
        Proposal proposal = optimize(Model(project), search, control.silent());
        sweep.isProven = sweep.isProven && proposal.status == Status::Optimal;
        return std::move(proposal.forecast);
    };
    const Grid grid = project.mode == Mode::Servers ? Grid() : Grid::fitting(most);
    const auto tickFrom = [&](double x) {
        return static_cast<std::int64_t>(std::ceil(grid.scaled(x) - 1e-9));
    };
    return Sweeper(grid, options.target, solve, control, onPreview)
        .run(tickFrom(most), std::max<std::int64_t>(1, tickFrom(feasible.low)));
}

} // namespace dynpert
