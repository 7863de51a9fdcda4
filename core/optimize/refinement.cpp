#include "core/optimize/refinement.h"

#include "core/model/diagnosis.h"
#include "core/optimize/local_model.h"
#include "core/optimize/objective_function.h"
#include "core/simulate/queue_network.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>

namespace dynpert {
namespace {

/// The most activities that one round probes in each direction.
constexpr std::size_t probesEachWay = 12;
/// In speed mode: how often the step is halved, and the parts into which the local model divides it.
constexpr int stepHalvings = 4;
constexpr int stepParts = 8;
/// The confirmation measures this many times the projects of a trial.
constexpr std::uint64_t confirmationFactor = 8;
/// The share of the progress that the search stands for.
constexpr double searchShare = 0.85;

struct TimeIsUp : std::exception {};

class SimulatedSearch {
public:
    SimulatedSearch(const Model& model, const Allocation& start, const RefineOptions& options,
                    const Control& control);

    /// Throws TimeIsUp, after which best() still holds.
    void run();
    const Allocation& best() const { return m_best.allocation; }
    std::size_t trials() const { return m_tried.size(); }
    const SimulationOptions& trialOptions() const { return m_trial; }

private:
    void probeAndMove(double step);
    std::vector<std::size_t> worthProbing(double step) const;
    double moved(std::size_t activity, double step) const;
    const Figures& figuresOf(const Allocation& allocation);

    const Model& m_model;
    const Control& m_control;
    ObjectiveFunction m_function;
    double m_timeLimit;
    std::chrono::steady_clock::time_point m_started = std::chrono::steady_clock::now();
    std::vector<Range> m_ranges;
    SimulationOptions m_trial;
    std::map<Allocation, Figures> m_tried;
    Forecast m_best;
};

SimulatedSearch::SimulatedSearch(const Model& model, const Allocation& start, const RefineOptions& options,
                                 const Control& control)
    : m_model(model), m_control(control), m_function(objectiveFunctionOf(goalsInUse(model.project()))),
      m_timeLimit(options.timeLimit)
{
    for (std::size_t activity = 0; activity < model.size(); ++activity)
        m_ranges.push_back(
            model.response(activity).allowed().value_or(Range{start[activity], start[activity]}));
    m_trial.seed = options.seed;
    m_trial.projects =
        std::max(100 * groupCount, static_cast<std::size_t>(options.trialEffort) / model.size());
    m_best = simulate(model, start, m_trial, control.silent());
    m_trial.warmUp = m_best.warmUp;
    m_tried.emplace(start, m_best.figures);
}

void SimulatedSearch::run()
{
    const bool isWhole = m_model.project().mode == Mode::Servers;
    double step = isWhole ? 1 : totalOf(best()) / static_cast<double>(best().size()) / 4;
    for (int halvings = isWhole ? 0 : stepHalvings; halvings >= 0;) {
        const Allocation before = best();
        probeAndMove(step);
        if (best() == before) {
            step /= 2;
            --halvings;
        }
    }
}

double SimulatedSearch::moved(std::size_t activity, double step) const
{
    return std::clamp(best()[activity] + step, m_ranges[activity].low, m_ranges[activity].high);
}

/// More resource does most where projects on their longest path spend the time that it would save.
std::vector<std::size_t> SimulatedSearch::worthProbing(double step) const
{
    std::vector<std::size_t> activities;
    for (std::size_t activity = 0; activity < m_model.size(); ++activity) {
        if (moved(activity, step) != best()[activity])
            activities.push_back(activity);
    }
    std::ranges::stable_sort(activities, {}, [&](std::size_t activity) {
        const StationForecast& station = m_best.stations[activity];
        const double work = m_model.response(activity).timeUsesX() ? station.work : 0;
        return -step * station.criticality.value * (station.wait.value + work);
    });
    activities.resize(std::min(activities.size(), probesEachWay));
    return activities;
}

void SimulatedSearch::probeAndMove(double step)
{
    LocalModel local{best(), m_best.figures, {}, m_model.project().mode == Mode::Servers ? 1 : stepParts};
    for (const double signedStep : {step, -step}) {
        for (const std::size_t activity : worthProbing(signedStep))
            local.probes.push_back({activity, moved(activity, signedStep), {}});
    }
    for (LocalModel::Probe& probe : local.probes) {
        Allocation allocation = local.centre;
        allocation[probe.activity] = probe.x;
        probe.figures = figuresOf(allocation);
    }
    // The further the model is followed, the less it holds.
    const std::vector<Allocation> path = local.descent(m_model.project());
    for (std::size_t length = path.size(); length > 0; length /= 2)
        figuresOf(path[length - 1]);
}

const Figures& SimulatedSearch::figuresOf(const Allocation& allocation)
{
    if (const auto known = m_tried.find(allocation); known != m_tried.end())
        return known->second;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - m_started;
    if (spent.count() >= m_timeLimit)
        throw TimeIsUp();
    // No one knows how many trials it will take; a usual search needs some dozens.
    const auto trials = static_cast<double>(m_tried.size());
    m_control.report(searchShare * std::max(spent.count() / m_timeLimit, trials / (trials + 30)));

    Forecast trial = simulate(m_model, allocation, m_trial, m_control.silent());
    const Figures& figures = m_tried.emplace(allocation, trial.figures).first->second;
    if (m_function.score(figures).beats(m_function.score(m_best.figures)) &&
        !exceedsBudget(m_model.project(), totalOf(allocation)))
        m_best = std::move(trial);
    return figures;
}

Figures withoutGroup(const Forecast& simulation, std::size_t group)
{
    Figures figures;
    for (const Objective objective : allObjectives) {
        const double whole = simulation.figures[objective];
        figures[objective] = whole + (whole - simulation.groups[group][objective]) / (groupCount - 1);
    }
    return figures;
}

/// z is no mean over projects, so its error comes from the jackknife: leaving out one group at a time.
Estimate fallInZ(const Goals& goals, const Forecast& from, const Forecast& to)
{
    PerGroup falls;
    for (std::size_t group = 0; group < groupCount; ++group)
        falls[group] =
            attainment(goals, withoutGroup(from, group)).z - attainment(goals, withoutGroup(to, group)).z;
    const double fall = attainment(goals, from.figures).z - attainment(goals, to.figures).z;
    const double error = pooled(falls).error * (groupCount - 1);
    // Where the cost sets both z, nothing is random, and the groups differ by rounding alone.
    return {fall, error > 1e-10 * std::abs(fall) ? error : 0};
}

/// Whether the hard limits hold at the worse end of each figure's interval.
bool surelyKeepsLimits(const Goals& goals, const Forecast& simulation)
{
    Figures worse = simulation.figures;
    for (const Objective objective : allObjectives)
        worse[objective] += shortfall(objective, simulation.errors[objective], 0);
    return attainment(goals, worse).keepsHardLimits;
}

} // namespace

Refinement refine(const Model& model, const Allocation& start, const RefineOptions& options,
                  const Control& control)
{
    const Goals goals = goalsInUse(model.project());
    if (std::ranges::none_of(goals.values, [](const auto& goal) { return goal && goal->weight > 0; }))
        throw Refusal(Message::tr("Refinement needs a goal with a weight."), Severity::Invalid, Field::Goal);

    Refinement result;
    SimulatedSearch search(model, start, options, control);
    try {
        search.run();
        result.isComplete = true;
    } catch (const TimeIsUp&) {
        result.isComplete = false;
    }
    result.trials = search.trials();

    SimulationOptions fresh{.seed = ~options.seed};
    fresh.projects = confirmationFactor * search.trialOptions().projects.value_or(0);
    fresh.warmUp = std::max(warmUpFor(QueueNetwork(model, start), fresh),
                            warmUpFor(QueueNetwork(model, search.best()), fresh));
    const auto confirm = [&](const Allocation& allocation, double progress) {
        control.report(progress);
        Forecast simulation = simulate(model, allocation, fresh, control.silent());
        const Attainment attained = attainment(goals, simulation.figures);
        return Refinement::Outcome{std::move(simulation), attained};
    };
    result.start = confirm(start, searchShare);
    if (search.best() == start)
        return result;

    Refinement::Outcome found = confirm(search.best(), (1 + searchShare) / 2);
    result.gain = fallInZ(goals, result.start.simulation, found.simulation);
    const bool mendsLimits =
        !result.start.attainment.keepsHardLimits && surelyKeepsLimits(goals, found.simulation);
    if (mendsLimits || (found.attainment.keepsHardLimits && result.gain.value > result.gain.error))
        result.better = std::move(found);
    return result;
}

} // namespace dynpert
