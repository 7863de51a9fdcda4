#include "core/insight/pareto_front.h"

#include "core/optimize/numerical_tolerances.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace dynpert {
namespace {

/// The objective's value, turned so that less is better.
double minimisedValue(const Figures& figures, Objective objective)
{
    return shortfall(objective, figures[objective], 0);
}

/// Whether `one` is better by more than the error of an exact evaluation.
bool isBetterIn(const Figures& one, const Figures& other, Objective objective)
{
    return minimisedValue(one, objective) <
           minimisedValue(other, objective) - exactFigureAccuracy * std::abs(other[objective]);
}

double spanOf(const ParetoFront& front, Objective objective)
{
    return std::abs(front.points.front().figures[objective] - front.points.back().figures[objective]);
}

/// Grows a front; paretoFront() describes the method. A gap is numbered as the point before it.
class ParetoSearch {
public:
    ParetoSearch(const Model& model, Objective first, Objective second, const ParetoFrontOptions& options,
                 const Control& control)
        : m_project(model.project()), m_options{.forecasting = options.forecasting,
                                                .timeLimit = options.searchTimeLimit,
                                                .memory = makeSearchMemory()},
          m_control(control), m_front{.first = first, .second = second, .isProven = true},
          m_hardLimits(hardLimitsBeside(m_project.goals, first, second))
    {
    }

    const ParetoFront& front() const { return m_front; }

    void findEnd(Objective objective)
    {
        Goals goals = m_hardLimits;
        goals[objective] = Goal{.target = objective == Objective::OnTime ? 1.0 : 0.0, .weight = 1};
        addBestFor(goals);
    }

    /// The widest gap that has not been searched, with each objective scaled to its span.
    std::optional<std::size_t> widestGap() const
    {
        std::optional<std::size_t> widest;
        double most = 0;
        for (std::size_t gap = 0; gap + 1 < m_front.points.size(); ++gap) {
            const double width = std::hypot(extentOf(gap, m_front.first) / spanOf(m_front, m_front.first),
                                            extentOf(gap, m_front.second) / spanOf(m_front, m_front.second));
            if (width > most && !m_searchedGaps.contains(nadirOf(gap))) {
                most = width;
                widest = gap;
            }
        }
        return widest;
    }

    void searchGap(std::size_t gap)
    {
        const NadirPoint nadir = nadirOf(gap);
        m_searchedGaps.insert(nadir);
        Goals goals = m_hardLimits;
        goals[m_front.first] = Goal{.target = nadir.first, .weight = extentOf(gap, m_front.first)};
        goals[m_front.second] = Goal{.target = nadir.second, .weight = extentOf(gap, m_front.second)};
        addBestFor(goals);
    }

private:
    /// The worse value of each objective at the two ends of a gap. It identifies the gap while points are
    /// added.
    using NadirPoint = std::pair<double, double>;

    NadirPoint nadirOf(std::size_t gap) const
    {
        return {m_front.points[gap + 1].figures[m_front.first], m_front.points[gap].figures[m_front.second]};
    }

    double extentOf(std::size_t gap, Objective objective) const
    {
        return std::abs(m_front.points[gap].figures[objective] - m_front.points[gap + 1].figures[objective]);
    }

    void addBestFor(const Goals& goals)
    {
        m_project.goals = goals;
        const Proposal proposal = optimize(Model(m_project), m_options, m_control.silent());
        m_front.isProven = m_front.isProven && proposal.status == Status::Optimal;
        m_front.method = proposal.forecast.method;
        add({proposal.forecast.allocation, proposal.forecast.figures, proposal.forecast.errors});
    }

    void add(ParetoFront::Point found)
    {
        const auto weaklyDominates = [this](const ParetoFront::Point& one, const ParetoFront::Point& other) {
            return !isBetterIn(other.figures, one.figures, m_front.first) &&
                   !isBetterIn(other.figures, one.figures, m_front.second);
        };
        std::vector<ParetoFront::Point>& points = m_front.points;
        if (std::ranges::any_of(
                points, [&](const ParetoFront::Point& known) { return weaklyDominates(known, found); }))
            return;
        std::erase_if(points, [&](const ParetoFront::Point& known) { return weaklyDominates(found, known); });
        points.push_back(std::move(found));
        std::ranges::sort(points, {}, [this](const ParetoFront::Point& point) {
            return minimisedValue(point.figures, m_front.first);
        });
    }

    Project m_project;
    OptimizeOptions m_options;
    const Control& m_control;
    ParetoFront m_front;
    Goals m_hardLimits;
    std::set<NadirPoint> m_searchedGaps;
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

ParetoFront paretoFront(const Model& model, Objective first, Objective second,
                        const ParetoFrontOptions& options, const Control& control,
                        const std::function<void(ParetoFront)>& onPreview)
{
    if (first == second)
        throw Refusal(Message::tr("A trade-off needs two different objectives."));
    if (!model.project().baseline && (first == Objective::Change || second == Objective::Change))
        throw Refusal(Message::tr("The cost of change needs a pinned baseline."));

    ParetoSearch search(model, first, second, options, control);
    search.findEnd(first);
    search.findEnd(second);
    const std::size_t mostPoints = search.front().isProven ? options.mostPoints : options.mostPoints / 2;
    // Each point takes a search, and opens one more gap that takes another to close.
    const std::size_t mostSearches = 2 * mostPoints;
    std::optional<std::size_t> gap = search.widestGap();
    for (std::size_t searches = 0; gap && searches < mostSearches; ++searches) {
        const std::size_t points = search.front().points.size();
        if (points >= mostPoints)
            break;
        const double shareOfPoints = static_cast<double>(points) / static_cast<double>(mostPoints);
        const double shareOfSearches = static_cast<double>(searches) / static_cast<double>(mostSearches);
        control.report((shareOfPoints + shareOfSearches) / 2);
        if (onPreview)
            onPreview(search.front());
        search.searchGap(*gap);
        gap = search.widestGap();
    }
    ParetoFront result = search.front();
    result.isComplete = result.isProven && !gap;
    return result;
}

Goals goalsLeadingTo(const Goals& goals, const ParetoFront& front, std::size_t point)
{
    Goals result = hardLimitsBeside(goals, front.first, front.second);
    const double spans = spanOf(front, front.first) + spanOf(front, front.second);
    for (const Objective objective : {front.first, front.second}) {
        // A front of one point has no spans, and its two goals count alike.
        const double weight = spans > 0 ? spanOf(front, objective) / spans : 0.5;
        result[objective] = Goal{front.points[point].figures[objective], weight};
    }
    return result;
}

} // namespace dynpert
