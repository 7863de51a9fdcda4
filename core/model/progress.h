#pragma once

#include "core/model/rework.h"

#include <cstdint>

namespace dynpert {

/// Where one project stands at one activity.
enum class Stage : std::uint8_t {
    Ahead, ///< a predecessor is not done
    Ready, ///< it waits for a server, or for the cap to let its project in
    InHand,
    Done,   ///< finished, skipped, or left behind
    Waived, ///< it is still ahead, but will only pass precedence on
};

/// A ProjectUnderWay, laid on the network.
struct Progress {
    std::optional<std::size_t>
        kind; ///< among kindsInUse(); empty where there are several, and it is not known
    double age = 0;
    std::vector<Stage> stages;           ///< by activity
    std::map<std::size_t, double> spent; ///< on each activity in hand
    std::vector<int> repeating;          ///< the rework loops that are being done again
    bool hasBegun = false;               ///< if not, it may still be outside the cap

    bool isFinished() const;
    std::vector<std::size_t> activitiesAt(Stage stage) const;
};

/// Works out what follows from the little that is told of a project under way. It refers to its project,
/// which may be half drawn or wrong.
///
/// A project never goes back for an activity that it is past: all that comes before one in hand, or before a
/// finished one, counts as done. `done` also lists skipped activities, and a skip may be known long before
/// its turn. So a done activity that only some projects need says nothing of those before it.
class ProgressRules {
public:
    explicit ProgressRules(const Project& project);

    const Project& project() const { return m_project; }
    const Links& predecessors() const { return m_predecessors; }
    /// Predecessors first.
    const std::vector<int>& order() const { return m_order; }
    const ReworkLoops& loops() const { return m_loops; }
    std::optional<std::size_t> placeOf(const std::string& id) const;

    /// The share of the projects of `kind` that need `activity`, or of all projects. It is 0 for a milestone.
    double chance(std::size_t activity, std::optional<std::size_t> kind) const;
    bool isCertain(std::size_t activity, std::optional<std::size_t> kind) const;
    /// Whether `to` waits for its predecessor `from`. While a loop is repeated, what hangs off its side has
    /// counted its predecessor as done since the first pass.
    bool waitsFor(const Progress& progress, std::size_t to, std::size_t from) const;

    /// Ids that the project lacks are passed over.
    Progress progressOf(const ProjectUnderWay& told) const;
    /// Completes `progress`, whose stages are Done, InHand or Ahead. `wasBegun` marks the activities that
    /// were really worked on.
    void complete(Progress& progress, std::vector<bool> wasBegun) const;
    /// Writes the stages of `progress` into `told`.
    void tell(const Progress& progress, ProjectUnderWay& told) const;

private:
    void passInserted(Progress& progress) const;

    const Project& m_project;
    Links m_predecessors;
    std::vector<int> m_order;
    ReworkLoops m_loops;
    std::unordered_map<std::string_view, const Activity*> m_byId;
    std::vector<std::vector<double>> m_chances; ///< by kind, and last for all kinds; then by activity
    std::vector<bool> m_isInserted;             ///< since the baseline was pinned
};

/// Each of the projects under way, in their order.
std::vector<Progress> progressOf(const Project& project);

/// Which of `all` wait outside the cap. Those that have begun are in. The others get in while there is room,
/// by priority and then by age.
std::vector<bool> heldOutside(const Project& project, const std::vector<Progress>& all);

/// The time from now until the project is due; negative once that has passed. Where its kind is not known,
/// it goes by the deadline of the project file.
double timeUntilDue(const Project& project, const ProjectUnderWay& underWay);

} // namespace dynpert
