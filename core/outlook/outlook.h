#pragma once

#include "core/forecast/forecaster.h"

namespace dynpert {

/// The chances, in percent, at which a finish can be promised.
inline constexpr std::array confidenceLevels{50, 70, 80, 90, 95, 99};

/// The time from today until one project ends. Where some runs were given up before it ended, its mean is
/// unlimited, and so is each percentile that falls among those runs.
struct TimeLeft {
    Estimate mean;
    std::array<Estimate, confidenceLevels.size()> percentiles;
    Estimate onTime;
    std::uint64_t runs = 0;

    /// `percent` is one of confidenceLevels.
    Estimate percentile(int percent) const;
    /// Whether it is more likely to be late than not.
    bool isLikelyLate() const { return onTime.value < 0.5; }
    /// By how much that percentile is later than `other`'s. The error takes the two as independent. Empty
    /// where either is not known.
    std::optional<Estimate> delayAgainst(const TimeLeft& other, int percent) const;
};

/// A count in the shop at evenly spaced times from today on.
struct CountAhead {
    enum class What {
        InProcess,
        Outside, ///< the projects that the cap keeps out
        Waiting, ///< the visits in one queue
    };

    What what = What::InProcess;
    std::size_t holder = 0; ///< for a queue: the team or the activity that it belongs to
    std::vector<double> mean;
    std::vector<double> low;  ///< a tenth of the runs had fewer
    std::vector<double> high; ///< a tenth had more
};

/// How the shop fills or empties from today on.
struct ComingWeeks {
    std::vector<double> times;
    std::vector<CountAhead> counts; ///< in process, outside where there is a cap, and each queue
};

/// The mean that `count` settles toward, by Little's law. `longRun` is of `project`. Empty unless it is
/// simulated, since the chain's figures are not those of the real queues.
std::optional<double> longRunOf(const CountAhead& count, const Forecast& longRun, const Project& project);

/// What becomes of the projects under way. It is a transient simulation of the real queues by independent
/// replications, whichever model the project is on. Each run starts from today's state, and new projects keep
/// arriving, so no warm-up is left out. Runs are added in rounds until the precision is reached.
struct Outlook {
    std::vector<TimeLeft> projects;  ///< in the order of Today::underWay
    std::vector<TimeLeft> newcomers; ///< for each of kindsInUse(): one more, were it to arrive now
    ComingWeeks weeks;
    bool hasPreciseMeans = false; ///< the means of `projects` have reached the precision
    bool isPrecise = false;       ///< so have their P80s and their chances of being on time
    Problems warnings;

    /// The places of `projects`, the least likely to be on time first.
    std::vector<std::size_t> byRiskOfLateness() const;
};

struct OutlookOptions {
    std::uint64_t seed = 1;
    /// The runs go on until the 95% half-width of each mean is at most this share of it, and the half-width
    /// of each chance is at most this number.
    double precision = usualPrecision;
    /// If false, the projects under way get a rough first estimate with `wantsWeeks`, and else no runs.
    bool wantsProjects = true;
    bool wantsNewcomers = false;
    bool wantsWeeks = false;
    /// Whether a pilot run looks for a cap or a rule that cannot keep up, to warn of it.
    bool checksBacklog = true;
    /// The visits after which the runs for the projects under way end short of that precision.
    double effort = 1e9;
};

/// An overloaded shop gets an answer too, with a warning. `onPreview` gets the result so far, on the calling
/// thread. One seed gives one result at any count of threads. Throws Cancelled on a stop.
Outlook outlookOf(const Model& model, const Allocation& allocation, const OutlookOptions& options = {},
                  const Control& control = {}, const std::function<void(Outlook)>& onPreview = {});

/// What a change of the network does to one project under way, the gravest first. “Late” means more likely
/// late than not.
enum class Fate {
    BecomesLate,       ///< and the reactive plan, if there is one, does not save it
    LateIfReallocated, ///< on time as things are, and late under the reactive plan
    Saved,             ///< late as things are, and on time under the reactive plan
    WasLate,           ///< before the change too, and under every plan
    BecomesOnTime,     ///< late before the change, and on time after it
    StaysOnTime,
};

/// Compares the project's time left before the change, after it, and under the reactive plan. `reactive` is
/// null where there is no such plan.
Fate fateOf(const TimeLeft& before, const TimeLeft& asItIs, const TimeLeft* reactive);

} // namespace dynpert
