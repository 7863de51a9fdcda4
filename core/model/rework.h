#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"

namespace dynpert {

/// The activities that a project repeats when a check fails. Activities are indices into Project::activities.
struct ReworkLoop {
    static constexpr int none = -1;

    int check = 0;
    int from = 0;
    double chance = 0;
    std::vector<int> members; ///< `from`, the check, and all between them, ascending
    int outer = none;         ///< the smallest loop that contains this one
};

/// The rework loops of a project. Any two are nested or disjoint, since a loop that crosses another is left
/// out, as is one with invalid entries.
class ReworkLoops {
public:
    /// The project may be half drawn or wrong.
    explicit ReworkLoops(const Project& project);

    /// Each loop comes before the loops within it. Loops are named by their index here.
    const std::vector<ReworkLoop>& all() const { return m_loops; }
    /// The smallest loop that holds `activity`, or ReworkLoop::none.
    int innermost(std::size_t activity) const { return m_innermost[activity]; }
    /// Whether `activity` is in `loop`, directly or through an inner loop.
    bool holds(int loop, std::size_t activity) const;
    /// Why loops were left out.
    const Problems& problems() const { return m_problems; }

    /// How often `activity` is done, on average, in a project that needs it, for each of kindsInUse(). Empty
    /// for an activity outside every loop. `project` is the one that was given to the constructor.
    std::vector<double> passesByKind(const Project& project, std::size_t activity) const;

private:
    double passes(const Project& project, std::size_t activity, const std::string& kind) const;
    void nest(const Project& project, ReworkLoop loop);

    std::vector<ReworkLoop> m_loops;
    std::vector<int> m_innermost;
    Problems m_problems;
};

} // namespace dynpert
