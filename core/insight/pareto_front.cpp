#include "core/insight/pareto_front.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace dynpert {
namespace {

/// The objective's value, turned so that less is better.
double loss(const Figures& figures, Objective objective)
{
    return shortfall(objective, figures[objective], 0);
}

/// Better by more than the error of an evaluation.
bool beats(const Figures& one, const Figures& other, Objective objective)
{
    return loss(one, objective) < loss(other, objective) - 1e-9 * std::abs(other[objective]);
}

double spanOf(const ParetoFront& front, Objective objective)
{
    return std::abs(front.points.front().figures[objective] - front.points.back().figures[objective]);
}

/// A point between two neighbours on the front beats the first on the second objective, and the second on the
/// first. With that corner as the goal, z < 0 exactly when there is one. So each search either finds a point
/// or closes a gap, also where the front is not convex.
class FrontSearch {
public:
    FrontSearch(const Model& model, Objective first, Objective second, const FrontOptions& options,
                const Control& control)
        : m_project(model.project()), m_options{.forecasting = options.forecasting,
                                                .timeLimit = options.searchTimeLimit,
                                                .memory = makeSearchMemory()},
          m_control(control), m_front{.first = first, .second = second, .isProven = true},
          m_limits(hardLimitsBeside(m_project.goals, first, second))
    {
    }

    const ParetoFront& front() const { return m_front; }

    void findEnd(Objective objective)
    {
        Goals goals = m_limits;
        goals[objective] = Goal{objective == Objective::OnTime ? 1.0 : 0.0, 1};
        pursue(goals);
    }

    /// The point before the widest gap that has not been searched.
    std::optional<std::size_t> widestGap() const
    {
        std::optional<std::size_t> widest;
        double most = 0;
        for (std::size_t gap = 0; gap + 1 < m_front.points.size(); ++gap) {
            const double width = std::hypot(side(gap, m_front.first) / spanOf(m_front, m_front.first),
                                            side(gap, m_front.second) / spanOf(m_front, m_front.second));
            if (width > most && !m_searched.contains(corner(gap))) {
                most = width;
                widest = gap;
            }
        }
        return widest;
    }

    void fill(std::size_t gap)
    {
        const auto [first, second] = *m_searched.insert(corner(gap)).first;
        Goals goals = m_limits;
        goals[m_front.first] = Goal{first, side(gap, m_front.first)};
        goals[m_front.second] = Goal{second, side(gap, m_front.second)};
        pursue(goals);
    }

private:
    using Corner = std::pair<double, double>;

    Corner corner(std::size_t gap) const
    {
        return {m_front.points[gap + 1].figures[m_front.first], m_front.points[gap].figures[m_front.second]};
    }

    double side(std::size_t gap, Objective objective) const
    {
        return std::abs(m_front.points[gap].figures[objective] - m_front.points[gap + 1].figures[objective]);
    }

    void pursue(const Goals& goals)
    {
        m_project.goals = goals;
        const Proposal proposal = optimize(Model(m_project), m_options, m_control.silent());
        m_front.isProven = m_front.isProven && proposal.status == Status::Optimal;
        m_front.method = proposal.forecast.method;
        add({proposal.forecast.allocation, proposal.forecast.figures, proposal.forecast.errors});
    }

    void add(ParetoFront::Point found)
    {
        const auto covers = [this](const ParetoFront::Point& one, const ParetoFront::Point& other) {
            return !beats(other.figures, one.figures, m_front.first) &&
                   !beats(other.figures, one.figures, m_front.second);
        };
        std::vector<ParetoFront::Point>& points = m_front.points;
        if (std::ranges::any_of(points,
                                [&](const ParetoFront::Point& known) { return covers(known, found); }))
            return;
        std::erase_if(points, [&](const ParetoFront::Point& known) { return covers(found, known); });
        points.push_back(std::move(found));
        std::ranges::sort(points, {}, [this](const ParetoFront::Point& point) {
            return loss(point.figures, m_front.first);
        });
    }

    Project m_project;
    OptimizeOptions m_options;
    const Control& m_control;
    ParetoFront m_front;
    Goals m_limits;
    std::set<Corner> m_searched;
};

} // namespace

Goals hardLimitsBeside(const Goals& goals, Objective first, Objective second)
{
    Goals limits;
    for (const Objective objective : allObjectives) {
        const std::optional<Goal>& goal = goals[objective];
        if (goal && goal->weight == 0 && objective != first && objective != second)
            limits[objective] = goal;
    }
    return limits;
}

ParetoFront paretoFront(const Model& model, Objective first, Objective second, const FrontOptions& options,
                        const Control& control, const std::function<void(ParetoFront)>& onPreview)
{
    if (first == second)
        throw Refusal(Message::tr("A trade-off needs two different objectives."));
    if (!model.project().baseline && (first == Objective::Change || second == Objective::Change))
        throw Refusal(Message::tr("The cost of change needs a pinned baseline."));

    FrontSearch search(model, first, second, options, control);
    search.findEnd(first);
    search.findEnd(second);
    const std::size_t most = options.mostPoints / (search.front().isProven ? 1 : 2);
    std::optional<std::size_t> gap;
    // Each point opens one more gap, so twice as many searches close them all.
    for (std::size_t searches = 0; (gap = search.widestGap()) && searches < 2 * most; ++searches) {
        const std::size_t found = search.front().points.size();
        if (found >= most)
            break;
        control.report(static_cast<double>(2 * found + searches) / static_cast<double>(4 * most));
        if (onPreview)
            onPreview(search.front());
        search.fill(*gap);
    }
    ParetoFront result = search.front();
    result.isComplete = result.isProven && !gap;
    return result;
}

Goals goalsLeadingTo(const Goals& goals, const ParetoFront& front, std::size_t point)
{
    Goals result = hardLimitsBeside(goals, front.first, front.second);
    const double spans = spanOf(front, front.first) + spanOf(front, front.second);
    for (const Objective objective : {front.first, front.second})
        result[objective] =
            Goal{front.points[point].figures[objective], spans > 0 ? spanOf(front, objective) / spans : 0.5};
    return result;
}

} // namespace dynpert
