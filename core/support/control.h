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

/// Thrown out of long work once its cut-off has passed. Whoever set that catches it.
struct TimeIsUp : std::exception {
    const char* what() const noexcept override { return "the time is up"; }
};

/// How a caller watches and stops long work. The default one does neither.
struct Control {
    std::stop_token stop;
    std::function<void(double)> onProgress; ///< the share done, 0 to 1; called on the calling thread
    /// The most that may work at once, or 0 for one on each core. No result depends on it.
    unsigned threads = 0;
    std::optional<std::chrono::steady_clock::time_point> cutOff;

    void checkpoint() const
    {
        if (stop.stop_requested())
            throw Cancelled();
        if (cutOff && std::chrono::steady_clock::now() > *cutOff)
            throw TimeIsUp();
    }

    void report(double share) const
    {
        checkpoint();
        if (onProgress)
            onProgress(share);
    }

    /// For a step whose own progress says nothing of the whole.
    Control silent() const { return {stop, {}, threads, cutOff}; }
};

} // namespace dynpert
