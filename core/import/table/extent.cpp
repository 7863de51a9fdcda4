#include "core/import/table/extent.h"

#include "core/import/table/cell_content.h"

#include <QSet>

#include <algorithm>
#include <bitset>
#include <set>

namespace dynpert::importing {
namespace {

using ColumnSet = std::bitset<guessedColumns>;

/// Which columns of a row hold quantities, and which hold words.
struct RowShape {
    ColumnSet quantities;
    ColumnSet words;

    explicit RowShape(const SheetRow& row)
    {
        for (int column = 0; column < guessedColumnsOf(row); ++column) {
            const CellContent content = contentOf(row[column]);
            quantities[column] = content.isQuantity();
            words[column] = content.type == ContentType::Words;
        }
    }

    int filledCells() const { return static_cast<int>((quantities | words).count()); }
    bool isData() const { return quantities.any() && filledCells() > 1; }
};

/// What the rows of one table have in common.
class TableShape {
public:
    void add(const RowShape& row)
    {
        if (!row.isData())
            return;
        ++m_rows;
        for (int column = 0; column < guessedColumns; ++column) {
            if (row.quantities[column])
                ++m_quantities[column];
            if (row.words[column])
                ++m_words[column];
        }
    }

    bool isEmpty() const { return m_rows == 0; }

    /// The columns that hold a quantity in more than `share` of the rows.
    ColumnSet numericColumns(double share = 0.5) const
    {
        ColumnSet numeric;
        for (int column = 0; column < guessedColumns; ++column)
            numeric[column] = m_quantities[column] > share * m_rows;
        return numeric;
    }

    /// Whether `row` has a quantity wherever nearly all rows have one, and none where all have words.
    bool fits(const RowShape& row) const
    {
        constexpr double nearlyAll = 0.8;
        for (int column = 0; column < guessedColumns; ++column) {
            if (row.quantities[column] && m_words[column] == m_rows)
                return false;
        }
        return row.isData() && (numericColumns(nearlyAll) & ~row.quantities).none();
    }

private:
    int m_rows = 0;
    std::array<int, guessedColumns> m_quantities{};
    std::array<int, guessedColumns> m_words{};
};

int knownTitleCount(const SheetRow& row)
{
    QStringList titles;
    for (int column = 0; column < guessedColumnsOf(row); ++column)
        titles.append(row[column].text);
    std::set<ColumnRole> roles;
    for (const TitleMeaning& meaning : meaningsOfTitles(titles)) {
        if (meaning.isKnown)
            roles.insert(meaning.role);
    }
    return static_cast<int>(roles.size());
}

/// Follows a table down its rows, to tell a heading within it from the header of another table.
class EndFinder {
public:
    EndFinder(const SourceSheet& sheet, int header) : m_sheet(sheet), m_header(header) {}

    int run()
    {
        constexpr int shapedRows = 200; // enough to know the table's shape
        const int rows = static_cast<int>(m_sheet.rows.size());
        for (int index = m_header + 1; index < rows; ++index) {
            const SheetRow& row = m_sheet.rows[index];
            if (row.filledCells() < 2)
                continue;
            if (!hasQuantity(row)) {
                if (!m_shape.isEmpty() && index + 1 < rows && beginsTable(index))
                    return index;
                continue;
            }
            if (index - m_header <= shapedRows)
                m_shape.add(RowShape(row));
            const QString first = firstText(row);
            m_firstCellsRepeat = m_firstCellsRepeat || m_firstCells.contains(first);
            m_firstCells.insert(first);
        }
        return rows;
    }

private:
    static QString firstText(const SheetRow& row) { return row[row.firstFilledColumn()].text.trimmed(); }

    /// Whether an empty row lies above the row at `index`. A caption may stand between them.
    bool isSetApart(int index) const
    {
        return m_sheet.hasGapBefore(index) ||
               (m_sheet.rows[index - 1].filledCells() == 1 && m_sheet.hasGapBefore(index - 1));
    }

    /// The row at `index` holds only words.
    bool beginsTable(int index) const
    {
        const SheetRow& row = m_sheet.rows[index];
        const bool listsActivitiesAgain =
            !m_firstCellsRepeat && m_firstCells.contains(firstText(m_sheet.rows[index + 1]));
        if (repeatsHeader(m_sheet, m_header, row))
            return isSetApart(index) && listsActivitiesAgain;
        constexpr int titlesWhenSetApart = 2;
        constexpr int titlesOtherwise = 3;
        if (knownTitleCount(row) >= (isSetApart(index) ? titlesWhenSetApart : titlesOtherwise))
            return true;
        if (!isSetApart(index))
            return false;
        const bool hasWordsForNumbers = (RowShape(row).words & m_shape.numericColumns()).any();
        return (listsActivitiesAgain && hasWordsForNumbers) || !goesOnAfter(index);
    }

    /// Whether the rows after `index` still belong to this table.
    bool goesOnAfter(int index) const
    {
        constexpr int rowsLookedAt = 10;
        const int last = std::min<int>(index + rowsLookedAt, std::ssize(m_sheet.rows) - 1);
        bool hasData = false;
        for (int next = index + 1; next <= last; ++next) {
            const RowShape shape(m_sheet.rows[next]);
            if (m_shape.fits(shape))
                return true;
            hasData = hasData || shape.isData();
        }
        // Rows without any number may be activities that lack their durations. They stay, so that this is
        // reported.
        return !hasData;
    }

    const SourceSheet& m_sheet;
    int m_header;
    TableShape m_shape;
    QSet<QString> m_firstCells;      ///< the first text of each row of data so far, which is usually its id
    bool m_firstCellsRepeat = false; ///< if so, they are no ids
};

} // namespace

std::vector<TitleMeaning> meaningsOfHeader(const SourceSheet& sheet, int header)
{
    QStringList titles;
    for (int column = 0; column < sheet.columns; ++column)
        titles.append(columnTitle(sheet, header, column));
    return meaningsOfTitles(titles);
}

int titleScore(const SourceSheet& sheet, int header)
{
    constexpr int forDefiniteTitle = 2;
    constexpr int forTentativeTitle = 1;
    constexpr int fewestTitles = 2;
    constexpr int forTimesOrLinks = 4;
    if (header < 0 || sheet.rows[header].cells.size() < 2)
        return 0;
    const SheetRow& row = sheet.rows[header];
    if (contentOf(row[row.firstFilledColumn()]).isQuantity())
        return 0;
    const std::vector<TitleMeaning> meanings = meaningsOfHeader(sheet, header);
    std::set<ColumnRole> roles;
    int ownTitles = 0; // those in this row, and not in the upper row of a header of two
    int score = 0;
    for (int column = 0; column < sheet.columns; ++column) {
        const TitleMeaning& meaning = meanings[column];
        // Labels with values between them, as in "Start, 6 January, Duration, 30", are no header.
        if (ownTitles < fewestTitles && meaning.role == ColumnRole::Unused &&
            contentOf(row[column]).isQuantity())
            return 0;
        if (meaning.role == ColumnRole::Unused || !roles.insert(meaning.role).second)
            continue;
        if (!row[column].isBlank())
            ++ownTitles;
        score += meaning.isTentative() ? forTentativeTitle : forDefiniteTitle;
    }
    const bool hasTimes = roles.contains(ColumnRole::Duration) || roles.contains(ColumnRole::Likely);
    // Among numbers, two such words are more likely the ids or names of a task, as I and J are.
    if (ownTitles == fewestTitles && !hasTimes && hasQuantity(row))
        return 0;
    if (hasTimes)
        score += forTimesOrLinks;
    if (roles.contains(ColumnRole::Predecessors) || roles.contains(ColumnRole::Successors))
        score += forTimesOrLinks;
    return ownTitles < fewestTitles ? 0 : score;
}

int headerByTitles(const SourceSheet& sheet)
{
    int best = -1;
    int bestScore = 0;
    for (int row = 0; row < possibleHeaderRows(sheet); ++row) {
        if (const int score = titleScore(sheet, row); score > bestScore) {
            best = row;
            bestScore = score;
        }
    }
    return best;
}

int headerByContent(const SourceSheet& sheet)
{
    constexpr int shapedRows = 30; // how far below a row the table's shape is taken
    std::vector<RowShape> shapes;
    shapes.reserve(possibleHeaderRows(sheet));
    for (int row = 0; row < possibleHeaderRows(sheet); ++row)
        shapes.emplace_back(sheet.rows[row]);
    // A header has words above the numbers. A caption or a heading leaves most of them uncovered.
    for (int row = 0; row < std::ssize(shapes); ++row) {
        TableShape below;
        int widest = 0;
        for (int next = row + 1; next < std::min<int>(row + shapedRows, std::ssize(shapes)); ++next) {
            if (!below.isEmpty() && sheet.hasGapBefore(next) && shapes[next].quantities.none())
                break;
            below.add(shapes[next]);
            widest = std::max(widest, shapes[next].filledCells());
        }
        const ColumnSet numeric = below.numericColumns();
        const RowShape& shape = shapes[row];
        if (numeric.none() || shape.filledCells() < 2)
            continue;
        if (below.fits(shape))
            return -1;
        const auto countOf = [](const ColumnSet& columns) { return static_cast<int>(columns.count()); };
        const int covered = countOf(shape.words & numeric);
        const bool headsNumbers =
            isMajority(covered, countOf(numeric)) || (covered > 0 && shape.quantities.none());
        if (headsNumbers && isMajority(countOf(shape.words), widest))
            return row;
    }
    return -1;
}

int tableEnd(const SourceSheet& sheet, int header)
{
    return EndFinder(sheet, header).run();
}

bool repeatsHeader(const SourceSheet& sheet, int header, const SheetRow& row)
{
    if (header < 0)
        return false;
    const SheetRow& titles = sheet.rows[header];
    int same = 0;
    int different = 0;
    for (int column = 0; column < std::max(std::ssize(titles.cells), std::ssize(row.cells)); ++column) {
        if (row[column].text != titles[column].text)
            ++different;
        else if (!row[column].isBlank())
            ++same;
    }
    // The name of a phase may stand in place of one title.
    return different == 0 || (different == 1 && same >= 2 && !hasQuantity(row));
}

} // namespace dynpert::importing
