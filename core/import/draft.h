#pragma once

#include "core/import/timing.h"

namespace dynpert::importing {

/// The cv of a planned duration, on the real queues. It is that of the three-point estimate whose optimistic
/// time is half the likely one, and whose pessimistic time is two and a half times it, to one digit.
constexpr double plannedCv = 0.3;

struct DraftOptions {
    /// On the queues, resources, lags and progress are kept. Without a choice the project is on the chain,
    /// unless DynPERT wrote the table from one that the chain cannot hold.
    std::optional<TimeModel> timeModel;
    /// For the durations whose spread the file does not give. Without it, defaultCv().
    std::optional<double> cv;
};

/// The chain takes every cv as 1.
constexpr double defaultCv(TimeModel model)
{
    return model == TimeModel::Queues ? plannedCv : 1;
}

/// A valid project of the file's activities. Its arrival rate is a suggestion, and it has no deadline or
/// goals.
struct Draft {
    Project project;
    Notes notes;
    LongestPath longestPath;
    bool verbatim = false;    ///< as in Plan
    std::optional<double> cv; ///< that was given to fixed durations; empty where there are none
    /// What was left out and would be kept on the queues, each as a phrase.
    std::vector<Message> keptOnQueues;
};

/// Throws a Refusal with what must be mended in the file.
Draft draftOf(const Plan& plan, const DraftOptions& options);

std::size_t linkCount(const Project& project);

} // namespace dynpert::importing
