#pragma once

#include "core/outlook/outlook.h"
#include "core/outlook/runs_from_today.h"

namespace dynpert {

/// The times at which the projects of a starting shop ended, over a growing number of runs.
///
/// The runs are independent replications of a terminating simulation. The mean has the project's own work as
/// a control variate, a percentile is an order statistic, and the chance of being on time is a binomial
/// share.
///
/// The projects' samples differ in size. A run stops once the projects that it watches have ended, and each
/// round watches only the projects that still need more runs. That pays because the projects that are nearly
/// done need the most runs for a given relative precision, and a run that watches only them is short.
class FinishSample {
public:
    /// It refers to `start`.
    FinishSample(const StartingShop& start, std::uint64_t seed);

    /// Adds about `runs` runs for the projects `watched`, which are places in the starting shop's list.
    void addRuns(const std::vector<std::size_t>& watched, double runs, const Control& control);

    const TimeLeft& timeLeft(std::size_t project) const { return m_samples[project].summary; }
    /// The effort of all runs so far, in visits.
    double effort() const { return m_effort; }
    /// The mean effort of a run in the latest round.
    double effortPerRun() const { return m_effortPerRun; }
    /// How many times are kept, of all projects together.
    std::size_t size() const { return m_size; }

private:
    struct Sample {
        std::vector<double> times; ///< ascending; unlimited where the run was given up
        std::uint64_t onTime = 0;
        ControlledMean mean;
        TimeLeft summary;
    };
    struct BatchSample {
        std::vector<double> times;      ///< by run
        std::vector<double> excessWork; ///< by run
        std::uint64_t onTime = 0;
    };
    /// The runs that one thread makes at a time.
    struct Batch {
        std::vector<BatchSample> samples; ///< of the watched projects
        double effort = 0;
    };

    Batch runBatch(const std::vector<std::size_t>& watched, std::uint64_t number, std::size_t runs,
                   const Control& control) const;

    const StartingShop& m_start;
    std::uint64_t m_seed;
    std::vector<Sample> m_samples;
    std::uint64_t m_batches = 0; ///< made so far; each has random numbers of its own
    std::size_t m_size = 0;
    double m_effort = 0;
    double m_effortPerRun = 0;
};

} // namespace dynpert
