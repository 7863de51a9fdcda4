#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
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
} // namespace limits

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// What the allocation x buys: servers, model (18), or a shorter mean time, model (22).
enum class Mode { Servers, Speed };
enum class StationModel { Exact, TwoPhase };
/// Where a project's figures come from: the paper's Markov chain, or a simulation of the real queues.
enum class TimeModel { Chain, Queues };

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

struct Goal {
    double target = 0; ///< b_j
    double weight = 1; ///< c_j before normalising; 0 makes the target a hard limit
    bool operator==(const Goal&) const = default;
};
using Goals = PerObjective<std::optional<Goal>>;

/// The value of each objective. Change is 0 without a baseline.
using Figures = PerObjective<double>;

/// Each activity's x, in the order of Project::activities.
using Allocation = std::vector<double>;

double totalOf(const std::vector<double>& amounts);

struct Position {
    double x = 0;
    double y = 0;
    bool operator==(const Position&) const = default;
};

/// The entries of an activity whose meaning depends on the mode.
struct Terms {
    std::string meanTime = "1"; ///< a formula in x, as typed; a constant 0 makes a milestone
    std::string cost = "0";     ///< a formula in x, as typed
    std::optional<double> allocation;
    std::optional<double> min;
    std::optional<double> max;
    bool operator==(const Terms&) const = default;
};

struct Activity {
    std::string id;   ///< unique in its project
    std::string name; ///< may be empty; see label()
    std::vector<std::string> after;
    Terms terms;
    std::optional<Terms> otherMode; ///< what was entered in the other mode, for switching back
    std::optional<Terms> atSwitch;  ///< `terms` as that switch left them, to tell what was edited since
    double servers = 1;             ///< in speed mode; may be `unlimited`
    double changeCost = 1;
    double cv = 1;
    std::optional<Position> position;
    std::string unknownKeys; ///< a JSON object, or empty

    const std::string& label() const { return name.empty() ? id : name; }
    bool operator==(const Activity&) const = default;
};

struct Baseline {
    std::vector<Activity> activities;
    std::string unknownKeys;
    bool operator==(const Baseline&) const = default;
};

struct Units {
    std::string time;
    std::string cost;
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
    double deadline = 1;
    std::optional<double> budget;
    std::optional<double> otherModeBudget;
    std::optional<double> epsilon;
    std::optional<double> minUtilization;
    Units units;
    Goals goals;
    std::vector<Activity> activities;
    std::optional<Baseline> baseline;
    std::string unknownKeys;

    bool operator==(const Project&) const = default;
};

/// The least by which a station's capacity must exceed the arrival rate: ε in (16).
double stabilityMargin(const Project& project);
/// The least load that the optimiser may leave a station with.
double loadFloor(const Project& project);

/// The same project on the model that it has not chosen.
Project onOtherModel(Project project);
/// Whether `activity` has an entry that the chain must ignore: a cv other than 1.
bool needsQueues(const Activity& activity);
/// Whether the project is on the chain, and has such entries.
bool outgrowsChain(const Project& project);
/// Moves `edited` to the queues if, since `before`, it has been given an entry that the chain must ignore.
/// Returns whether it did.
bool followEntries(Project& edited, const Project& before);

const Activity* findActivity(const std::vector<Activity>& activities, std::string_view id);
Activity* findActivity(std::vector<Activity>& activities, std::string_view id);

/// Refers to `activities`.
std::unordered_map<std::string_view, const Activity*> indexedById(const std::vector<Activity>& activities);

/// Makes `allocation` the project's current one.
void adopt(Project& project, const Allocation& allocation);

} // namespace dynpert
