#include "core/optimize/queue_search.h"

#include "core/optimize/trial_search.h"

namespace dynpert {
namespace {

constexpr SearchStage byApproximation{.probeEffort = 0,
                                      .firstEffort = 0,
                                      .lastEffort = 0,
                                      .challengers = 4,
                                      .firstWidth = 0.3,
                                      .leastWidth = 0.05};
/// The effects come from the approximation, and the figures at the centre from a simulation. This stage saves
/// much time where simulating every move is slow.
constexpr SearchStage byCorrectedApproximation{.probeEffort = 0,
                                               .firstEffort = 1,
                                               .lastEffort = 2,
                                               .challengers = 4,
                                               .firstWidth = 0.2,
                                               .leastWidth = 0.1};
constexpr SearchStage byShortRuns{.probeEffort = 1,
                                  .firstEffort = 1,
                                  .lastEffort = 3,
                                  .challengers = 16,
                                  .firstWidth = 0.16,
                                  .leastWidth = 0.08};
constexpr SearchStage toTolerance{
    .probeEffort = 2, .firstEffort = 2, .challengers = 24, .firstWidth = 0.04, .leastWidth = 0.02};

/// How long a round may take to simulate the effects of all moves.
constexpr double probeSecondsOnQueues = 3;
/// Where the effects can be simulated in this time, the corrected approximation would save nothing.
constexpr double negligibleProbeSeconds = 0.01;
/// Teams are few, so there are few trades among them, and each trial needs the slower event simulator.
constexpr std::size_t mostChallengersWithTeams = 10;
/// On the lattice of speed mode, the runners-up are all but the same allocation.
constexpr std::size_t mostChallengersInSpeedMode = 4;
/// Where only a rough answer is wanted, the tolerance is this many times as wide.
constexpr double roughToleranceFactor = 4;

std::vector<SearchStage> stagesOnQueues(Forecaster& forecaster, bool isRough)
{
    std::vector stages{byApproximation};
    if (forecaster.effortForEffects(negligibleProbeSeconds) == 0)
        stages.push_back(byCorrectedApproximation);
    stages.push_back(byShortRuns);
    if (isRough)
        stages.back().lastEffort = mostEffort;
    else
        stages.push_back(toTolerance);
    const Project& project = forecaster.model().project();
    const int affordableEffort = forecaster.effortForEffects(probeSecondsOnQueues);
    for (SearchStage& stage : stages) {
        stage.probeEffort = std::min(stage.probeEffort, affordableEffort);
        if (!project.teams.empty())
            stage.challengers = std::min(stage.challengers, mostChallengersWithTeams);
        if (project.mode == Mode::Speed)
            stage.challengers = std::min(stage.challengers, mostChallengersInSpeedMode);
    }
    return stages;
}

/// Decides what is shown while the search goes on. What is shown gives way only to an allocation that is
/// better beyond the errors of both, so the proposal does not flicker between allocations that cannot be told
/// apart.
class ProposalPreviews {
public:
    ProposalPreviews(Forecaster& forecaster, const Goals& goals, const OptimizeOptions& options,
                     const Control& control)
        : m_forecaster(forecaster), m_goals(goals), m_function(objectiveFunctionOf(goals)),
          m_options(options), m_control(control.silent())
    {
    }

    /// The goals do not change what an allocation achieves, so earlier searches answer a slider at once.
    void showBestKnown(TrialSearch& search)
    {
        std::optional<KnownResults::Tried> best;
        Score bestScore;
        for (KnownResults::Tried& tried : m_forecaster.known().allTried()) {
            if (!search.region().contains(tried.allocation))
                continue;
            setCosts(tried.figures, m_forecaster.model(), tried.allocation);
            if (tried.allocation == m_options.shown && m_function.score(tried.figures).keepsLimits())
                m_shown = tried;
            const Score score = m_function.score(worsenedBy(tried.figures, tried.errors));
            if (score.beats(bestScore)) {
                bestScore = score;
                best = std::move(tried);
            }
        }
        if (best && isClearGain(*best) && search.keepsUp(best->allocation))
            m_shown = best;
        if (m_shown)
            publishShown();
    }

    void offer(const Contender& contender)
    {
        const KnownResults::Tried offered{contender.allocation, contender.trial.figures,
                                          contender.trial.errors};
        if (m_shown && m_shown->allocation == offered.allocation) {
            m_shown = offered;
        } else if (isClearGain(offered)) {
            m_shown = offered;
            publishShown();
        }
    }

    void publish(Forecast forecast) const
    {
        m_options.onImprovement(proposalOf(std::move(forecast), m_goals));
    }

private:
    bool isClearGain(const KnownResults::Tried& other) const
    {
        if (!m_function.score(other.figures).keepsLimits())
            return false;
        if (!m_shown)
            return true;
        const Score otherAtWorst = m_function.score(worsenedBy(other.figures, other.errors));
        const Score shownAtBest = m_function.score(improvedBy(m_shown->figures, m_shown->errors));
        return otherAtWorst.beats(shownAtBest);
    }

    void publishShown() { publish(m_forecaster.forecast(m_shown->allocation, {.isRough = true}, m_control)); }

    Forecaster& m_forecaster;
    const Goals& m_goals;
    ObjectiveFunction m_function;
    const OptimizeOptions& m_options;
    Control m_control;
    std::optional<KnownResults::Tried> m_shown;
};

std::vector<Allocation> startingAllocations(const FeasibleRegion& region, const Model& model)
{
    std::vector<Allocation> starts = region.balancedAllocations();
    // The baseline is a start too, raised to the least that each holder needs, as an inserted one must be.
    if (Allocation baseline = model.baselineAllocation(); !baseline.empty()) {
        const Allocation& leanest = starts.front();
        for (std::size_t holder = 0; holder < baseline.size(); ++holder) {
            const bool takesResource = model.response(holder).takesResource();
            baseline[holder] = takesResource ? std::max(baseline[holder], leanest[holder]) : 0;
        }
        if (region.contains(baseline))
            starts.push_back(std::move(baseline));
    }
    // The balanced allocations know nothing of how a team's activities should share its time.
    if (model.project().mode == Mode::Speed && !model.project().teams.empty() &&
        region.contains(model.currentAllocation()))
        starts.push_back(model.currentAllocation());
    return starts;
}

} // namespace

Proposal searchQueues(const Model& model, const Goals& goals, const OptimizeOptions& options,
                      const Control& control)
{
    const bool isRough = options.forecasting.isRough;
    TimeLimit timeLimit(options.timeLimit, control);
    const std::unique_ptr<Forecaster> forecaster = makeForecaster(model, options.forecasting);
    TrialSearch search(*forecaster, objectiveFunctionOf(goals),
                       Tolerance().times(isRough ? roughToleranceFactor : 1), timeLimit);

    ProposalPreviews previews(*forecaster, goals, options, control);
    TrialSearch::OnBest onBest;
    std::function<void(Forecast)> onMorePrecise;
    if (options.onImprovement) {
        previews.showBestKnown(search);
        onBest = [&](const Contender& contender) { previews.offer(contender); };
        onMorePrecise = [&](Forecast forecast) { previews.publish(std::move(forecast)); };
    }
    search.run(startingAllocations(search.region(), model), stagesOnQueues(*forecaster, isRough), onBest);
    search.breakTies();
    // No one should be moved for a gain that cannot be told from noise.
    search.preferIfAsGood(model.currentAllocation());

    Proposal proposal = proposalOf(search.validate(*forecaster, onMorePrecise), goals);
    proposal.isSettled = search.isSettled();
    proposal.allocationsTried = search.allocationsTried();
    return proposal;
}

Allocation quickBestOnQueues(Forecaster& forecaster, Objective objective, const Control& control)
{
    TimeLimit timeLimit(unlimited, control);
    TrialSearch search(forecaster, singleObjective(objective), Tolerance().times(roughToleranceFactor),
                       timeLimit);
    // Each move costs the approximation a pass over the network. So for a large network there is no stage,
    // and the best start is the answer.
    std::vector<SearchStage> stages;
    if (forecaster.effortForEffects(probeSecondsOnQueues) > 0)
        stages.push_back(byApproximation);
    search.run(startingAllocations(search.region(), forecaster.model()), stages);
    return search.best().allocation;
}

} // namespace dynpert
