#pragma once

#include "core/simulate/events/live_project.h"

#include <algorithm>
#include <tuple>

namespace dynpert {

/// The passes that wait for a team. The least key is first, then the pass that joined first, the older
/// project, and the activity listed first.
///
/// Lines are short and most passes join near the back, so a sorted array is quicker than a heap. The entry
/// before the front has the key 0, which ends every scan.
class WaitingLine {
public:
    std::int64_t size() const { return m_size; }

    /// `key` is above 0, and no pass in the line became ready later.
    void join(std::uint64_t key, Pass& pass)
    {
        if (m_front + m_size == m_room)
            makeRoom();
        Entry* const front = m_entries.data() + m_front;
        Entry* place = front + m_size++;
        if (m_size > longestScanned) {
            Entry* const later = std::ranges::upper_bound(front, place, key, {}, &Entry::key);
            std::move_backward(later, place, place + 1);
            place = later;
        }
        for (; key < place[-1].key; --place)
            *place = place[-1];
        for (; key == place[-1].key && winsTie(pass, *place[-1].pass); --place)
            *place = place[-1];
        *place = {key, &pass};
    }

    Pass& takeFirst()
    {
        --m_size;
        Entry& first = m_entries[m_front++];
        first.key = 0;
        return *first.pass;
    }

private:
    struct Entry {
        std::uint64_t key = 0;
        Pass* pass = nullptr;
    };

    static constexpr std::int64_t longestScanned = 48;
    static constexpr std::int64_t leastRoom = 64;

    static bool winsTie(const Pass& pass, const Pass& rival)
    {
        return pass.ready == rival.ready && std::tie(pass.project->number, pass.activity) <
                                                std::tie(rival.project->number, rival.activity);
    }

    [[gnu::noinline]] void makeRoom()
    {
        m_entries.erase(m_entries.begin(), m_entries.begin() + m_front - 1);
        m_front = 1;
        m_room = 2 * m_size + leastRoom;
        m_entries.resize(m_room);
    }

    std::vector<Entry> m_entries = std::vector<Entry>(leastRoom);
    std::int64_t m_room = leastRoom;
    std::int64_t m_front = 1;
    std::int64_t m_size = 0;
};

} // namespace dynpert
