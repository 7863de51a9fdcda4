#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace dynpert {

/// Thrown out of long work once a stop has been requested.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// How a caller watches and stops long work. The default one does neither.
struct Control {
    std::stop_token stop;
    std::function<void(double)> onProgress; ///< the share done, 0 to 1; called on the calling thread
    unsigned threads =
        0; ///< the most that may work at once, or 0 for one on each core; no result depends on it

    void checkpoint() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }

    void report(double share) const
    {
        checkpoint();
        if (onProgress)
            onProgress(share);
    }

    /// For a step whose own progress says nothing of the whole.
    Control silent() const { return {stop, {}, threads}; }
};

} // namespace dynpert
