#pragma once

#include "core/model/project.h"
#include "core/support/message.h"

namespace dynpert {

// What the paper's Markov chain cannot hold, and the real queues can.

/// The features of `project` that the chain leaves out or only approximates, each as a phrase for a message.
/// The activities' cv is not among them, because it has a warning of its own.
std::vector<Message> featuresBeyondChain(const Project& project);

/// Whether the project is on the chain, and has such features or a cv other than 1.
bool outgrowsChain(const Project& project);

/// Moves `edited` to the queues if, since `before`, it has been given an entry that the chain cannot hold.
/// Returns whether it did.
bool moveToQueuesIfNeeded(Project& edited, const Project& before);

} // namespace dynpert
