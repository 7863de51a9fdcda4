#include "core/simulate/first_come_servers.h"

#include <algorithm>
#include <array>

namespace dynpert {
namespace {

/// The lengths for which a sorted list is compiled. Beyond them a heap is quicker.
constexpr std::array<std::size_t, 10> listLengths{1, 2, 3, 4, 5, 6, 8, 10, 14, 24};

/// The times at which a few servers become free, ascending. They stay in registers, and are kept sorted
/// without a branch.
template <std::size_t Length>
class FreeList {
public:
    explicit FreeList(std::span<const double> free) { std::copy_n(free.begin(), Length, m_free.begin()); }
    void store(std::span<double> free) const { std::ranges::copy(m_free, free.begin()); }

    double first() const { return m_free[0]; }
    /// Drops the first time and inserts `time`, which is no earlier. Each place gets the median of its old
    /// time, the next one and `time`.
    void replaceFirst(double time)
    {
        if constexpr (Length == 1) {
            m_free[0] = time;
        } else {
            m_free[0] = std::min(m_free[1], time);
#pragma GCC unroll 32
            for (std::size_t place = 1; place < Length - 1; ++place)
                m_free[place] = std::max(m_free[place], std::min(m_free[place + 1], time));
            m_free.back() = std::max(m_free.back(), time);
        }
    }

private:
    std::array<double, Length> m_free;
};

/// The times at which many servers become free, as a binary heap. The tree is full, and a new time is always
/// sifted down to the bottom, so that no branch depends on the times.
class FreeHeap {
public:
    explicit FreeHeap(std::span<double> free) : m_free(free) {}
    void store(std::span<double> /*free*/) const {} // it works in place

    double first() const { return m_free[0]; }
    void replaceFirst(double time)
    {
        std::size_t place = 0;
        double held = time;
        for (std::size_t child = 1; child < m_free.size(); child = 2 * place + 1) {
            const double earlier = std::min(m_free[child], m_free[child + 1]);
            m_free[place] = std::min(held, earlier);
            held = std::max(held, earlier);
            const bool isRightEarlier = m_free[child + 1] < m_free[child];
            place = child + static_cast<std::size_t>(isRightEarlier); // a branch here would be mispredicted
        }
        m_free[place] = held;
    }

private:
    std::span<double> m_free;
};

/// Stands in for an ArrivalOrder where the projects need no sorting.
struct InOrder {
    std::size_t count = 0;
    std::size_t size() const { return count; }
    std::size_t operator[](std::size_t turn) const { return turn; }
};

template <typename Free, typename Order>
StationTally serveWith(std::span<double> stored, VisitTimes visits, const Order& order)
{
    Free free(stored);
    StationTally tally{.visits = order.size()};
    for (std::size_t turn = 0; turn < order.size(); ++turn) {
        const std::size_t project = order[turn];
        const double ready = visits.ready[project];
        const double work = visits.meanTime * visits.work[project];
        const double start = std::max(ready, free.first());
        free.replaceFirst(start + work);
        visits.finish[project] = start + work;
        tally.wait += start - ready;
        tally.work += work;
    }
    free.store(stored);
    return tally;
}

/// Picks the list that was compiled for the length of `free`, or else the heap.
template <std::size_t Choice = 0, typename Order>
StationTally serveAny(std::span<double> free, const VisitTimes& visits, const Order& order)
{
    if constexpr (Choice == listLengths.size())
        return serveWith<FreeHeap>(free, visits, order);
    else if (free.size() == listLengths[Choice])
        return serveWith<FreeList<listLengths[Choice]>>(free, visits, order);
    else
        return serveAny<Choice + 1>(free, visits, order);
}

} // namespace

FirstComeServers::FirstComeServers(double count) : m_free(static_cast<std::size_t>(count), 0.0)
{
    const std::size_t servers = m_free.size();
    if (servers <= listLengths.back())
        m_free.resize(*std::ranges::lower_bound(listLengths, servers), unlimited);
    else
        m_free.resize(std::bit_ceil(servers + 1) - 1, unlimited); // a full tree has 2ⁿ − 1 nodes
}

StationTally FirstComeServers::serve(const VisitTimes& visits, std::size_t count)
{
    return serveAny(m_free, visits, InOrder{count});
}

StationTally FirstComeServers::serve(const VisitTimes& visits, const ArrivalOrder& order)
{
    return serveAny(m_free, visits, order);
}

} // namespace dynpert
