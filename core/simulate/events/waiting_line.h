#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace dynpert {

/// The tasks that wait for a team, the least key first. Lines are short and most tasks join near the back, so
/// a sorted array is quicker than a heap.
template <typename Task>
class WaitingLine {
public:
    std::int64_t size() const { return m_end - m_front; }

    /// Among equal keys it stands last, unless `goesBefore(other)` says otherwise.
    template <typename TieBreak>
    void join(std::uint64_t key, Task task, const TieBreak& goesBefore)
    {
        if (m_end == std::ssize(m_entries))
            makeRoom();
        Entry* const front = m_entries.data() + m_front;
        Entry* place = m_entries.data() + m_end++;
        if (place - front > longestScanned) {
            Entry* const later = std::upper_bound(
                front, place, key, [](std::uint64_t own, const Entry& other) { return own < other.key; });
            std::move_backward(later, place, place + 1);
            place = later;
        }
        for (; place != front && key <= place[-1].key && (key < place[-1].key || goesBefore(place[-1].task));
             --place)
            *place = place[-1];
        place->key = key;
        place->task = task;
    }

    Task takeFirst() { return m_entries[m_front++].task; }

private:
    struct Entry {
        std::uint64_t key = 0;
        Task task;
    };

    static constexpr std::int64_t longestScanned = 48;
    static constexpr std::int64_t leastRoom = 64;

    [[gnu::noinline]] void makeRoom()
    {
        m_entries.erase(m_entries.begin(), m_entries.begin() + m_front);
        m_end = size();
        m_front = 0;
        m_entries.resize(2 * m_end + leastRoom);
    }

    std::vector<Entry> m_entries;
    std::int64_t m_front = 0;
    std::int64_t m_end = 0;
};

} // namespace dynpert
