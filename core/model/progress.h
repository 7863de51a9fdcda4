#pragma once

#include "core/model/rework.h"

#include <cstdint>

namespace dynpert {

/// Where one project stands at one activity.
enum class Stage : std::uint8_t {
    Ahead, ///< a predecessor is not done
    Ready, ///< it waits for a server, or for the cap to let its project in
    InHand,
    Done,   ///< finished, skipped, or passed by without being done
    Waived, ///< its turn has not come, but it is already known to be skipped
};

/// Where one project under way stands at every activity of the network.
struct Progress {
    /// A place in kindsInUse(). Empty where there are several kinds, and the project's is not known.
    std::optional<std::size_t> kind;
    double age = 0;
    std::vector<Stage> stages;           ///< by activity
    std::map<std::size_t, double> spent; ///< on each activity in hand
    std::vector<int> repeating;          ///< the rework loops that are being done again
    bool hasBegun = false;               ///< if not, it may still be outside the cap

    bool isFinished() const;
    std::vector<std::size_t> activitiesAt(Stage stage) const;
};

/// Infers the whole Progress of a project under way from the little that is entered for it. It refers to its
/// project, which may be half drawn or wrong.
///
/// A project never goes back for an activity that it is past: all that comes before an activity in hand, or
/// before a finished one, counts as done. But ProjectUnderWay::done also lists skipped activities, and a skip
/// may be known long before its turn. So a done activity that only some projects need says nothing about its
/// predecessors.
class ProgressRules {
public:
    explicit ProgressRules(const Project& project);

    const Project& project() const { return m_project; }
    const AdjacencyLists& predecessors() const { return m_predecessors; }
    /// Predecessors first.
    const std::vector<int>& order() const { return m_order; }
    const ReworkLoops& loops() const { return m_loops; }
    /// The place of the activity `id`, if the project has it.
    std::optional<std::size_t> placeOf(const std::string& id) const;

    /// The share of the projects of `kind` that have work to do at `activity`, or of all projects where
    /// `kind` is empty. It is 0 for a milestone.
    double chance(std::size_t activity, std::optional<std::size_t> kind) const;
    /// Whether that share is 1.
    bool isCertain(std::size_t activity, std::optional<std::size_t> kind) const;
    /// Whether `to` waits for its predecessor `from`. It does not where `from` is in a rework loop that is
    /// being repeated and `to` is outside it, unless `from` is that loop's check. Such a successor has
    /// counted `from` as done since its first pass.
    bool waitsFor(const Progress& progress, std::size_t to, std::size_t from) const;
    /// Whether every predecessor that `activity` waits for is done.
    bool isReached(const Progress& progress, std::size_t activity) const;

    /// Ids that the project lacks are ignored.
    Progress progressOf(const ProjectUnderWay& entered) const;
    /// Each of the projects under way, in their order.
    std::vector<Progress> progressOfAll() const;
    /// Takes a `progress` whose stages are Done, InHand or Ahead, and infers the rest: what must be done
    /// already, what is ready, and what is waived. `wasBegun` marks the activities that were really worked
    /// on.
    void inferStages(Progress& progress, std::vector<bool> wasBegun) const;
    /// Writes the stages of `progress` into `entered`. It is the inverse of progressOf().
    void writeStages(const Progress& progress, ProjectUnderWay& entered) const;

private:
    void markPassedInsertions(Progress& progress) const;

    const Project& m_project;
    AdjacencyLists m_predecessors;
    std::vector<int> m_order;
    ReworkLoops m_loops;
    std::unordered_map<std::string_view, const Activity*> m_byId;
    std::vector<std::vector<double>> m_chances; ///< by kind, and last for all kinds; then by activity
    std::vector<bool> m_isInserted;             ///< since the baseline was pinned
};

/// ProgressRules::progressOfAll(), for a caller that needs the rules for nothing else.
std::vector<Progress> progressOf(const Project& project);

/// Which of `all` wait outside the cap. Those that have begun are in. The others get in while there is room,
/// by priority and then by age. The event simulator admits them in the same order. But it draws a kind where
/// none is known, and here such a project has the priority 0.
std::vector<bool> heldOutside(const Project& project, const std::vector<Progress>& all);

/// A project is still on time where it passes its deadline by this share. Ages, work times and deadlines are
/// entered as decimals, whose sums are not exact.
constexpr double deadlineRounding = 1e-12;

/// The time from now until the project is due; negative once that has passed. Where its kind is not known,
/// it goes by the deadline of the project file.
double timeUntilDue(const Project& project, const ProjectUnderWay& underWay);

} // namespace dynpert
