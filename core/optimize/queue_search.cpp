#include "core/optimize/queue_search.h"

#include "core/optimize/trial_search.h"

namespace dynpert {
namespace {

constexpr SearchStage byApproximation{
    .probeEffort = 0, .firstEffort = 0, .lastEffort = 0, .challengers = 4, .widest = 0.3, .narrowest = 0.05};
/// The approximation's effects, round simulated figures. It gains much where measuring every step is dear.
constexpr SearchStage byCorrectedApproximation{
    .probeEffort = 0, .firstEffort = 1, .lastEffort = 2, .challengers = 4, .widest = 0.2, .narrowest = 0.1};
constexpr SearchStage byShortRuns{.probeEffort = 1,
                                  .firstEffort = 1,
                                  .lastEffort = 3,
                                  .challengers = 16,
                                  .widest = 0.16,
                                  .narrowest = 0.08};
constexpr SearchStage toTolerance{
    .probeEffort = 2, .firstEffort = 2, .challengers = 24, .widest = 0.04, .narrowest = 0.02};

/// The effects of all steps may take this long in a round, and at most this long for the corrected
/// approximation to be of no use.
constexpr double secondsPerRound = 3;
constexpr double negligibleSeconds = 0.01;
constexpr std::size_t challengersAmongTeams = 10;
/// Where only a rough answer is wanted, the tolerance is this many times as wide.
constexpr double roughness = 4;

std::vector<SearchStage> stagesFor(Forecaster& forecaster, bool isRough)
{
    std::vector stages{byApproximation};
    if (forecaster.effortForEffects(negligibleSeconds) == 0)
        stages.push_back(byCorrectedApproximation);
    stages.push_back(byShortRuns);
    if (isRough)
        stages.back().lastEffort = mostEffort;
    else
        stages.push_back(toTolerance);
    const int affordable = forecaster.effortForEffects(secondsPerRound);
    for (SearchStage& stage : stages) {
        stage.probeEffort = std::min(stage.probeEffort, affordable);
        // Teams are few, and each trial of them is dear.
        if (!forecaster.model().project().teams.empty())
            stage.challengers = std::min(stage.challengers, challengersAmongTeams);
        // On a lattice, the runners-up are all but the same allocation.
        if (forecaster.model().project().mode == Mode::Speed)
            stage.challengers = std::min<std::size_t>(stage.challengers, 4);
    }
    return stages;
}

/// Decides what is shown while the search goes on. What is shown gives way only to an allocation that is
/// better beyond the errors of both, so the proposal does not flicker between those that cannot be told
/// apart.
class Previews {
public:
    Previews(Forecaster& forecaster, const Goals& goals, const OptimizeOptions& options,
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
            if (!search.allows(tried.allocation))
                continue;
            setCosts(tried.figures, m_forecaster.model(), tried.allocation);
            if (tried.allocation == m_options.shown && m_function.score(tried.figures).violation == 0)
                m_shown = tried;
            if (const Score score = m_function.score(worsened(tried.figures, tried.errors));
                score.beats(bestScore)) {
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
        if (m_function.score(other.figures).violation > 0)
            return false;
        return !m_shown || m_function.score(worsened(other.figures, other.errors))
                               .beats(m_function.score(worsened(m_shown->figures, m_shown->errors, -1)));
    }

    void publishShown() { publish(m_forecaster.forecast(m_shown->allocation, {.isRough = true}, m_control)); }

    Forecaster& m_forecaster;
    const Goals& m_goals;
    ObjectiveFunction m_function;
    const OptimizeOptions& m_options;
    Control m_control;
    std::optional<KnownResults::Tried> m_shown;
};

std::vector<Allocation> startsOf(const TrialSearch& search, const Model& model)
{
    std::vector<Allocation> starts = search.evenStaffings();
    // The baseline, with the least for each activity or team that has been inserted since.
    if (Allocation pinned = model.baselineAllocation(); !pinned.empty()) {
        for (std::size_t a = 0; a < pinned.size(); ++a)
            pinned[a] = !model.response(a).takesResource() ? 0 : std::max(pinned[a], starts.front()[a]);
        if (search.allows(pinned))
            starts.push_back(std::move(pinned));
    }
    // Even staffings miss how a team's activities should share its time.
    if (model.project().mode == Mode::Speed && !model.project().teams.empty() &&
        search.allows(model.currentAllocation()))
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
    TrialSearch search(*forecaster, objectiveFunctionOf(goals), Tolerance().times(isRough ? roughness : 1),
                       timeLimit);

    Previews previews(*forecaster, goals, options, control);
    std::function<void(const Contender&)> onBetter;
    std::function<void(Forecast)> onSharper;
    if (options.onImprovement) {
        previews.showBestKnown(search);
        onBetter = [&](const Contender& contender) { previews.offer(contender); };
        onSharper = [&](Forecast forecast) { previews.publish(std::move(forecast)); };
    }
    search.run(startsOf(search, model), stagesFor(*forecaster, isRough), onBetter);
    search.breakTies();
    // No one should be moved for a gain that cannot be told from noise.
    search.prefer(model.currentAllocation());

    Proposal proposal = proposalOf(search.confirm(*forecaster, onSharper), goals);
    proposal.isSettled = search.isSettled();
    proposal.allocationsTried = search.allocationsTried();
    return proposal;
}

Allocation quickBestOnQueues(Forecaster& forecaster, Objective objective, const Control& control)
{
    TimeLimit timeLimit(unlimited, control);
    TrialSearch search(forecaster, singleObjective(objective), Tolerance().times(roughness), timeLimit);
    // Every step of the approximation costs a pass over the network, so a large one only picks among the
    // starts.
    const bool isSmall = forecaster.effortForEffects(secondsPerRound) > 0;
    search.run(startsOf(search, forecaster.model()),
               isSmall ? std::vector{byApproximation} : std::vector<SearchStage>(), {});
    return search.best().allocation;
}

} // namespace dynpert
