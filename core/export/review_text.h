#pragma once

#include "core/io/keywords.h"
#include "core/records/review.h"

namespace dynpert {

template <>
inline constexpr std::array keywords<Input>{"arrival_rate", "arrival_cv", "share", "mean_time",
                                            "cv",           "chance",     "rework"};

} // namespace dynpert

namespace dynpert::exporting {

// What the window and the command both say of a review.

/// How well the model agrees with the records, or why it was not held against them.
Message agreementSentence(const Review& review);
/// How much of the time is waiting, and whether the queues explain it.
std::vector<Message> waitSentences(const Review& review, const Project& project);

} // namespace dynpert::exporting
