#pragma once

#include "core/outlook/outlook.h"
#include "core/outlook/runs_from_today.h"

namespace dynpert {

/// The times at which the projects of a starting shop ended, over a growing number of runs.
///
/// A run stops once the projects that it watches have ended. Those that are nearly done need the most runs
/// for a given share of their mean, and such runs are short. So each round watches only those that still
/// need it, and the sizes of the samples differ. A project's own work is the control variate for its mean.
class FinishSample {
public:
    /// It refers to `start`.
    FinishSample(const StartingShop& start, std::uint64_t seed);

    /// Adds about `runs` runs for the projects `watched`, which are places in the starting shop's list.
    void addRuns(const std::vector<std::size_t>& watched, double runs, const Control& control);

    const TimeLeft& timeLeft(std::size_t project) const { return m_samples[project].summary; }
    /// In visits: of all runs, and of one of the latest round.
    double effort() const { return m_effort; }
    double effortPerRun() const { return m_effortPerRun; }
    /// The times that are kept, of all projects.
    std::size_t size() const { return m_size; }

private:
    struct Sample {
        std::vector<double> times; ///< ascending; unlimited where the run was given up
        std::uint64_t onTime = 0;
        ControlledMean mean;
        TimeLeft summary;
    };
    struct BatchSample {
        std::vector<double> times; ///< by run
        std::vector<double> luck;
        std::uint64_t onTime = 0;
    };
    struct Batch {
        std::vector<BatchSample> samples; ///< of the watched projects
        double effort = 0;
    };

    Batch runBatch(const std::vector<std::size_t>& watched, std::uint64_t number, std::size_t runs,
                   const Control& control) const;

    const StartingShop& m_start;
    std::uint64_t m_seed;
    std::vector<Sample> m_samples;
    std::uint64_t m_batches = 0;
    std::size_t m_size = 0;
    double m_effort = 0;
    double m_effortPerRun = 0;
};

} // namespace dynpert
