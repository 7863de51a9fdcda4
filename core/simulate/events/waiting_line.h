#pragma once

#include <algorithm>
#include <vector>

namespace dynpert {

/// The visits that wait for a team, in the order of their `operator<`. Lines are short and most visits join
/// near the back, so a sorted array is quicker than a heap.
template <typename Entry>
class WaitingLine {
public:
    bool empty() const { return m_front == m_entries.size(); }
    std::size_t size() const { return m_entries.size() - m_front; }

    void join(const Entry& entry)
    {
        if (size() > longestScanned) {
            m_entries.insert(std::upper_bound(m_entries.begin() + m_front, m_entries.end(), entry), entry);
            return;
        }
        m_entries.push_back(entry);
        Entry* const front = m_entries.data() + m_front;
        Entry* place = &m_entries.back();
        for (; place != front && entry < place[-1]; --place)
            *place = place[-1];
        *place = entry;
    }

    Entry takeFirst()
    {
        const Entry first = m_entries[m_front++];
        if (m_front >= leastDropped && m_front >= size()) {
            m_entries.erase(m_entries.begin(), m_entries.begin() + m_front);
            m_front = 0;
        }
        return first;
    }

private:
    static constexpr std::size_t longestScanned = 32;
    /// The entries that have been served are dropped this many at a time.
    static constexpr std::size_t leastDropped = 32;

    std::vector<Entry> m_entries;
    std::size_t m_front = 0;
};

} // namespace dynpert
