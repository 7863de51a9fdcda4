#include "core/forecast/store.h"

#include <algorithm>

namespace dynpert {
namespace {

constexpr std::size_t mostSystems = 3;
/// Once the trials of a system take more memory than this, they are all forgotten.
constexpr std::size_t mostTrialBytes = 20'000'000;
/// A forecast's curve takes up to 1 MB.
constexpr std::size_t mostForecasts = 24;

/// `project` with all that has no bearing on the times cleared. A field that is added to Project counts as
/// having a bearing until it is cleared here, which is the safe side.
Project systemOf(Project project)
{
    project.name.clear();
    project.units = {};
    project.goals = {};
    project.budget = project.otherModeBudget = project.epsilon = project.minUtilization = std::nullopt;
    project.baseline.reset();
    project.today = {};
    for (Activity& activity : project.activities) {
        activity.name.clear();
        activity.terms = {.meanTime = activity.terms.meanTime};
        activity.otherMode = activity.atSwitch = std::nullopt;
        activity.changeCost = 0;
        activity.position.reset();
    }
    for (Team& team : project.teams)
        team = {.id = team.id, .servers = team.servers};
    for (Kind& kind : project.kinds)
        kind.name.clear();
    return project;
}

} // namespace

std::optional<Trial> KnownResults::trial(const Allocation& allocation, int effort) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_trials.find(allocation);
    if (found == m_trials.end() || !found->second.contains(effort))
        return std::nullopt;
    return found->second.at(effort);
}

void KnownResults::keep(const Allocation& allocation, int effort, const Trial& trial)
{
    const std::scoped_lock lock(m_mutex);
    if (m_trialBytes > mostTrialBytes) {
        m_trials.clear();
        m_trialBytes = 0;
    }
    m_trials[allocation][effort] = trial;
    m_trialBytes +=
        sizeof(Trial) + trial.groups.size() * sizeof(Figures) + allocation.size() * sizeof(double);
}

std::vector<KnownResults::Tried> KnownResults::allTried() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<Tried> all;
    all.reserve(m_trials.size());
    for (const auto& [allocation, byEffort] : m_trials) {
        const Trial& mostPrecise = byEffort.rbegin()->second;
        all.push_back({allocation, mostPrecise.figures, mostPrecise.errors});
    }
    return all;
}

std::optional<Forecast> KnownResults::forecast(const Allocation& allocation, const ForecastKey& key) const
{
    const std::scoped_lock lock(m_mutex);
    for (const auto& [keptKey, kept] : m_forecasts) {
        if (keptKey == key && kept.allocation == allocation)
            return kept;
    }
    return std::nullopt;
}

void KnownResults::keep(const ForecastKey& key, const Forecast& forecast)
{
    const std::scoped_lock lock(m_mutex);
    m_forecasts.remove_if(
        [&](const auto& old) { return old.first == key && old.second.allocation == forecast.allocation; });
    m_forecasts.emplace_front(key, forecast);
    if (m_forecasts.size() > mostForecasts)
        m_forecasts.pop_back();
}

std::shared_ptr<KnownResults> ResultStore::resultsOf(const Project& project, std::uint64_t seed,
                                                     std::optional<Method> method)
{
    Project system = systemOf(project);
    const std::scoped_lock lock(m_mutex);
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& entry) {
        return entry.seed == seed && entry.method == method && entry.system == system;
    });
    if (found != m_entries.end())
        m_entries.splice(m_entries.begin(), m_entries, found);
    else
        m_entries.push_front({std::move(system), seed, method, std::make_shared<KnownResults>()});
    if (m_entries.size() > mostSystems)
        m_entries.pop_back();
    return m_entries.front().results;
}

} // namespace dynpert
