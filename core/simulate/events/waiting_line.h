#pragma once

#include "core/simulate/events/live_project.h"

#include <algorithm>
#include <tuple>

namespace dynpert {

/// The passes that wait for the servers of one queue. The least key is first. Ties go to the pass that joined
/// first, then to the older project, and then to the activity that is listed first.
///
/// Lines are short and most passes join near the back, so an array that is kept sorted by insertion is
/// quicker than a heap. The entries before the front have the key 0, and act as a sentinel that ends every
/// scan.
class WaitingLine {
public:
    std::int64_t size() const { return m_size; }

    /// `key` must be above 0, and no pass in the line may have become ready later than `pass`.
    [[gnu::always_inline]] void join(std::uint64_t key, Pass& pass)
    {
        if (m_front + m_size == std::ssize(m_entries))
            makeRoom();
        Entry* place = m_size < longestScanned ? m_entries.data() + m_front + m_size : openPlaceFor(key);
        ++m_size;
        for (; key < place[-1].key; --place)
            *place = place[-1];
        for (; key == place[-1].key && winsTie(pass, *place[-1].pass); --place)
            *place = place[-1];
        *place = {key, &pass};
    }

    Pass& takeFirst()
    {
        --m_size;
        Entry& first = m_entries[m_front];
        ++m_front;
        first.key = 0;
        return *first.pass;
    }

    void clear()
    {
        while (m_size > 0)
            takeFirst();
    }

private:
    struct Entry {
        std::uint64_t key = 0;
        Pass* pass = nullptr;
    };

    /// In a longer line, the place of a new entry is found by binary search.
    static constexpr std::int64_t longestScanned = 48;
    static constexpr std::int64_t leastRoom = 256;

    static bool winsTie(const Pass& pass, const Pass& rival)
    {
        return pass.ready == rival.ready && std::tie(pass.project->number, pass.activity) <
                                                std::tie(rival.project->number, rival.activity);
    }

    /// Opens a gap after all entries whose key is no greater, by moving the shorter side of the line.
    [[gnu::noinline]] Entry* openPlaceFor(std::uint64_t key)
    {
        if (m_front == 1) // only the sentinel is left before the front
            makeRoom();
        Entry* const front = m_entries.data() + m_front;
        Entry* const end = front + m_size;
        Entry* const later = std::ranges::upper_bound(front, end, key, {}, &Entry::key);
        if (later - front < end - later) {
            --m_front;
            return std::move(front, later, front - 1);
        }
        std::move_backward(later, end, end + 1);
        return later;
    }

    /// Moves the line into a new array, with room at both of its ends.
    [[gnu::noinline]] void makeRoom()
    {
        const std::int64_t front = m_size + 1;
        std::vector<Entry> entries(3 * m_size + leastRoom);
        std::copy_n(m_entries.begin() + m_front, m_size, entries.begin() + front);
        m_entries = std::move(entries);
        m_front = front;
    }

    std::vector<Entry> m_entries = std::vector<Entry>(leastRoom);
    std::int64_t m_front = 1;
    std::int64_t m_size = 0;
};

} // namespace dynpert
