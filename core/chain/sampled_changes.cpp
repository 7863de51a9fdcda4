#include "core/chain/sampled_changes.h"

#include "core/chain/sojourn_draws.h"
#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>

namespace dynpert {
namespace {

/// The longest paths of one project: through each activity, and avoiding it.
class ProjectPaths {
public:
    explicit ProjectPaths(const AdjacencyLists& predecessors)
        : m_predecessors(predecessors), m_order(topologicalOrder(predecessors)), m_start(m_order.size()),
          m_rest(m_order.size()), m_isCritical(m_order.size()), m_criticalBefore(m_order.size())
    {
    }

    void measure(const std::vector<double>& times);
    double length() const { return m_length; }
    /// The project's length, were `activity` alone to take `time`.
    double lengthWith(std::size_t activity, double time) const
    {
        const double avoiding = m_isCritical[activity] ? m_avoiding[m_criticalBefore[activity]] : m_length;
        return std::max(avoiding, m_start[activity] + time + m_rest[activity]);
    }

private:
    void markCritical(const std::vector<double>& times, int last);
    void findAvoidingPaths(const std::vector<double>& times);

    const AdjacencyLists& m_predecessors;
    std::vector<int> m_order;
    double m_length = 0;
    std::vector<double> m_start; ///< the longest path before each activity
    std::vector<double> m_rest;  ///< the longest path after each activity
    std::vector<std::uint8_t> m_isCritical;
    std::vector<int> m_criticalBefore; ///< how many critical activities come before each in m_order
    std::vector<double> m_avoiding;    ///< for each critical activity, the longest path without it
};

void ProjectPaths::measure(const std::vector<double>& times)
{
    m_length = 0;
    int last = m_order.front();
    for (const int activity : m_order) {
        double start = 0;
        for (const int before : m_predecessors[activity])
            start = std::max(start, m_start[before] + times[before]);
        m_start[activity] = start;
        if (start + times[activity] > m_length) {
            m_length = start + times[activity];
            last = activity;
        }
    }
    std::ranges::fill(m_rest, 0);
    for (std::size_t place = m_order.size(); place-- > 0;) {
        const int activity = m_order[place];
        for (const int before : m_predecessors[activity])
            m_rest[before] = std::max(m_rest[before], times[activity] + m_rest[activity]);
    }
    markCritical(times, last);
    findAvoidingPaths(times);
}

void ProjectPaths::markCritical(const std::vector<double>& times, int last)
{
    std::ranges::fill(m_isCritical, 0);
    m_isCritical[last] = 1;
    const auto finishOf = [&](int activity) { return m_start[activity] + times[activity]; };
    for (int activity = last; !m_predecessors[activity].empty();) {
        activity = std::ranges::max(m_predecessors[activity], {}, finishOf);
        m_isCritical[activity] = 1;
    }
    int count = 0;
    for (const int activity : m_order) {
        m_criticalBefore[activity] = count;
        count += m_isCritical[activity];
    }
    m_avoiding.assign(count, 0);
}

/// A path that avoids an activity must skip its place in the topological order: by a link across it, by
/// starting after it, or by ending before it. So the longest path through each link, start and end is offered
/// to all the critical activities that it skips.
void ProjectPaths::findAvoidingPaths(const std::vector<double>& times)
{
    const auto offer = [this](int from, int to, double length) {
        for (int place = from; place < to; ++place)
            m_avoiding[place] = std::max(m_avoiding[place], length);
    };
    const auto criticalUpTo = [this](int activity) {
        return m_criticalBefore[activity] + m_isCritical[activity];
    };
    for (const int activity : m_order) {
        const double fromItsStart = times[activity] + m_rest[activity];
        for (const int before : m_predecessors[activity])
            offer(criticalUpTo(before), m_criticalBefore[activity],
                  m_start[before] + times[before] + fromItsStart);
        if (m_predecessors[activity].empty())
            offer(0, m_criticalBefore[activity], fromItsStart);
        if (m_rest[activity] == 0)
            offer(criticalUpTo(activity), static_cast<int>(m_avoiding.size()),
                  m_start[activity] + times[activity]);
    }
}

DYNPERT_VECTORISED void drawBlock(const std::vector<SojournDraws>& draws, std::uint32_t block,
                                  std::vector<SojournDraws::Exponentials>& exponentials)
{
    for (std::size_t a = 0; a < draws.size(); ++a)
        exponentials[a] = draws[a].exponentials(block);
}

/// The change that each replacement makes in one group of projects.
std::vector<Figures> sampleGroup(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline,
                                 SampleSpec draw, const Control& control)
{
    const double unit = timeUnitOf(sojourns);
    const std::vector<SojournDraws> draws = sojournDrawsOf(network, sojourns, draw.seed);
    std::vector<SojournDraws> replaced;
    replaced.reserve(replacements.size());
    for (const auto& [activity, law] : replacements)
        replaced.emplace_back(draw.seed, network.streams[activity], law, unit);

    ProjectPaths paths(network.predecessors);
    std::vector<SojournDraws::Exponentials> exponentials(sojourns.size());
    std::vector<double> times(sojourns.size());
    std::vector<Figures> changes(replacements.size());
    double sumOfLengths = 0;
    for (std::uint32_t project = 0; project < draw.count; ++project) {
        const std::size_t place = project % RandomStream::blockSize;
        if (place == 0) {
            control.checkpoint();
            drawBlock(draws, project / RandomStream::blockSize, exponentials);
        }
        const auto timeBy = [&](const SojournDraws& law, std::size_t a) {
            return unit * law.time(exponentials[a].first[place], exponentials[a].second[place]);
        };
        for (std::size_t a = 0; a < sojourns.size(); ++a)
            times[a] = timeBy(draws[a], a);
        paths.measure(times);
        const double before = paths.length();
        sumOfLengths += before;
        for (std::size_t number = 0; number < replacements.size(); ++number) {
            const std::size_t activity = replacements[number].activity;
            const double after = paths.lengthWith(activity, timeBy(replaced[number], activity));
            changes[number][Objective::Mean] += after - before;
            changes[number][Objective::Variance] += (after - before) * (after + before);
            const bool isOnTime = after <= deadline;
            if (isOnTime != (before <= deadline))
                changes[number][Objective::OnTime] += isOnTime ? 1 : -1;
        }
    }
    const auto size = static_cast<double>(draw.count);
    for (Figures& change : changes) {
        for (double& sum : change.values)
            sum /= size;
        // So far this is the change in the mean square. Less the change in the squared mean, it is the
        // variance's.
        const double shift = change[Objective::Mean];
        change[Objective::Variance] =
            (change[Objective::Variance] - shift * (2 * sumOfLengths / size + shift)) * size / (size - 1);
    }
    return changes;
}

} // namespace

std::vector<Trial> sampleChanges(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline,
                                 SampleSpec eachGroup, const Control& control)
{
    std::vector<std::vector<Figures>> groups(groupCount);
    parallelFor(groupCount, control, [&](std::size_t group) {
        const SampleSpec draw{derivedSeed(eachGroup.seed, group), eachGroup.count};
        groups[group] = sampleGroup(network, sojourns, replacements, deadline, draw, control);
    });

    std::vector<Trial> result(replacements.size());
    for (std::size_t number = 0; number < replacements.size(); ++number) {
        for (const Objective objective : timeObjectives) {
            PerGroup values;
            for (std::size_t group = 0; group < groupCount; ++group)
                values[group] = groups[group][number][objective];
            result[number].set(objective, values, meanOfGroups(values));
        }
    }
    return result;
}

} // namespace dynpert
