#pragma once

#include "core/import/timing.h"

namespace dynpert::importing {

/// The cv that a planned duration gets on the real queues. A three-point estimate of 0.5, 1 and 2.5 times the
/// duration has the cv (2/6) / (7/6) = 0.29, and this is that figure to one digit.
constexpr double plannedCv = 0.3;

struct DraftOptions {
    /// On the queues, resources, lags and progress are kept. Without a choice the project is on the chain,
    /// unless DynPERT wrote the table from a project that the chain cannot hold.
    std::optional<TimeModel> timeModel;
    /// The cv of the durations whose spread the file does not give. If it is empty, they get defaultCv().
    std::optional<double> cv;
};

/// The chain takes every cv as 1.
constexpr double defaultCv(TimeModel model)
{
    return model == TimeModel::Queues ? plannedCv : 1;
}

/// A valid project of the file's activities. Its arrival rate is a suggestion, and it has no deadline or
/// goals.
struct ProjectDraft {
    Project project;
    Notes notes;
    LongestPath longestPath;
    bool isWrittenByDynPert = false; ///< see ImportedSchedule::isWrittenByDynPert
    std::optional<double> cv;        ///< what the fixed durations were given; empty if there are none
    /// What was left out and would be kept on the queues, each as a phrase.
    std::vector<Message> keptOnQueues;
};

/// Turns a schedule into a project. Throws a Refusal with what must be mended in the file.
ProjectDraft draftOf(const ImportedSchedule& schedule, const DraftOptions& options);

std::size_t linkCount(const Project& project);

} // namespace dynpert::importing
