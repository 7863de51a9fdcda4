#pragma once

#include "core/support/control.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace dynpert {

/// The finish times that the sweep works on: a row for each station, a last row for the arrival times, and a
/// column for each project under way. Projects enter at one end and leave at the other, so its size depends
/// on how many are under way at once, and not on the length of the run.
class FinishTable {
public:
    explicit FinishTable(std::size_t rows) : m_rows(rows) {}

    /// The projects from begin() up to end() are under way.
    std::uint64_t begin() const { return m_begin; }
    std::uint64_t end() const { return m_end; }

    /// The time of `project`, followed by those of the later ones. Valid until admit().
    double* at(std::size_t row, std::uint64_t project)
    {
        return m_times.get() + row * m_columns + (project - m_base);
    }

    /// For each of `count` projects from `first` on, the latest of its times in `rows`. With no rows, these
    /// are the arrival times. Valid until the next call.
    const double* latestOf(const std::vector<int>& rows, std::uint64_t first, std::size_t count);

    /// Adds projects whose times are infinite: not yet known. Throws a Refusal when they do not fit.
    void admit(std::size_t count, const Control& control);
    void dropBefore(std::uint64_t project) { m_begin = project; }

private:
    void makeRoom(std::size_t needed, const Control& control);

    std::size_t m_rows;
    std::size_t m_columns = 0;
    std::uint64_t m_base = 0; ///< the project in column 0
    std::uint64_t m_begin = 0;
    std::uint64_t m_end = 0;
    std::vector<double> m_latest;      ///< the buffer of latestOf()
    std::unique_ptr<double[]> m_times; // NOLINT(modernize-avoid-c-arrays): a vector would fill it first
};

} // namespace dynpert
