#include "core/simulate/finish_table.h"

#include "core/simulate/routing.h"
#include "core/support/vectorised.h"

#include <algorithm>

namespace dynpert {
namespace {

/// A table takes at most 1 GB, and each thread has one.
constexpr std::size_t mostCells = std::size_t{1} << 27;
/// A row must be short enough to be swept between two checks for a stop.
constexpr std::size_t mostColumns = std::size_t{1} << 22;

/// A row length above `columns` that is an odd number of cache lines. Rows of such a length do not compete
/// for the same sets of the cache.
std::size_t paddedRowLength(std::size_t columns)
{
    constexpr std::size_t cellsPerLine = 8;
    const std::size_t pairsOfLines = columns / (2 * cellsPerLine) + 1;
    return (2 * pairsOfLines + 1) * cellsPerLine;
}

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

/// Moves the projects under way to the start of their rows, and lengthens the rows if they would then be
/// nearly full.
void FinishTable::makeRoom(std::size_t needed, const Control& control)
{
    const std::size_t most = std::min(mostColumns, mostCells / m_rows);
    if (needed > most)
        throw tooManyToSimulate(m_end - m_begin, m_rows - 1);

    const bool isNearlyFull = needed + needed / 4 > m_columns;
    const std::size_t columns =
        isNearlyFull ? paddedRowLength(std::min(most, needed + needed / 2)) : m_columns;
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
