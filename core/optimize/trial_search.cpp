#include "core/optimize/trial_search.h"

#include "core/optimize/hard_limits.h"
#include "core/optimize/numerical_tolerances.h"

#include <cmath>
#include <utility>

namespace dynpert {
namespace {

/// The search leaves the rest of the time to the winner's forecast.
constexpr double searchShareOfTime = 0.85;
/// A hard limit on an estimated figure is tightened by this share of the tolerance, which leaves room to
/// validate the winner.
constexpr double limitSafetyShare = 0.4;
/// A gain in z of less than this share of the tolerance does not keep a stage going.
constexpr double leastGainShare = 0.1;
/// In that test, the tolerance of the cost and the change cost is this share of their values.
constexpr double costToleranceShare = 0.003;
/// With up to so many holders in servers mode, rounds are so cheap that any gain keeps a stage going.
constexpr std::size_t fewHolders = 16;
/// The share of the tolerance by which a preferred allocation may be worse than the best.
constexpr double preferenceShare = 0.3;
constexpr int mostRoundsInStage = 200;
constexpr int mostValidations = 4;

constexpr std::array costObjectives{Objective::Cost, Objective::Change};

ObjectiveFunction withSafetyMargins(ObjectiveFunction function, const Tolerance& tolerance)
{
    Figures limits;
    for (const Objective objective : timeObjectives)
        limits[objective] = function.hardLimits[objective].value_or(0);
    const Figures tightened = improvedBy(limits, tolerance.at(limits), limitSafetyShare);
    for (const Objective objective : timeObjectives) {
        if (function.hardLimits[objective])
            function.hardLimits[objective] = tightened[objective];
    }
    return function;
}

/// A trial with no late project says nothing about a hard limit on the on-time probability. So each effort
/// above 0 is raised until an allocation at that limit would have enough of them.
SearchStage withEnoughLateProjects(SearchStage stage, const ObjectiveFunction& function)
{
    constexpr double enoughLateProjects = 20;
    const double lateShare = 1 - function.hardLimits[Objective::OnTime].value_or(0);
    int leastEffort = 1;
    while (lateShare > 0 && leastEffort < mostEffort &&
           lateShare * projectsAt(leastEffort) < enoughLateProjects)
        ++leastEffort;
    for (int* effort : {&stage.probeEffort, &stage.firstEffort, &stage.lastEffort}) {
        if (*effort > 0)
            *effort = std::max(*effort, leastEffort);
    }
    return stage;
}

} // namespace

TrialSearch::TrialSearch(Forecaster& forecaster, const ObjectiveFunction& function,
                         const Tolerance& tolerance, TimeLimit& timeLimit)
    : m_forecaster(forecaster), m_model(forecaster.model()), m_timeLimit(timeLimit), m_userFunction(function),
      m_tolerance(tolerance.narrowedFor(function)), m_function(function), m_region(m_model)
{
    if (forecaster.trialMethod() != Method::Exact)
        m_function = withSafetyMargins(function, m_tolerance);
}

Control TrialSearch::timedControl() const
{
    return m_timeLimit.until(searchShareOfTime);
}

bool TrialSearch::keepsUp(const Allocation& allocation)
{
    return m_forecaster.backlogProblems(allocation, m_timeLimit.control().silent()).empty();
}

void TrialSearch::run(const std::vector<Allocation>& starts, const std::vector<SearchStage>& stages,
                      const OnBest& onBest)
{
    m_best = {starts.front()};
    m_onBest = onBest;
    if (m_region.holders().empty())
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

/// Takes the start that is best by the forecaster's quickest guess and keeps up. It ignores the time limit,
/// since even the shortest search must have a sensible answer.
void TrialSearch::chooseStart(std::vector<Allocation> starts)
{
    const Control untimed = m_timeLimit.control().silent();
    const RaceOptions byQuickestGuess{m_function, m_tolerance, 0, 0};
    while (true) {
        m_best = {starts.front()};
        if (starts.size() > 1)
            m_best = race(m_forecaster, m_best, starts, byQuickestGuess, untimed).winner;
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
    if (m_forecaster.trialMethod() != Method::Exact)
        stage = withEnoughLateProjects(stage, m_userFunction);
    if (m_best.effort < stage.firstEffort || stage.firstEffort == 0) {
        m_best.trial = m_forecaster.trials({m_best.allocation}, stage.firstEffort, timedControl()).front();
        m_best.effort = stage.firstEffort;
    }
    // Noise can lead the search in a circle, so a return to an earlier centre is no gain.
    std::set<Allocation> centres;
    double width = stage.firstWidth;
    for (int round = 0; round < mostRoundsInStage; ++round) {
        // Asking reports the progress. It is timedControl() that ends the search.
        m_timeLimit.isOver();
        centres.insert(m_best.allocation);
        const bool hasGained = runRound(stage, width);
        if (hasGained && !centres.contains(m_best.allocation))
            continue;
        width /= 2;
        if (m_model.project().mode == Mode::Servers || width < stage.leastWidth)
            return;
    }
    m_isSettled = false;
}

bool TrialSearch::runRound(const SearchStage& stage, double width)
{
    const Allocation centre = m_best.allocation;
    const Neighbourhood near = m_region.neighbourhoodOf(centre, width);
    const std::vector<ProbeEffects> effects = measureProbes(near, stage.probeEffort);
    while (true) {
        const int effortBefore = m_best.effort;
        const bool hasGained = raceAgainstBest(promisingAllocations(near, effects, stage.challengers), stage);
        // If the centre has won with more precise figures, the surrogate may name other allocations.
        const bool hasRefinedCentre = m_best.allocation == centre && m_best.effort > effortBefore;
        if (!hasRefinedCentre)
            return hasGained;
    }
}

std::vector<ProbeEffects> TrialSearch::measureProbes(const Neighbourhood& near, int effort)
{
    std::vector<ProbeEffects> effects(near.centre.size());
    std::vector<AllocationStep> steps;
    std::vector<Figures*> effectOfStep;
    for (std::size_t h = 0; h < effects.size(); ++h) {
        const auto addProbe = [&](int level, Figures& effect) {
            const AllocationStep step{static_cast<std::size_t>(m_region.holders()[h]),
                                      near.levels.amounts[level]};
            if (level == near.centre[h] || overloadsTeam(m_model, m_best.allocation, step))
                return;
            steps.push_back(step);
            effectOfStep.push_back(&effect);
        };
        addProbe(near.probes[h].low, effects[h].below);
        addProbe(near.probes[h].high, effects[h].above);
    }
    const std::vector<Trial> changes = m_forecaster.effects(m_best.allocation, steps, effort, timedControl());
    for (std::size_t i = 0; i < changes.size(); ++i)
        *effectOfStep[i] = changes[i].figures;
    return effects;
}

std::vector<Allocation> TrialSearch::promisingAllocations(const Neighbourhood& near,
                                                          const std::vector<ProbeEffects>& effects,
                                                          std::size_t challengers) const
{
    const Surrogate surrogate(near, m_best.trial.figures, effects);
    std::set<Allocation> promising;
    const auto add = [&](const std::vector<LevelChoice>& choices) {
        for (const LevelChoice& choice : choices) {
            Allocation allocation = allocationOf(m_model, m_region.holders(), near.levels.amountsOf(choice));
            if (allocation != m_best.allocation && m_region.contains(allocation))
                promising.insert(std::move(allocation));
        }
    };
    add(surrogate.predictedBest(m_function));
    add(surrogate.challengers(m_function, m_tolerance, challengers));
    return {promising.begin(), promising.end()};
}

bool TrialSearch::raceAgainstBest(std::vector<Allocation> challengers, const SearchStage& stage)
{
    const RaceOptions options{m_function, m_tolerance, stage.firstEffort, stage.lastEffort};
    RaceResult result = race(m_forecaster, m_best, challengers, options, timedControl());
    while (result.winner.allocation != m_best.allocation && !keepsUp(result.winner.allocation)) {
        std::erase(challengers, result.winner.allocation);
        result = race(m_forecaster, m_best, challengers, options, timedControl());
    }
    // Effort 0 is a guess, which neither counts as a trial nor is shown.
    const bool wasTried = stage.firstEffort > 0;
    if (wasTried) {
        m_tried.insert(m_best.allocation);
        m_tried.insert(challengers.begin(), challengers.end());
    }
    // A stage with a lower last effort is not meant to decide every race.
    if (!result.isDecided && stage.lastEffort >= mostEffort)
        m_isSettled = false;
    const Contender previous = std::exchange(m_best, std::move(result.winner));
    if (m_onBest && wasTried)
        m_onBest(m_best);
    return isWorthAnotherRound(previous);
}

bool TrialSearch::isWorthAnotherRound(const Contender& previous) const
{
    if (m_best.allocation == previous.allocation)
        return false;
    // Figures of different efforts cannot be compared, so the size of the gain is not known.
    if (m_best.effort > previous.effort)
        return true;
    if (m_region.holders().size() <= fewHolders && m_model.project().mode == Mode::Servers)
        return true;
    const Score previousScore = m_function.score(previous.trial.figures);
    if (!previousScore.keepsLimits())
        return true;
    const Figures& figures = m_best.trial.figures;
    Figures tolerance = m_tolerance.at(figures);
    for (const Objective objective : costObjectives)
        tolerance[objective] = costToleranceShare * std::abs(figures[objective]);
    return m_function.score(worsenedBy(figures, tolerance, leastGainShare)).z < previousScore.z;
}

void TrialSearch::breakTies()
{
    if (!m_isSettled)
        return;
    const auto costsTheSame = [this](const Allocation& allocation) {
        Figures costs;
        setCosts(costs, m_model, allocation);
        return std::ranges::all_of(costObjectives, [&](Objective objective) {
            return std::abs(costs[objective] - m_best.trial.figures[objective]) <=
                   sumRounding * std::abs(costs[objective]);
        });
    };
    // Only the allocations that come before the best one can take its place.
    std::vector<Allocation> rivals;
    std::copy_if(m_tried.begin(), m_tried.lower_bound(m_best.allocation), std::back_inserter(rivals),
                 costsTheSame);
    try {
        Contender first =
            firstOfEquals(m_forecaster, m_best, std::move(rivals), {m_function, m_tolerance}, timedControl());
        if (keepsUp(first.allocation))
            m_best = std::move(first);
    } catch (const TimeIsUp&) {
        m_isSettled = false;
    }
}

/// A sequential test: the effort rises until the allocation is surely as good or surely worse, or until the
/// difference is so precise that its estimate decides.
void TrialSearch::preferIfAsGood(const Allocation& allocation)
{
    if (!m_isSettled || m_best.effort == 0 || allocation == m_best.allocation ||
        !m_region.contains(allocation) || m_model.cost(allocation) > m_best.trial.figures[Objective::Cost])
        return;
    const Figures tolerance = m_tolerance.at(m_best.trial.figures);
    const double zToMatch = m_function.score(worsenedBy(m_best.trial.figures, tolerance, preferenceShare)).z;
    const auto isAsGood = [&](const Figures& figures) {
        const Score score = m_function.score(figures);
        return score.keepsLimits() && score.z <= zToMatch;
    };
    try {
        for (int effort = 1; effort <= mostEffort; ++effort) {
            const std::vector<Trial> trials =
                m_forecaster.trials({m_best.allocation, allocation}, effort, timedControl());
            const Trial& ofBest = trials.front();
            const Trial& ofPreferred = trials.back();
            Trial corrected = correctedByReference(ofPreferred, ofBest, m_best.trial);
            const Figures errors = changeBetween(ofBest, ofPreferred).errors;
            const bool isPrecise = std::ranges::all_of(timeObjectives, [&](Objective objective) {
                return !m_function.uses(objective) ||
                       errors[objective] <= preferenceShare * tolerance[objective];
            });
            if (isAsGood(isPrecise ? corrected.figures : worsenedBy(corrected.figures, errors))) {
                if (keepsUp(allocation))
                    m_best = {allocation, std::move(corrected), m_best.effort};
                return;
            }
            if (isPrecise || !isAsGood(improvedBy(corrected.figures, errors)))
                return;
        }
    } catch (const TimeIsUp&) {
        m_isSettled = false;
    }
}

Forecast TrialSearch::validate(Forecaster& validator, const std::function<void(Forecast)>& onPreview)
{
    for (int attempt = 0;; ++attempt) {
        const LimitCheck check{m_userFunction, m_tolerance, attempt, m_timeLimit.until(1)};
        Forecast forecast = forecastForLimits(validator, m_best.allocation, check, onPreview);
        if (m_userFunction.score(forecast.figures, forecast.errors).keepsLimits())
            return forecast;
        // Tighter limits cannot help a search that has settled without keeping the present ones.
        const bool isHopeless = m_isSettled && !m_function.score(m_best.trial.figures).keepsLimits();
        if (isHopeless || attempt + 1 == mostValidations)
            throw missedLimits(m_userFunction, forecast.figures, forecast.errors,
                               m_isSettled ? SearchEnding::WithoutProof : SearchEnding::OutOfTime);
        tightenLimits(forecast);
        try {
            runStage(m_lastStage);
        } catch (const TimeIsUp&) {
            m_isSettled = false;
            fallBackToSafeAllocation();
        }
    }
}

/// Sets each limit that the `rejected` forecast did not surely keep beyond the best allocation's trial, by as
/// much as the forecast lacked. So the search must leave that allocation.
void TrialSearch::tightenLimits(const Forecast& rejected)
{
    const Figures tolerance = m_tolerance.at(rejected.figures);
    for (const Objective objective : timeObjectives) {
        const std::optional<double>& userLimit = m_userFunction.hardLimits[objective];
        if (!userLimit)
            continue;
        const double miss = shortfall(objective, rejected.figures[objective], *userLimit);
        const double error = rejected.errors[objective];
        if (miss + error <= 0)
            continue;
        const double lacking = miss + std::max(error, limitSafetyShare * tolerance[objective]);
        const double tighter = m_best.trial.figures[objective] - senseOf(objective) * lacking;
        if (shortfall(objective, tighter, *m_function.hardLimits[objective]) < 0)
            m_function.hardLimits[objective] = tighter;
    }
}

/// With no time left to search, takes the best other allocation tried that surely keeps the limits. Without
/// one, it takes the amplest balanced allocation.
void TrialSearch::fallBackToSafeAllocation()
{
    Contender safe{m_region.balancedAllocations().back()};
    Score bestScore;
    for (KnownResults::Tried& tried : m_forecaster.known().allTried()) {
        setCosts(tried.figures, m_model, tried.allocation);
        const Score score = m_function.score(tried.figures, tried.errors);
        if (score.keepsLimits() && score.beats(bestScore) && tried.allocation != m_best.allocation &&
            m_region.contains(tried.allocation)) {
            bestScore = score;
            safe = {tried.allocation, {.figures = tried.figures, .errors = tried.errors}};
        }
    }
    m_best = std::move(safe);
}

} // namespace dynpert
