#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"

namespace dynpert {

/// The activities that a failed check has done again.
struct ReworkLoop {
    static constexpr int none = -1;

    int check = 0;
    int from = 0;
    double chance = 0;
    std::vector<int> members; ///< `from`, the check, and all between them, ascending
    int outer = none;         ///< the smallest loop round this one
};

/// The rework loops of a project, which are nested or apart. One that is faulty is left out.
class ReworkLoops {
public:
    /// The project may be half drawn or wrong.
    explicit ReworkLoops(const Project& project);

    /// Each comes before those within it.
    const std::vector<ReworkLoop>& all() const { return m_loops; }
    /// The smallest loop that holds `activity`, or ReworkLoop::none.
    int innermost(std::size_t activity) const { return m_innermost[activity]; }
    bool holds(int loop, std::size_t activity) const;
    /// Why loops were left out.
    const Problems& problems() const { return m_problems; }

    /// How often `activity` is done, on average, in a project that needs it, for each of kindsInUse(). Empty
    /// outside every loop. `project` is the one that the loops are of.
    std::vector<double> passesByKind(const Project& project, std::size_t activity) const;

private:
    double passes(const Project& project, std::size_t activity, const std::string& kind) const;
    void nest(const Project& project, ReworkLoop loop);

    std::vector<ReworkLoop> m_loops;
    std::vector<int> m_innermost;
    Problems m_problems;
};

} // namespace dynpert
