#pragma once

/// DynPERT's engine, for other programs. This is its only public header, and later releases keep to it. It
/// needs C++20 and no other library's headers. Any number of threads may call it at once.

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)

namespace dynpert::engine {

/// what() names the place and the cause, with one problem to a line.
class Error : public std::runtime_error {
public:
    enum class Kind {
        BadInput,
        NoAnswer, ///< the project is valid, but overloaded or infeasible
        Stopped,
    };

    Error(Kind kind, const std::string& message);
    Kind kind() const { return m_kind; }

private:
    Kind m_kind;
};

struct Options {
    /// Overrides the project's allocation: the resource x, by the id of an activity or a team. In speed mode
    /// a team's entry is its number of servers.
    std::map<std::string, double> allocation;
    std::uint64_t seed = 1;
    double timeLimit = 30; ///< of optimize(), in seconds
    std::stop_token stop;
};

struct Answer {
    std::string method; ///< "exact", "sampled" or "simulated"
    std::map<std::string, double> allocation;
    double cost = 0;
    double change = 0;                            ///< the cost of changing from the baseline; 0 without one
    double mean = 0;                              ///< of the completion time
    double variance = 0;                          ///< of the completion time
    double onTime = 0;                            ///< the probability of finishing by the deadline
    double meanError = 0;                         ///< the half-width of a 95% interval; 0 when exact
    double onTimeError = 0;                       ///< likewise
    std::function<double(double time)> cdf;       ///< the probability of finishing by `time`
    std::function<double(double share)> quantile; ///< the time by which `share` of the projects finish
    std::vector<std::string> warnings;
};

struct Optimum {
    Answer answer;
    std::string status; ///< "optimal", "converged" or "best-found"
    /// The largest shortfall from a goal, divided by the goal's weight. It is negative when every goal is
    /// beaten.
    double z = 0;
    std::optional<double> bound; ///< no allocation has a smaller z
};

struct TeamAnswer {
    std::string id;
    double servers = 0;
    double utilization = 0;
    double wait = 0; ///< of a visit, on average
    double waitError = 0;
};

struct KindAnswer {
    std::string id;
    double mean = 0;   ///< NaN where no project of the kind came
    double onTime = 0; ///< by the kind's own deadline
    double meanError = 0;
    double onTimeError = 0;
    std::function<double(double share)> quantile;
};

/// An answer with its teams and kinds, in the file's order. The chain gives no kinds.
struct Breakdown {
    Answer answer;
    std::vector<TeamAnswer> teams;
    std::vector<KindAnswer> kinds;
};

/// Each takes the text of a .dynpert file, does what the command of its name does, and throws an Error.
Answer evaluate(std::string_view project, const Options& options = {});
Optimum optimize(std::string_view project, const Options& options = {});
Answer simulate(std::string_view project, const Options& options = {});
/// Like evaluate(), with the figures of each team and kind. To break down an Optimum, put its allocation into
/// `options`.
Breakdown breakdown(std::string_view project, const Options& options = {});

} // namespace dynpert::engine

#pragma GCC visibility pop
