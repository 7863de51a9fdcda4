#include "core/insight/policies.h"

#include "core/model/diagnosis.h"
#include "core/optimize/tolerance.h"
#include "core/simulate/events/pilot_run.h"
#include "core/simulate/simulation.h"

#include <cmath>
#include <set>

namespace dynpert {
namespace {

/// The station visits that each policy is measured for.
constexpr double visitsPerPolicy = 2.5e7;
/// The limit on all station visits for one policy, as SimulationOptions::effort. The warm-ups may take half
/// of it.
constexpr double effortPerPolicy = 2e8;
constexpr int mostCapsTried = 12;

class PolicyTrials {
public:
    PolicyTrials(const Model& model, std::uint64_t seed, const Control& control)
        : m_model(model), m_seed(seed), m_control(control)
    {
        refuseErrors(allocationProblems(model, model.currentAllocation()));
        // Most policies need the event simulator, so a project's work is reckoned under a cap, which calls
        // for it.
        const double effort = Routing(modelWith(limits::cap, model.project().rule)).effortPerProject;
        const double projects = std::max(projectsAt(1), visitsPerPolicy / effort);
        m_result.projects = groupCount * static_cast<std::uint64_t>(projects / groupCount);
        m_ownOutcome = outcomeOf(model.project().cap, model.project().rule);
    }

    PolicyComparison& result() { return m_result; }

    /// `policyCount` is how many will be added in all, for the progress.
    void add(std::optional<double> cap, Rule rule, std::size_t policyCount, const OnPolicyPreview& onPreview)
    {
        m_control.report(static_cast<double>(m_result.outcomes.size()) / static_cast<double>(policyCount));
        if (onPreview && !m_result.outcomes.empty())
            onPreview(m_result);
        const bool isOwnPolicy = cap == m_ownOutcome.cap && rule == m_ownOutcome.rule;
        PolicyOutcome outcome = isOwnPolicy ? m_ownOutcome : outcomeOf(cap, rule);
        if (outcome.refusal.empty() && m_ownOutcome.refusal.empty())
            outcome.change = changeBetween(m_ownOutcome.trial, outcome.trial);
        m_result.outcomes.push_back(std::move(outcome));
    }

private:
    Model modelWith(std::optional<double> cap, Rule rule) const
    {
        Project project = m_model.project();
        project.cap = cap;
        project.rule = rule;
        return Model(std::move(project));
    }

    PolicyOutcome outcomeOf(std::optional<double> cap, Rule rule) const
    {
        try {
            Forecast found =
                simulate(modelWith(cap, rule), m_model.currentAllocation(),
                         {.seed = m_seed, .projects = m_result.projects, .effort = effortPerPolicy},
                         m_control.silent());
            return {cap, rule, {}, {found.figures, found.errors, std::move(found.groups)}};
        } catch (const Refusal& refusal) {
            return {cap, rule, refusal.problems()};
        }
    }

    const Model& m_model;
    std::uint64_t m_seed;
    const Control& m_control;
    PolicyComparison m_result;
    PolicyOutcome m_ownOutcome;
};

/// Caps from `least` to about twice the usual count of projects in process. They lie closer together at the
/// low end, where one more place does most.
std::set<double> capsFrom(double least, double usualCount)
{
    constexpr double highestCapOverUsualCount = 2;
    constexpr double spacingExponent = 1.5;
    const double span =
        std::max<double>(mostCapsTried / 2.0, highestCapOverUsualCount * std::max(usualCount, least) - least);
    std::set<double> caps;
    for (int step = 0; step < mostCapsTried; ++step) {
        const double shareOfSpan = std::pow(step / (mostCapsTried - 1.0), spacingExponent);
        caps.insert(std::min(limits::cap, least + std::ceil(span * shareOfSpan)));
    }
    return caps;
}

bool beatsOwnPolicy(const PolicyOutcome& outcome, Objective objective)
{
    if (!outcome.refusal.empty())
        return false;
    // This policy keeps up, and the project's own does not.
    if (!outcome.change)
        return true;
    // On the same projects, even a gain that nobody would notice can exceed its error.
    const double leastGain = Tolerance().at(outcome.trial.figures)[objective];
    const double gain = -senseOf(objective) * outcome.change->figures[objective];
    return gain > std::max(leastGain, outcome.change->errors[objective]);
}

} // namespace

const PolicyOutcome* PolicyComparison::clearlyBetter(Objective objective) const
{
    const PolicyOutcome* best = nullptr;
    for (const PolicyOutcome& outcome : outcomes) {
        if (!beatsOwnPolicy(outcome, objective))
            continue;
        if (!best ||
            shortfall(objective, outcome.trial.figures[objective], best->trial.figures[objective]) < 0)
            best = &outcome;
    }
    return best;
}

PolicyComparison compareRules(const Model& model, std::uint64_t seed, const Control& control,
                              const OnPolicyPreview& onPreview)
{
    PolicyTrials trials(model, seed, control);
    for (const Rule rule : allRules)
        trials.add(model.project().cap, rule, allRules.size(), onPreview);
    return trials.result();
}

PolicyComparison compareCaps(const Model& model, std::uint64_t seed, const Control& control,
                             const OnPolicyPreview& onPreview)
{
    PolicyTrials trials(model, seed, control);
    const Routing routing(model);
    const Shop shop(model, model.currentAllocation());
    std::set<double> caps;
    trials.result().leastCap = leastCapThatKeepsUp(routing, shop, 0, control.silent());
    if (const std::optional<double> least = trials.result().leastCap) {
        // By Little's law.
        const double usualCount = routing.arrivalRate * timeScalesOf(routing, shop).typicalTime;
        caps = capsFrom(*least, usualCount);
    }
    if (model.project().cap)
        caps.insert(*model.project().cap);
    for (const double cap : caps)
        trials.add(cap, model.project().rule, caps.size() + 1, onPreview);
    trials.add(std::nullopt, model.project().rule, caps.size() + 1, onPreview);
    return trials.result();
}

} // namespace dynpert
