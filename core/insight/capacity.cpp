#include "core/insight/capacity.h"

#include "core/model/diagnosis.h"
#include "core/optimize/holders.h"
#include "core/optimize/numerical_tolerances.h"
#include "core/optimize/optimizer.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace dynpert {
namespace {

/// The intervals into which the curve is divided.
constexpr int curveIntervals = 24;

/// The multiples of a power of ten. A tick is the whole number that says which multiple.
struct DecimalGrid {
    static DecimalGrid withThreeDigitsAt(double size) { return {2 - magnitudeOf(size)}; }

    int decimals = 0;

    double inTicks(double x) const { return x * std::pow(10.0, decimals); }
    // Dividing by a whole power of ten gives the double that the decimal would be read as.
    double at(std::int64_t tick) const
    {
        const auto count = static_cast<double>(tick);
        return decimals > 0 ? count / std::pow(10.0, decimals) : count * std::pow(10.0, -decimals);
    }
};

class SweepRunner {
public:
    /// Gives the forecast at the parameter value `x`, and may note in `sweep` that it is not proven.
    using ForecastAt = std::function<Forecast(double x, ParameterSweep& sweep)>;

    SweepRunner(DecimalGrid grid, double target, ForecastAt forecastAt, const Control& control,
                const std::function<void(ParameterSweep)>& onPreview)
        : m_grid(grid), m_forecastAt(std::move(forecastAt)), m_control(control),
          m_onPreview(onPreview), m_sweep{.target = target}
    {
    }

    /// The on-time probability falls from the tick `best` to the tick `worst`. The answer is found before the
    /// curve, so that previews have it early.
    ParameterSweep run(std::int64_t best, std::int64_t worst)
    {
        m_sweep.range = {m_grid.at(std::min(best, worst)), m_grid.at(std::max(best, worst))};
        m_expectedPoints = curveIntervals + 1 + std::log2(std::abs(best - worst) + 1);
        if (keepsTarget(best))
            m_sweep.answer = *pointAt(lastTickThatKeepsTarget(best, worst));
        m_sweep.isAnswered = true;
        for (int step = 0; step <= curveIntervals; ++step)
            pointAt(best + (worst - best) * step / curveIntervals);
        return m_sweep;
    }

private:
    /// By bisection. The tick `best` must keep the target.
    std::int64_t lastTickThatKeepsTarget(std::int64_t best, std::int64_t worst)
    {
        if (keepsTarget(worst))
            return worst;
        std::int64_t keeps = best;
        std::int64_t misses = worst;
        while (std::abs(keeps - misses) > 1) {
            const std::int64_t middle = std::midpoint(keeps, misses);
            if (keepsTarget(middle))
                keeps = middle;
            else
                misses = middle;
        }
        return keeps;
    }

    bool keepsTarget(std::int64_t tick)
    {
        const ParameterSweep::Point* point = pointAt(tick);
        return point && point->figures[Objective::OnTime] >= m_sweep.target;
    }

    /// Adds the point to the sweep, unless it is there. Null where the cap or the rule cannot keep up.
    const ParameterSweep::Point* pointAt(std::int64_t tick)
    {
        if (m_unstableTicks.contains(tick))
            return nullptr;
        const double x = m_grid.at(tick);
        std::vector<ParameterSweep::Point>& points = m_sweep.points;
        const auto place = std::ranges::lower_bound(points, x, {}, &ParameterSweep::Point::x);
        if (place != points.end() && place->x == x)
            return &*place;
        m_control.report(std::min(1.0, static_cast<double>(points.size()) / m_expectedPoints));
        if (m_onPreview && !points.empty())
            m_onPreview(m_sweep);
        Forecast forecast;
        try {
            forecast = m_forecastAt(x, m_sweep);
        } catch (const Refusal& refusal) {
            // The first point is the best end. If even that does not keep up, the refusal is the answer.
            if (points.empty() || gravest(refusal.problems()) != Severity::NoAnswer)
                throw;
            m_unstableTicks.insert(tick);
            return nullptr;
        }
        if (forecast.method != Method::Exact)
            m_sweep.method = forecast.method;
        return &*points.insert(place, {x, forecast.allocation, forecast.figures, forecast.errors});
    }

    DecimalGrid m_grid;
    ForecastAt m_forecastAt;
    const Control& m_control;
    const std::function<void(ParameterSweep)>& m_onPreview;
    ParameterSweep m_sweep;
    std::set<std::int64_t> m_unstableTicks;
    double m_expectedPoints = 1; ///< for the progress
};

ForecastOptions forSweeping(ForecastOptions options, const Project& project)
{
    options.euler.reset();
    options.isRough = !options.method || project.timeModel == TimeModel::Queues;
    return options;
}

/// The budgets worth sweeping. They reach well beyond both the least that is feasible and the project's own,
/// unless every holder is at its `max` before that.
Range budgetsToSweep(const Model& model)
{
    constexpr double spareUnitsPerHolder = 3;
    constexpr double timesOwnBudget = 1.5;
    Range feasible;
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        const Range allowed = model.response(holder).allowed().value_or(Range{});
        feasible.low += allowed.low;
        feasible.high += allowed.high;
    }
    if (feasible.high == 0)
        throw Refusal(Message::tr("No activity takes a resource, so the budget changes nothing."),
                      Severity::NoAnswer);
    const std::size_t holders = model.project().teams.empty() ? model.size() : holdersOf(model).size();
    const double ownBudget = model.project().budget.value_or(totalOf(model.currentAllocation()));
    const double ample = std::max(feasible.low + spareUnitsPerHolder * static_cast<double>(holders),
                                  timesOwnBudget * ownBudget);
    return {feasible.low, std::min(feasible.high, ample)};
}

} // namespace

ParameterSweep sweepArrivalRate(const Model& model, const SweepOptions& options, const Control& control,
                                const std::function<void(ParameterSweep)>& onPreview)
{
    const Allocation& allocation = model.currentAllocation();
    double highestLoad = 0;
    for (const Station& station : model.stations(allocation))
        highestLoad = std::max(highestLoad, station.load());
    if (highestLoad == 0)
        throw Refusal(Message::tr("No station has a queue, so the arrival rate changes nothing."),
                      Severity::NoAnswer);
    // The sweep must end below the rate that overloads a station, even where that rate is a round number.
    constexpr double marginBelowOverload = 1e-9;
    const double highestRate = model.project().arrivalRate / highestLoad * (1 - marginBelowOverload);

    Project project = model.project();
    setAllocation(project, allocation);
    const auto forecastAt = [&](double rate, ParameterSweep&) {
        project.arrivalRate = rate;
        return evaluate(Model(project), allocation, forSweeping(options.forecasting, project),
                        control.silent());
    };
    const DecimalGrid grid = DecimalGrid::withThreeDigitsAt(highestRate);
    const auto highestTick = static_cast<std::int64_t>(std::floor(grid.inTicks(highestRate)));
    return SweepRunner(grid, options.target, forecastAt, control, onPreview).run(1, highestTick);
}

ParameterSweep sweepBudget(const Model& model, const SweepOptions& options, const Control& control,
                           const std::function<void(ParameterSweep)>& onPreview)
{
    Project project = model.project();
    project.budget.reset();
    project.goals = {};
    project.goals[Objective::OnTime] = Goal{.target = 1, .weight = 1};
    refuseErrors(feasibilityProblems(Model(project)));

    const Range budgets = budgetsToSweep(model);

    const OptimizeOptions search{.forecasting = forSweeping(options.forecasting, project),
                                 .timeLimit = options.searchTimeLimit};
    const auto forecastAt = [&](double budget, ParameterSweep& sweep) {
        project.budget = budget;
        Proposal proposal = optimize(Model(project), search, control.silent());
        sweep.isProven = sweep.isProven && proposal.status == Status::Optimal;
        return std::move(proposal.forecast);
    };
    const DecimalGrid grid =
        project.mode == Mode::Servers ? DecimalGrid() : DecimalGrid::withThreeDigitsAt(budgets.high);
    const auto tickAtOrAbove = [&](double x) {
        return static_cast<std::int64_t>(std::ceil(grid.inTicks(x) - wholeNumberSlack));
    };
    return SweepRunner(grid, options.target, forecastAt, control, onPreview)
        .run(tickAtOrAbove(budgets.high), std::max<std::int64_t>(1, tickAtOrAbove(budgets.low)));
}

} // namespace dynpert
