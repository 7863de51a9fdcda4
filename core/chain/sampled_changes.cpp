#include "core/chain/sampled_changes.h"

#include "core/chain/sojourn_draws.h"
#include "core/support/parallel.h"
#include "core/support/vectorised.h"

#include <algorithm>

namespace dynpert {
namespace {

/// The longest paths of one project: through each activity, and past it.
class Paths {
public:
    explicit Paths(const Links& predecessors)
        : m_predecessors(predecessors), m_order(topologicalOrder(predecessors)), m_start(m_order.size()),
          m_rest(m_order.size()), m_isCritical(m_order.size()), m_criticalBefore(m_order.size())
    {
    }

    void measure(const std::vector<double>& times);
    double length() const { return m_length; }
    /// The project's length, were `activity` alone to take `time`.
    double lengthWith(std::size_t activity, double time) const
    {
        const double past = m_isCritical[activity] ? m_past[m_criticalBefore[activity]] : m_length;
        return std::max(past, m_start[activity] + time + m_rest[activity]);
    }

private:
    void markCritical(const std::vector<double>& times, int last);
    void findPathsPast(const std::vector<double>& times);

    const Links& m_predecessors;
    std::vector<int> m_order;
    double m_length = 0;
    std::vector<double> m_start; ///< the longest path before each activity
    std::vector<double> m_rest;  ///< and after it
    std::vector<std::uint8_t> m_isCritical;
    std::vector<int> m_criticalBefore; ///< the critical activities that come before each in m_order
    std::vector<double> m_past;        ///< for each critical activity, the longest path without it
};

void Paths::measure(const std::vector<double>& times)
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
    findPathsPast(times);
}

void Paths::markCritical(const std::vector<double>& times, int last)
{
    std::ranges::fill(m_isCritical, 0);
    m_isCritical[last] = 1;
    for (int activity = last; !m_predecessors[activity].empty(); m_isCritical[activity] = 1)
        activity =
            std::ranges::max(m_predecessors[activity], {}, [&](int a) { return m_start[a] + times[a]; });
    int count = 0;
    for (const int activity : m_order) {
        m_criticalBefore[activity] = count;
        count += m_isCritical[activity];
    }
    m_past.assign(count, 0);
}

/// A path without an activity leaps over its place in the order: by a link, from the start, or to the end.
void Paths::findPathsPast(const std::vector<double>& times)
{
    const auto leap = [this](int from, int to, double length) {
        for (int place = from; place < to; ++place)
            m_past[place] = std::max(m_past[place], length);
    };
    const auto criticalUpTo = [this](int activity) {
        return m_criticalBefore[activity] + m_isCritical[activity];
    };
    for (const int activity : m_order) {
        const double onward = times[activity] + m_rest[activity];
        for (const int before : m_predecessors[activity])
            leap(criticalUpTo(before), m_criticalBefore[activity], m_start[before] + times[before] + onward);
        if (m_predecessors[activity].empty())
            leap(0, m_criticalBefore[activity], onward);
        if (m_rest[activity] == 0)
            leap(criticalUpTo(activity), static_cast<int>(m_past.size()),
                 m_start[activity] + times[activity]);
    }
}

DYNPERT_VECTORISED void drawBlock(const std::vector<SojournDraws>& draws, std::uint32_t block,
                                  std::vector<SojournDraws::Numbers>& numbers)
{
    for (std::size_t a = 0; a < draws.size(); ++a)
        numbers[a] = draws[a].numbers(block);
}

/// The change that each replacement makes in one group of projects.
std::vector<Figures> sampleGroup(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline, Draw draw,
                                 const Control& control)
{
    const double unit = timeUnitOf(sojourns);
    std::vector<SojournDraws> draws;
    for (std::size_t a = 0; a < sojourns.size(); ++a)
        draws.emplace_back(draw.seed, network.streams[a], sojourns[a], unit);
    std::vector<SojournDraws> replaced;
    replaced.reserve(replacements.size());
    for (const auto& [activity, law] : replacements)
        replaced.emplace_back(draw.seed, network.streams[activity], law, unit);

    Paths paths(network.predecessors);
    std::vector<SojournDraws::Numbers> numbers(sojourns.size());
    std::vector<double> times(sojourns.size());
    std::vector<Figures> changes(replacements.size());
    double lengths = 0;
    for (std::uint32_t project = 0; project < draw.count; ++project) {
        const std::size_t place = project % RandomStream::blockSize;
        if (place == 0) {
            control.checkpoint();
            drawBlock(draws, project / RandomStream::blockSize, numbers);
        }
        const auto timeBy = [&](const SojournDraws& law, std::size_t a) {
            return unit * law.time(numbers[a].first[place], numbers[a].second[place]);
        };
        for (std::size_t a = 0; a < sojourns.size(); ++a)
            times[a] = timeBy(draws[a], a);
        paths.measure(times);
        const double before = paths.length();
        lengths += before;
        for (std::size_t number = 0; number < replacements.size(); ++number) {
            const std::size_t activity = replacements[number].activity;
            const double after = paths.lengthWith(activity, timeBy(replaced[number], activity));
            changes[number][Objective::Mean] += after - before;
            changes[number][Objective::Variance] += (after - before) * (after + before);
            changes[number][Objective::OnTime] +=
                static_cast<int>(after <= deadline) - static_cast<int>(before <= deadline);
        }
    }
    const auto size = static_cast<double>(draw.count);
    for (Figures& change : changes) {
        for (double& sum : change.values)
            sum /= size;
        const double shift = change[Objective::Mean];
        change[Objective::Variance] =
            (change[Objective::Variance] - shift * (2 * lengths / size + shift)) * size / (size - 1);
    }
    return changes;
}

} // namespace

std::vector<Trial> sampleChanges(const WorkNetwork& network, const std::vector<Sojourn>& sojourns,
                                 const std::vector<Replacement>& replacements, double deadline,
                                 Draw eachGroup, const Control& control)
{
    std::vector<std::vector<Figures>> groups(groupCount);
    parallelFor(groupCount, control, [&](std::size_t group) {
        const Draw draw{derivedSeed(eachGroup.seed, group), eachGroup.count};
        groups[group] = sampleGroup(network, sojourns, replacements, deadline, draw, control);
    });

    std::vector<Trial> result(replacements.size());
    for (std::size_t number = 0; number < replacements.size(); ++number) {
        for (const Objective objective : timeObjectives) {
            PerGroup values;
            for (std::size_t group = 0; group < groupCount; ++group)
                values[group] = groups[group][number][objective];
            result[number].set(objective, values, pooled(values));
        }
    }
    return result;
}

} // namespace dynpert
