#pragma once

#include "core/forecast/trial.h"

#include <list>
#include <map>
#include <memory>
#include <mutex>

namespace dynpert {

/// A cache of the trials and forecasts of one queueing system, by allocation. Each entry is a pure function
/// of its key, so a hit gives the same answer as a miss. Threads may share it.
class KnownResults {
public:
    std::optional<Trial> trial(const Allocation& allocation, int effort) const;
    void keep(const Allocation& allocation, int effort, const Trial& trial);

    struct Tried {
        Allocation allocation;
        Figures figures;
        Figures errors;
    };
    /// Each allocation that has a trial, at its highest effort.
    std::vector<Tried> allTried() const;

    /// With the allocation, the key of a forecast: the settings that it was run with.
    struct ForecastKey {
        double precision = 0; ///< 0 for the preview of a run, which no answer uses
        std::uint64_t attempt = 0;
        Figures widestErrors;
        bool operator==(const ForecastKey&) const = default;
    };
    std::optional<Forecast> forecast(const Allocation& allocation, const ForecastKey& key) const;
    void keep(const ForecastKey& key, const Forecast& forecast);

private:
    mutable std::mutex m_mutex;
    std::map<Allocation, std::map<int, Trial>> m_trials;
    std::size_t m_trialBytes = 0;
    std::list<std::pair<ForecastKey, Forecast>> m_forecasts; ///< the latest first
};

/// The KnownResults of the last few queueing systems. Goals, costs and bounds do not change how long projects
/// take under an allocation, so projects that differ only in those are one system. Threads may share it.
class ResultStore {
public:
    std::shared_ptr<KnownResults> resultsOf(const Project& project, std::uint64_t seed,
                                            std::optional<Method> method);

private:
    struct Entry {
        Project system;
        std::uint64_t seed = 0;
        std::optional<Method> method;
        std::shared_ptr<KnownResults> results;
    };

    std::mutex m_mutex;
    std::list<Entry> m_entries; ///< the last used first
};

} // namespace dynpert
