#include "core/optimize/trial_search.h"

#include "core/model/diagnosis.h"
#include "core/optimize/attainment.h"
#include "core/optimize/hard_limits.h"

#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// The search leaves the rest of the time to the winner's forecast.
constexpr double searchShareOfTime = 0.85;
/// A hard limit on an estimated figure is aimed at from this share of the tolerance within, which leaves room
/// to confirm it.
constexpr double marginOfLimits = 0.4;
/// A gain in z of less than this share of the tolerance does not keep a stage going.
constexpr double leastGain = 0.1;
/// The tolerance that the cost and the change cost have for that purpose, as a share of themselves.
constexpr double costResolution = 0.003;
constexpr int mostRounds = 200;
constexpr int mostAttempts = 4;

/// The least effort whose trials see some dozens of late projects at a hard limit on the on-time probability.
int effortToSeeLateness(const ObjectiveFunction& function)
{
    constexpr double enoughLate = 20;
    const double late = 1 - function.hard[Objective::OnTime].value_or(0);
    int effort = 1;
    while (late > 0 && effort < mostEffort && late * projectsAt(effort) < enoughLate)
        ++effort;
    return effort;
}

} // namespace

TrialSearch::TrialSearch(Forecaster& forecaster, const ObjectiveFunction& function,
                         const Tolerance& tolerance, TimeLimit& timeLimit)
    : m_forecaster(forecaster), m_model(forecaster.model()), m_timeLimit(timeLimit), m_wanted(function),
      m_function(function), m_tolerance(tolerance.fittedTo(function)), m_holders(holdersOf(m_model)),
      m_ranges(openRanges(m_model, m_holders)), m_levels(candidateLevels(m_model, m_holders, m_ranges, {})),
      m_leanest(leanestAllocation(m_model, m_holders, m_ranges))
{
    if (forecaster.trialMethod() == Method::Exact)
        return;
    Figures limits;
    for (const Objective objective : timeObjectives)
        limits[objective] = function.hard[objective].value_or(0);
    const Figures aims = worsened(limits, m_tolerance.at(limits), -marginOfLimits);
    for (const Objective objective : timeObjectives) {
        if (function.hard[objective])
            m_function.hard[objective] = aims[objective];
    }
}

Control TrialSearch::control() const
{
    return m_timeLimit.until(searchShareOfTime);
}

bool TrialSearch::allows(const Allocation& allocation) const
{
    if (allocation.size() != m_model.holderCount() || exceedsBudget(m_model.project(), totalOf(allocation)))
        return false;
    for (std::size_t a = 0; a < m_ranges.size(); ++a) {
        const int activity = m_holders[a];
        const double x = allocation[activity];
        if (x < m_ranges[a].low || x > m_ranges[a].high || !m_model.response(activity).isStable(x))
            return false;
    }
    return m_model.teamsAreStable(allocation);
}

bool TrialSearch::keepsUp(const Allocation& allocation)
{
    return m_forecaster.backlogProblems(allocation, m_timeLimit.control().silent()).empty();
}

std::vector<Allocation> TrialSearch::evenStaffings() const
{
    // Each lets a station take this many times as long as it would at its highest level.
    constexpr std::array slowdowns{unlimited, 100.0, 10.0, 5.0, 3.0, 2.0, 1.5, 1.25, 1.1, 1.03, 1.003, 1.0};
    std::vector<Allocation> staffings;
    for (const double slowdown : slowdowns) {
        Choice choice = m_levels.lowest();
        for (std::size_t a = 0; a < choice.size(); ++a) {
            const int highest = m_levels.all[a].high;
            while (choice[a] < highest &&
                   m_levels.laws[choice[a]].mean() > slowdown * m_levels.laws[highest].mean())
                ++choice[a];
        }
        Allocation allocation = allocationOf(m_model, m_holders, amountsOf(m_levels, choice));
        std::ranges::transform(allocation, m_leanest, allocation.begin(),
                               [](double x, double least) { return std::max(x, least); });
        if (staffings.empty() || (allocation != staffings.back() && allows(allocation)))
            staffings.push_back(std::move(allocation));
    }
    return staffings;
}

void TrialSearch::run(const std::vector<Allocation>& starts, const std::vector<SearchStage>& stages,
                      const std::function<void(const Contender&)>& onBetter)
{
    m_best = {starts.front()};
    m_onBetter = onBetter;
    if (m_ranges.empty())
        return;
    chooseStart(starts);
    try {
        for (const SearchStage& stage : stages) {
            m_lastStage = stage;
            runStage(stage);
        }
    } catch (const TimeIsUp&) {
        m_isSettled = false;
    }
}

/// However short the time, there must be a start that is sensible.
void TrialSearch::chooseStart(std::vector<Allocation> starts)
{
    const Control untimed = m_timeLimit.control().silent();
    while (true) {
        m_best = {starts.front()};
        if (starts.size() > 1)
            m_best = race(m_forecaster, m_best, starts, {m_function, m_tolerance, 0, 0}, untimed).winner;
        Problems backlog = m_forecaster.backlogProblems(m_best.allocation, untimed);
        if (backlog.empty())
            return;
        std::erase(starts, m_best.allocation);
        if (starts.empty())
            throw Refusal(std::move(backlog));
    }
}

void TrialSearch::runStage(SearchStage stage)
{
    for (int* effort : {&stage.probeEffort, &stage.firstEffort, &stage.lastEffort}) {
        if (*effort > 0 && m_forecaster.trialMethod() != Method::Exact)
            *effort = std::max(*effort, effortToSeeLateness(m_wanted));
    }
    if (m_best.effort < stage.firstEffort || stage.firstEffort == 0) {
        m_best.trial = m_forecaster.trials({m_best.allocation}, stage.firstEffort, control()).front();
        m_best.effort = stage.firstEffort;
    }
    const bool isContinuous = m_model.project().mode == Mode::Speed;
    std::set<Allocation> centres;
    double width = stage.widest;
    for (int round = 0; round < mostRounds; ++round) {
        m_timeLimit.isOver(); // shows the progress
        centres.insert(m_best.allocation);
        const Neighbourhood near = neighbourhood(width);
        const std::vector<ProbeEffects> effects = probe(near, stage.probeEffort);

        // A race that sharpens the centre's figures may show that other challengers were wanted.
        const Allocation centre = m_best.allocation;
        bool hasGained = false;
        for (int effort = -1; m_best.allocation == centre && effort < m_best.effort;) {
            effort = m_best.effort;
            const Surrogate surrogate(near, m_best.trial.figures, effects);
            std::set<Allocation> candidates;
            for (const std::vector<Choice>& choices :
                 {surrogate.descents(m_function),
                  surrogate.challengers(m_function, m_tolerance, stage.challengers)}) {
                for (const Choice& choice : choices)
                    candidates.insert(allocationOf(m_model, m_holders, amountsOf(near.levels, choice)));
            }
            std::erase_if(candidates,
                          [&](const Allocation& each) { return each == centre || !allows(each); });
            hasGained = hold({candidates.begin(), candidates.end()}, stage);
        }
        if (hasGained && !centres.contains(m_best.allocation))
            continue;
        width /= 2;
        if (!isContinuous || width < stage.narrowest)
            return;
    }
    m_isSettled = false;
}

Neighbourhood TrialSearch::neighbourhood(double width) const
{
    if (m_model.project().mode == Mode::Servers)
        return serversNear(m_levels, m_model, m_holders, m_best.allocation);
    Neighbourhood near = speedsNear(m_ranges, width, m_model, m_holders, m_best.allocation);
    // A probe that the activity could take by itself may be too much for its team.
    for (std::size_t a = 0; a < m_holders.size(); ++a) {
        int& low = near.probes[a].low;
        while (low < near.centre[a] &&
               overloadsTeam(m_model, m_best.allocation,
                             {static_cast<std::size_t>(m_holders[a]), near.levels.amounts[low]}))
            ++low;
    }
    return near;
}

std::vector<ProbeEffects> TrialSearch::probe(const Neighbourhood& near, int effort)
{
    std::vector<ProbeEffects> effects(near.centre.size());
    std::vector<Step> steps;
    std::vector<Figures*> places;
    for (std::size_t a = 0; a < effects.size(); ++a) {
        for (const auto& [level, place] : {std::pair(near.probes[a].low, &effects[a].below),
                                           std::pair(near.probes[a].high, &effects[a].above)}) {
            const Step step{static_cast<std::size_t>(m_holders[a]), near.levels.amounts[level]};
            if (level == near.centre[a] || overloadsTeam(m_model, m_best.allocation, step))
                continue;
            steps.push_back(step);
            places.push_back(place);
        }
    }
    const std::vector<Trial> changes = m_forecaster.effects(m_best.allocation, steps, effort, control());
    for (std::size_t i = 0; i < changes.size(); ++i)
        *places[i] = changes[i].figures;
    return effects;
}

bool TrialSearch::hold(std::vector<Allocation> challengers, const SearchStage& stage)
{
    const RaceRules rules{m_function, m_tolerance, stage.firstEffort, stage.lastEffort};
    RaceResult result = race(m_forecaster, m_best, challengers, rules, control());
    while (result.winner.allocation != m_best.allocation && !keepsUp(result.winner.allocation)) {
        std::erase(challengers, result.winner.allocation);
        result = race(m_forecaster, m_best, challengers, rules, control());
    }
    if (stage.firstEffort > 0) {
        m_tried.insert(m_best.allocation);
        m_tried.insert(challengers.begin(), challengers.end());
    }
    m_isSettled = m_isSettled && (result.isDecided || stage.lastEffort < mostEffort);
    const Contender before = std::exchange(m_best, std::move(result.winner));
    if (m_onBetter && stage.firstEffort > 0)
        m_onBetter(m_best);
    if (m_best.allocation == before.allocation)
        return false;
    // Figures of different efforts cannot be compared, and few moves are cheap to follow to their end.
    constexpr std::size_t fewActivities = 16;
    if (m_best.effort > before.effort ||
        (m_ranges.size() <= fewActivities && m_model.project().mode == Mode::Servers))
        return true;
    Figures resolution = m_tolerance.at(m_best.trial.figures);
    for (const Objective certain : {Objective::Cost, Objective::Change})
        resolution[certain] = costResolution * std::abs(m_best.trial.figures[certain]);
    const Score was = m_function.score(before.trial.figures);
    return was.violation > 0 ||
           m_function.score(worsened(m_best.trial.figures, resolution, leastGain)).z < was.z;
}

void TrialSearch::breakTies()
{
    if (!m_isSettled)
        return;
    const auto costsTheSame = [this](const Allocation& allocation) {
        constexpr double rounding = 1e-12;
        Figures costs;
        setCosts(costs, m_model, allocation);
        return std::ranges::all_of(std::array{Objective::Cost, Objective::Change}, [&](Objective certain) {
            return std::abs(costs[certain] - m_best.trial.figures[certain]) <=
                   rounding * std::abs(costs[certain]);
        });
    };
    std::vector<Allocation> rivals;
    std::copy_if(m_tried.begin(), m_tried.lower_bound(m_best.allocation), std::back_inserter(rivals),
                 costsTheSame);
    try {
        Contender first =
            firstOfEquals(m_forecaster, m_best, std::move(rivals), {m_function, m_tolerance}, control());
        if (keepsUp(first.allocation))
            m_best = std::move(first);
    } catch (const TimeIsUp&) {
        m_isSettled = false;
    }
}

void TrialSearch::prefer(const Allocation& allocation)
{
    constexpr double shareOfTolerance = 0.3;
    if (!m_isSettled || m_best.effort == 0 || allocation == m_best.allocation || !allows(allocation) ||
        m_model.cost(allocation) > m_best.trial.figures[Objective::Cost])
        return;
    try {
        const Figures tolerance = m_tolerance.at(m_best.trial.figures);
        const Score toMatch = m_function.score(worsened(m_best.trial.figures, tolerance, shareOfTolerance));
        for (int effort = 1; effort <= mostEffort; ++effort) {
            const std::vector<Trial> pair =
                m_forecaster.trials({m_best.allocation, allocation}, effort, control());
            Contender other{allocation, anchored(pair.back(), pair.front(), m_best.trial), m_best.effort};
            const Figures errors = changeBetween(pair.front(), pair.back()).errors;
            const auto matches = [&](double errorsWorse) {
                const Score score = m_function.score(worsened(other.trial.figures, errors, errorsWorse));
                return score.violation == 0 && score.z <= toMatch.z;
            };
            const bool isSharp = std::ranges::all_of(timeObjectives, [&](Objective objective) {
                return !m_function.uses(objective) ||
                       errors[objective] <= shareOfTolerance * tolerance[objective];
            });
            if (matches(isSharp ? 0 : 1)) {
                if (keepsUp(allocation))
                    m_best = std::move(other);
                return;
            }
            if (isSharp || !matches(-1))
                return;
        }
    } catch (const TimeIsUp&) {
        m_isSettled = false;
    }
}

Forecast TrialSearch::confirm(Forecaster& judge, const std::function<void(Forecast)>& onPreview)
{
    for (int attempt = 0;; ++attempt) {
        Forecast forecast = forecastForLimits(
            judge, m_best.allocation, {m_wanted, m_tolerance, attempt, m_timeLimit.until(1)}, onPreview);
        if (m_wanted.score(forecast.figures, forecast.errors).violation == 0)
            return forecast;
        const bool wasClosest = m_function.score(m_best.trial.figures).violation > 0;
        if ((wasClosest && m_isSettled) || attempt + 1 == mostAttempts)
            throw missedLimits(m_wanted, forecast.figures, forecast.errors,
                               m_isSettled ? Exhaustion::Searched : Exhaustion::OutOfTime);
        tightenFor(forecast);
        try {
            runStage(m_lastStage);
        } catch (const TimeIsUp&) {
            m_isSettled = false;
            fallBack();
        }
    }
}

/// Moves each limit that was not confirmed past the best allocation's trial, by as much as was lacking.
void TrialSearch::tightenFor(const Forecast& rejected)
{
    const Figures tolerance = m_tolerance.at(rejected.figures);
    for (const Objective objective : timeObjectives) {
        const std::optional<double>& limit = m_wanted.hard[objective];
        const double miss = limit ? shortfall(objective, rejected.figures[objective], *limit) : -unlimited;
        if (miss + rejected.errors[objective] <= 0)
            continue;
        const double lacking =
            miss + std::max(rejected.errors[objective], marginOfLimits * tolerance[objective]);
        const double tighter = m_best.trial.figures[objective] - senseOf(objective) * lacking;
        if (shortfall(objective, tighter, *m_function.hard[objective]) < 0)
            m_function.hard[objective] = tighter;
    }
}

/// With no time left to search: the best allocation tried that surely keeps the limits, or else the amplest.
void TrialSearch::fallBack()
{
    Contender safest{evenStaffings().back()};
    Score best;
    for (KnownResults::Tried& tried : m_forecaster.known().allTried()) {
        setCosts(tried.figures, m_model, tried.allocation);
        const Score score = m_function.score(tried.figures, tried.errors);
        if (score.violation == 0 && score.beats(best) && tried.allocation != m_best.allocation &&
            allows(tried.allocation)) {
            best = score;
            safest = {tried.allocation, {.figures = tried.figures, .errors = tried.errors}};
        }
    }
    m_best = std::move(safest);
}

} // namespace dynpert
