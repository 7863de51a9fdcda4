#pragma once

#include "core/model/today.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace dynpert {

namespace limits {
constexpr std::size_t activities = 10'000;
constexpr std::size_t fileBytes = 64UL * 1024 * 1024;
constexpr std::size_t formulaLength = 1'000;
constexpr double servers = 100'000;
constexpr std::size_t teams = 1'000;
constexpr std::size_t kinds = 20;
constexpr double cap = 1'000'000;
/// The most times that rework may make one project do an activity, on average.
constexpr double passes = 100;
constexpr std::size_t underWay = 10'000;
/// The projects under way times the activities. A forecast holds the stage of each.
constexpr std::size_t stagesUnderWay = 2'000'000;
} // namespace limits

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// What the allocation x buys.
enum class Mode {
    Servers, ///< x is a whole number of servers: the paper's model (18)
    Speed,   ///< x shortens the mean time, at a fixed number of servers: the paper's model (22)
};
/// The chain's distribution of the time at a station with several servers; see core/chain/sojourn.h.
enum class StationModel { Exact, TwoPhase };
/// Where a project's figures come from: the paper's Markov chain, or a simulation of the real queues.
enum class TimeModel { Chain, Queues };

/// The queue discipline: which of the waiting visits of the highest priority a free server takes next.
enum class Rule { FirstCome, OldestProject, EarliestDeadline, LeastSlack, ShortestWork };
inline constexpr std::array allRules{Rule::FirstCome, Rule::OldestProject, Rule::EarliestDeadline,
                                     Rule::LeastSlack, Rule::ShortestWork};

enum class Objective { Cost, Mean, Variance, OnTime, Change };
constexpr std::array allObjectives{Objective::Cost, Objective::Mean, Objective::Variance, Objective::OnTime,
                                   Objective::Change};

/// The objectives that come from the completion time. The others are sums over the activities.
constexpr std::array timeObjectives{Objective::Mean, Objective::Variance, Objective::OnTime};

constexpr bool isTimeObjective(Objective objective)
{
    return std::ranges::find(timeObjectives, objective) != timeObjectives.end();
}

template <typename T>
struct PerObjective {
    std::array<T, allObjectives.size()> values{};

    T& operator[](Objective objective) { return values[static_cast<std::size_t>(objective)]; }
    const T& operator[](Objective objective) const { return values[static_cast<std::size_t>(objective)]; }
    bool operator==(const PerObjective&) const = default;
};

/// What is wanted of one objective, in the goal attainment method.
struct Goal {
    double target = 0; ///< the paper's b_j
    /// The paper's c_j, before the weights are scaled to sum to 1. A smaller weight lets the target be missed
    /// by less, and 0 makes it a hard limit.
    double weight = 1;
    bool operator==(const Goal&) const = default;
};
using Goals = PerObjective<std::optional<Goal>>;

/// The value of each objective. Change is 0 without a baseline.
using Figures = PerObjective<double>;

/// The resource x of each *holder*. The holders are all that can be given a resource: the project's
/// activities, in their order, and then its teams. A holder that takes no resource has 0: a milestone, a
/// wait, and in servers mode an activity of a team.
using Allocation = std::vector<double>;

double totalOf(const std::vector<double>& amounts);

struct Position {
    double x = 0;
    double y = 0;
    bool operator==(const Position&) const = default;
};

/// The entries of an activity whose meaning depends on the mode.
struct Terms {
    std::string meanTime = "1";       ///< a formula in x, as typed; a constant 0 makes a milestone
    std::string cost = "0";           ///< a formula in x, as typed
    std::optional<double> allocation; ///< the current x; when absent, the least that is stable
    std::optional<double> min;        ///< the bounds on x that the optimiser keeps
    std::optional<double> max;
    bool operator==(const Terms&) const = default;
};

/// An activity's entries for one kind of project. Where one is absent, the activity's own entry holds.
struct KindTerms {
    std::optional<std::string> meanTime;
    std::optional<double> cv;
    std::optional<double> chance;
    std::optional<std::string> otherModeTime; ///< what was entered in the other mode, for switching back
    std::string unknownKeys;
    bool operator==(const KindTerms&) const = default;
};

/// Makes an activity a check. Each time it ends, with this chance the project goes back and repeats `from`,
/// the check, and all that lies between them.
struct Rework {
    double chance = 0;
    std::string from; ///< an id; empty for the activity itself
    std::string unknownKeys;
    bool operator==(const Rework&) const = default;
};

struct Activity {
    std::string id;                 ///< unique in its project
    std::string name;               ///< may be empty; see label()
    std::vector<std::string> after; ///< the ids of its predecessors
    Terms terms;
    std::optional<Terms> otherMode; ///< what was entered in the other mode, for switching back
    std::optional<Terms> atSwitch;  ///< `terms` as that switch left them, to tell what was edited since
    double servers = 1;             ///< in speed mode; may be `unlimited`
    double changeCost = 1;          ///< of each unit by which x differs from the baseline
    double cv = 1;       ///< the coefficient of variation of the work time, which is gamma distributed
    std::string team;    ///< an id; empty where it has its own servers, or needs none
    bool isWait = false; ///< it takes time and needs nobody
    double chance = 1;   ///< the share of projects that need it
    std::optional<Rework> rework;
    std::map<std::string, KindTerms> byKind; ///< by the kind's id
    std::optional<Position> position;
    std::string unknownKeys; ///< the file's keys that this release does not know, as JSON, kept for saving

    const std::string& label() const { return name.empty() ? id : name; }
    bool hasOwnServers() const { return team.empty() && !isWait; }
    bool operator==(const Activity&) const = default;
};

/// A team's counterpart of Terms. In speed mode only the cost counts, and x in it is the team's fixed
/// servers.
struct TeamTerms {
    std::string cost = "0";
    std::optional<double> allocation;
    std::optional<double> min;
    std::optional<double> max;
    bool operator==(const TeamTerms&) const = default;
};

/// Servers that several activities share, with one queue.
struct Team {
    std::string id; ///< unlike that of any other team or activity
    std::string name;
    TeamTerms terms;
    double servers = 1; ///< in speed mode; may be `unlimited`
    double changeCost = 1;
    std::string unknownKeys;

    const std::string& label() const { return name.empty() ? id : name; }
    bool operator==(const Team&) const = default;
};

/// A kind of project. All kinds share one network.
struct Kind {
    std::string id;
    std::string name;
    double share = 1; ///< of the arrivals, before the shares are scaled to sum to 1
    std::optional<double> deadline;
    double priority = 0; ///< higher goes first
    std::string unknownKeys;

    const std::string& label() const { return name.empty() ? id : name; }
    bool operator==(const Kind&) const = default;
};

/// The activities and teams as they were when the user pinned them. Changes are counted from here.
struct Baseline {
    std::vector<Activity> activities;
    std::vector<Team> teams;
    std::string unknownKeys;
    bool operator==(const Baseline&) const = default;
};

struct Units {
    std::string time;
    std::string cost;
    std::string resource; ///< what the servers are called, in the plural
    bool operator==(const Units&) const = default;
};

/// A project as its user entered it. It may be half drawn or wrong: findProblems() says how, and a Model
/// is the checked form that the engine works on.
struct Project {
    std::string name;
    TimeModel timeModel = TimeModel::Chain;
    Mode mode = Mode::Servers;
    StationModel stationModel = StationModel::Exact;
    double arrivalRate = 1;
    double arrivalCv = 1; ///< of the gaps between arrivals
    double deadline = 1;
    Rule rule = Rule::FirstCome;
    std::optional<double> cap;             ///< the most projects in process
    std::optional<double> budget;          ///< the most resource in total, which is not money
    std::optional<double> otherModeBudget; ///< the other mode's budget, for switching back
    std::optional<double> epsilon;         ///< see stabilityMargin()
    std::optional<double> minUtilization;  ///< see loadFloor()
    Units units;
    Goals goals;
    std::vector<Kind> kinds;
    std::vector<Team> teams;
    std::vector<Activity> activities;
    std::optional<Baseline> baseline;
    Today today;
    std::string unknownKeys;

    bool operator==(const Project&) const = default;
};

/// The least rate by which the optimiser keeps a station's capacity above its arrival rate: the paper's ε.
double stabilityMargin(const Project& project);
/// The least load that the optimiser may leave a station with.
double loadFloor(const Project& project);

/// The same project on the queues if it is on the chain, and the other way round.
Project onOtherModel(Project project);

/// The activity, team or kind `id` among `all`, or null.
template <typename List>
auto* findById(List& all, std::string_view id)
{
    const auto found = std::ranges::find_if(all, [id](const auto& each) { return each.id == id; });
    return found == all.end() ? nullptr : &*found;
}

/// The result points into `activities`. Of several with one id, it has the first.
std::unordered_map<std::string_view, const Activity*> indexedById(const std::vector<Activity>& activities);

inline std::size_t holderCount(const Project& project)
{
    return project.activities.size() + project.teams.size();
}

/// Calls `visit` with the Activity or the Team at the place `holder` of an Allocation. `project` may also be
/// a Baseline.
template <typename AnyProject, typename Visit>
decltype(auto) visitHolder(AnyProject& project, std::size_t holder, const Visit& visit)
{
    if (holder < project.activities.size())
        return visit(project.activities[holder]);
    return visit(project.teams[holder - project.activities.size()]);
}

const std::string& holderId(const Project& project, std::size_t holder);
const std::string& holderLabel(const Project& project, std::size_t holder);
std::optional<std::size_t> findHolder(const Project& project, std::string_view id);

/// Makes `allocation` the project's current one.
void setAllocation(Project& project, const Allocation& allocation);

} // namespace dynpert
