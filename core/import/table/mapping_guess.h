#pragma once

#include "core/import/table/column_sample.h"
#include "core/import/table/mapping.h"

#include <map>

namespace dynpert::importing {

/// A mapping while it is being guessed, with what the steps of the guess share.
class MappingGuess {
public:
    /// Starts from the roles that the user gave. The others are unused.
    MappingGuess(const SourceSheet& sheet, int header, const GivenColumns& given);

    const SourceSheet& sheet() const { return m_sheet; }
    /// The table's rows that may be tasks.
    const std::vector<const SheetRow*>& rows() const { return m_rows; }
    /// For each row of the samples, its place in rows().
    const std::vector<int>& sampledRows() const { return m_sampledRows; }
    const ColumnSample& sample(int column) const;
    const TitleMeaning& meaning(int column) const { return m_meanings[column]; }
    QString title(int column) const { return columnTitle(m_sheet, m_mapping.header, column); }

    const Mapping& mapping() const { return m_mapping; }
    bool isGiven(int column) const { return m_given.contains(column); }
    bool isGiven(ColumnRole role) const;
    /// Whether the column has no role yet, and no known title that would rule a guess out.
    bool isGuessable(int column) const;
    /// The columns that are guessable and not empty, from left to right.
    std::vector<int> guessableColumns() const;

    void assignByTitle(int column, ColumnRole role) { m_mapping.assign(column, role); }
    void assignByContent(int column, ColumnRole role);
    /// Takes its role off a column whose title has misled, and makes it guessable.
    void makeGuessable(int column);
    void addUnsureLinks(int column) { m_mapping.unsureLinks.insert(column); }
    void addDoubt(Doubt doubt) { m_mapping.doubts.push_back(std::move(doubt)); }

private:
    const SourceSheet& m_sheet;
    std::map<int, ColumnRole> m_given;
    std::vector<TitleMeaning> m_meanings;
    std::vector<const SheetRow*> m_rows;
    std::vector<int> m_sampledRows;
    mutable std::map<int, ColumnSample> m_samples; ///< made when they are first asked for
    Mapping m_mapping;
};

// The steps that need more than one column, each in a file of its own.

/// Finds the ids and the links, which must fit each other. It tries the possibleRowKeys() in their order:
///
/// - If a title names the links, it takes the first key by which most cells of that column name tasks.
/// - Otherwise it takes the first key by which any column LinkTrial::showsLinks(), and of those columns the
///   one with the highest LinkTrial::weight(). Links that mostly lead to rows above are predecessors.
///
/// Further columns of links are added if their titles differ only by a number, or they continue the list. A
/// column is not taken for its cells alone if that would leave the table without one for its times.
void guessLinks(MappingGuess& guess);

/// Finds the events of an activity-on-arc table, unless it has links: in one column of cells such as "1-2",
/// or else in two neighbouring columns with titles such as "From" and "To". The rows must form a network.
void guessMarkedEvents(MappingGuess& guess);
/// Finds the events in two neighbouring columns without such titles. Bare numbers often form a network by
/// chance. So this runs only after guessLinks() has found nothing, and the network must have one start and
/// one end.
void guessUntitledEvents(MappingGuess& guess);

/// Whether the three columns from `first` on look like three estimates: in no row do they fall from left to
/// right or lie far apart, and in some row they rise.
bool holdEstimates(const MappingGuess& guess, int first);

/// Finds the start and end dates, and then the three estimates or the durations. Beside dates, a column of
/// durations must name a unit or count the days between them. Of several columns of amounts, each of these
/// tests keeps those that pass it, unless none does:
///
/// 1. it names a unit of time, in its cells or its title;
/// 2. it stands just before the column of units;
/// 3. its numbers are mostly above 0, then not all equal, then no counter;
/// 4. its numbers are not far larger than another column's, as sums of money are.
///
/// If more than one column is left, the user is asked.
void guessTimes(MappingGuess& guess);

} // namespace dynpert::importing
