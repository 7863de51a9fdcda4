#include "core/insight/policies.h"

#include "core/model/diagnosis.h"
#include "core/optimize/objective_function.h"
#include "core/optimize/tolerance.h"
#include "core/simulate/events/settling.h"
#include "core/simulate/simulation.h"

#include <cmath>
#include <set>

namespace dynpert {
namespace {

/// The station visits that each policy is measured for.
constexpr double visitsPerPolicy = 2.5e7;
/// As SimulationOptions::effort, so the warm-ups may take half of it.
constexpr double effortPerPolicy = 2e8;
constexpr int mostCapsTried = 12;

class PolicyTrials {
public:
    PolicyTrials(const Model& model, std::uint64_t seed, const Control& control)
        : m_model(model), m_seed(seed), m_control(control)
    {
        refuseErrors(allocationProblems(model, model.currentAllocation()));
        // Priced as events, which most policies need.
        const double effort = Routing(variant(limits::cap, model.project().rule)).effortPerProject;
        m_result.projects = groupCount * static_cast<std::uint64_t>(
                                             std::max(projectsAt(1), visitsPerPolicy / effort) / groupCount);
        m_own = outcomeOf(model.project().cap, model.project().rule);
    }

    PolicyComparison& result() { return m_result; }

    void add(std::optional<double> cap, Rule rule, std::size_t count, const OnPolicies& onPreview)
    {
        m_control.report(static_cast<double>(m_result.outcomes.size()) / static_cast<double>(count));
        if (onPreview && !m_result.outcomes.empty())
            onPreview(m_result);
        PolicyOutcome outcome = cap == m_own.cap && rule == m_own.rule ? m_own : outcomeOf(cap, rule);
        if (outcome.refusal.empty() && m_own.refusal.empty())
            outcome.change = changeBetween(m_own.trial, outcome.trial);
        m_result.outcomes.push_back(std::move(outcome));
    }

private:
    Model variant(std::optional<double> cap, Rule rule) const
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
                simulate(variant(cap, rule), m_model.currentAllocation(),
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
    PolicyOutcome m_own;
};

/// Closer together at the low end, where each place more does most.
std::set<double> capsFrom(double least, double usualCount)
{
    constexpr double timesUsualCount = 2;
    const double span =
        std::max<double>(mostCapsTried / 2.0, timesUsualCount * std::max(usualCount, least) - least);
    std::set<double> caps;
    for (int step = 0; step < mostCapsTried; ++step) {
        constexpr double bend = 1.5;
        caps.insert(
            std::min(limits::cap, least + std::ceil(span * std::pow(step / (mostCapsTried - 1.0), bend))));
    }
    return caps;
}

} // namespace

const PolicyOutcome* PolicyComparison::clearlyBetter(Objective objective) const
{
    const double sense = senseOf(objective);
    const PolicyOutcome* best = nullptr;
    for (const PolicyOutcome& outcome : outcomes) {
        const std::optional<Trial>& change = outcome.change;
        // On the same projects, even a gain that nobody would notice can lie beyond its error.
        const double least = Tolerance().at(outcome.trial.figures)[objective];
        const bool isBetter =
            outcome.refusal.empty() &&
            (!change || -sense * change->figures[objective] > std::max(least, change->errors[objective]));
        if (isBetter &&
            (!best || sense * outcome.trial.figures[objective] < sense * best->trial.figures[objective]))
            best = &outcome;
    }
    return best;
}

PolicyComparison compareRules(const Model& model, std::uint64_t seed, const Control& control,
                              const OnPolicies& onPreview)
{
    PolicyTrials trials(model, seed, control);
    for (const Rule rule : allRules)
        trials.add(model.project().cap, rule, allRules.size(), onPreview);
    return trials.result();
}

PolicyComparison compareCaps(const Model& model, std::uint64_t seed, const Control& control,
                             const OnPolicies& onPreview)
{
    PolicyTrials trials(model, seed, control);
    const Routing routing(model);
    const Shop shop(model, model.currentAllocation());
    std::set<double> caps;
    trials.result().leastCap = leastCapThatKeepsUp(routing, shop, 0, control.silent());
    if (const std::optional<double> least = trials.result().leastCap)
        caps = capsFrom(*least, routing.arrivalRate * paceOf(routing, shop).typicalTime);
    if (model.project().cap)
        caps.insert(*model.project().cap);
    for (const double cap : caps)
        trials.add(cap, model.project().rule, caps.size() + 1, onPreview);
    trials.add(std::nullopt, model.project().rule, caps.size() + 1, onPreview);
    return trials.result();
}

} // namespace dynpert
