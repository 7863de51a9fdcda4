#include "core/simulate/finish_table.h"

#include "core/model/problem.h"
#include "core/support/vectorised.h"

#include <algorithm>

namespace dynpert {
namespace {

/// 1 GB for each thread, and rows short enough to be swept between two checks for a stop.
constexpr std::size_t mostCells = std::size_t{1} << 27;
constexpr std::size_t mostColumns = std::size_t{1} << 22;

DYNPERT_VECTORISED void laterOf(const double* one, const double* other, std::size_t count, double* later)
{
    for (std::size_t i = 0; i < count; ++i)
        later[i] = std::max(one[i], other[i]);
}

} // namespace

const double* FinishTable::latestOf(const std::vector<int>& rows, std::uint64_t first, std::size_t count)
{
    const double* latest = at(rows.empty() ? m_rows - 1 : rows.front(), first);
    if (rows.size() > 1 && m_latest.size() < count)
        m_latest.resize(count);
    for (std::size_t next = 1; next < rows.size(); ++next) {
        laterOf(latest, at(rows[next], first), count, m_latest.data());
        latest = m_latest.data();
    }
    return latest;
}

void FinishTable::admit(std::size_t count, const Control& control)
{
    if (m_end + count - m_base > m_columns)
        makeRoom(m_end + count - m_begin, control);
    for (std::size_t row = 0; row < m_rows; ++row) {
        control.checkpoint();
        std::fill_n(at(row, m_end), count, unlimited);
    }
    m_end += count;
}

void FinishTable::makeRoom(std::size_t needed, const Control& control)
{
    const std::size_t most = std::min(mostColumns, mostCells / m_rows);
    if (needed > most)
        throw Refusal(
            Message::tr("More than %1 projects are under way at once, which is too many to simulate "
                        "with %2 activities.")
                .arg(m_end - m_begin)
                .arg(m_rows - 1),
            Severity::NoAnswer);

    // Rows start at an odd multiple of the cache line, so that they do not compete for the same sets.
    const bool isTight = needed + needed / 4 > m_columns;
    const std::size_t columns = isTight ? (std::min(most, needed + needed / 2) | 15U) + 9 : m_columns;
    decltype(m_times) grown(columns > m_columns ? new double[m_rows * columns] : nullptr);
    double* const target = grown ? grown.get() : m_times.get();
    for (std::size_t row = 0; row < m_rows && m_end > m_begin; ++row) {
        control.checkpoint();
        std::copy(at(row, m_begin), at(row, m_end), target + row * columns);
    }
    if (grown)
        m_times = std::move(grown);
    m_columns = columns;
    m_base = m_begin;
}

} // namespace dynpert
