#pragma once

#include "core/import/table/column_sample.h"
#include "core/import/table/mapping.h"

#include <map>

namespace dynpert::importing {

/// A mapping while it is being guessed, with what the steps of the guess share.
class Guessing {
public:
    /// Starts from the roles that the user gave. The others are unused.
    Guessing(const Sheet& sheet, int header, const GivenColumns& given);

    const Sheet& sheet() const { return m_sheet; }
    /// Those of the table that may be tasks.
    const std::vector<const SheetRow*>& rows() const { return m_rows; }
    /// For each row of the samples, its place in rows().
    const std::vector<int>& sampledRows() const { return m_sampledRows; }
    const ColumnSample& sample(int column) const;
    const Meaning& meaning(int column) const { return m_meanings[column]; }
    QString title(int column) const { return columnTitle(m_sheet, m_mapping.header, column); }

    const Mapping& mapping() const { return m_mapping; }
    bool isGiven(int column) const { return m_given.contains(column); }
    bool isGiven(Column role) const;
    /// Whether it has no role yet, and no title that rules a guess out.
    bool isOpen(int column) const;
    /// Those that are open and not empty, from left to right.
    std::vector<int> openColumns() const;

    void assignByTitle(int column, Column role) { m_mapping.assign(column, role); }
    void assignByContent(int column, Column role);
    /// Takes its role off a column whose title has misled, and opens it to a guess.
    void reopen(int column);
    void addUnsureLinks(int column) { m_mapping.unsureLinks.insert(column); }
    void addDoubt(Doubt doubt) { m_mapping.doubts.push_back(std::move(doubt)); }

private:
    const Sheet& m_sheet;
    std::map<int, Column> m_given;
    std::vector<Meaning> m_meanings;
    std::vector<const SheetRow*> m_rows;
    std::vector<int> m_sampledRows;
    mutable std::map<int, ColumnSample> m_samples; ///< made when they are first asked for
    Mapping m_mapping;
};

// The steps that need more than one column, each in a file of its own.

/// Finds the ids and the links, which must fit each other.
void guessLinks(Guessing& guessing);
/// Finds the events of an activity-on-arc table, unless it has links. Two columns of bare numbers form a
/// network by chance too often to be trusted before the links have been looked for.
enum class Evidence { Titles, Content };
void guessEvents(Guessing& guessing, Evidence evidence);
/// Whether the three columns from `first` on rise from left to right in every row, and stay of one size.
bool holdEstimates(const Guessing& guessing, int first);
/// Finds the start and end dates, and then the durations or the three estimates.
void guessTimes(Guessing& guessing);

} // namespace dynpert::importing
