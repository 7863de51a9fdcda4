#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <optional>
#include <stop_token>

namespace dynpert {

/// Thrown out of long work once a stop has been requested.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// Thrown out of long work once Control::cutOff has passed. The caller that set the cut-off catches it.
struct TimeIsUp : std::exception {
    const char* what() const noexcept override { return "the time is up"; }
};

/// Lets a caller follow the progress of long work, and cancel it. A default Control does neither.
struct Control {
    std::stop_token stop;
    std::function<void(double)> onProgress; ///< the share done, 0 to 1; called on the calling thread
    /// The most threads that may work at once, or 0 for one on each core. No result depends on it.
    unsigned threads = 0;
    std::optional<std::chrono::steady_clock::time_point> cutOff;

    /// Throws Cancelled or TimeIsUp if the work must end. Long loops call it often.
    void checkpoint() const
    {
        if (stop.stop_requested())
            throw Cancelled();
        if (cutOff && std::chrono::steady_clock::now() > *cutOff)
            throw TimeIsUp();
    }

    /// A checkpoint that also reports the share of the work that is done.
    void report(double share) const
    {
        checkpoint();
        if (onProgress)
            onProgress(share);
    }

    /// A copy that reports no progress, for a step whose own progress says nothing about the whole job.
    Control silent() const { return {stop, {}, threads, cutOff}; }
};

} // namespace dynpert
