#include "core/import/table/extent.h"

#include "core/import/table/cell_content.h"

#include <QSet>

#include <algorithm>
#include <bitset>
#include <set>

namespace dynpert::importing {
namespace {

using ColumnSet = std::bitset<guessedColumns>;

int searchedRows(const Sheet& sheet)
{
    return static_cast<int>(std::min(sheet.rows.size(), headerSearchRows));
}

/// Which columns of a row hold quantities, and which hold words.
struct RowShape {
    ColumnSet quantities;
    ColumnSet words;

    explicit RowShape(const SheetRow& row)
    {
        for (int column = 0; column < std::min<int>(std::ssize(row.cells), guessedColumns); ++column) {
            const CellContent content = contentOf(row[column]);
            quantities[column] = content.isQuantity();
            words[column] = content.sort == CellContent::Sort::Words;
        }
    }

    bool isData() const { return quantities.any() && (quantities | words).count() > 1; }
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
            m_quantities[column] += row.quantities[column] ? 1 : 0;
            m_words[column] += row.words[column] ? 1 : 0;
        }
    }

    bool isEmpty() const { return m_rows == 0; }

    /// Those that hold a quantity in more than `share` of the rows.
    ColumnSet numericColumns(double share) const
    {
        ColumnSet numeric;
        for (int column = 0; column < guessedColumns; ++column)
            numeric[column] = m_quantities[column] > share * m_rows;
        return numeric;
    }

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
    for (int column = 0; column < std::min<int>(std::ssize(row.cells), guessedColumns); ++column)
        titles.append(row[column].text);
    std::set<Column> roles;
    for (const Meaning& meaning : meaningsOfTitles(titles)) {
        if (meaning.isKnown)
            roles.insert(meaning.role);
    }
    return static_cast<int>(roles.size());
}

/// Follows a table down its rows, to tell a heading within it from the header of another table.
class EndFinder {
public:
    EndFinder(const Sheet& sheet, int header) : m_sheet(sheet), m_header(header) {}

    int run()
    {
        constexpr int shapedRows = 200;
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
            const qsizetype known = m_firstCells.size();
            m_firstCells.insert(firstText(row));
            m_firstCellsRepeat = m_firstCellsRepeat || m_firstCells.size() == known;
        }
        return rows;
    }

private:
    static QString firstText(const SheetRow& row) { return row[row.firstFilledColumn()].text.trimmed(); }

    /// A caption may stand between the empty row and the header.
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
        const bool hasWordsForNumbers = (RowShape(row).words & m_shape.numericColumns(0.5)).any();
        return (listsActivitiesAgain && hasWordsForNumbers) || !goesOnAfter(index);
    }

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
        // Rows without any number may be activities that lack their durations, which must be told.
        return !hasData;
    }

    const Sheet& m_sheet;
    int m_header;
    TableShape m_shape;
    QSet<QString> m_firstCells;
    bool m_firstCellsRepeat = false;
};

} // namespace

std::vector<Meaning> meaningsOfHeader(const Sheet& sheet, int header)
{
    QStringList titles;
    for (int column = 0; column < sheet.columns; ++column)
        titles.append(columnTitle(sheet, header, column));
    return meaningsOfTitles(titles);
}

int titleScore(const Sheet& sheet, int header)
{
    constexpr int forSureTitle = 2;
    constexpr int forTimesOrLinks = 4;
    if (header < 0 || sheet.rows[header].cells.size() < 2)
        return 0;
    const SheetRow& row = sheet.rows[header];
    if (contentOf(row[row.firstFilledColumn()]).isQuantity())
        return 0;
    const std::vector<Meaning> meanings = meaningsOfHeader(sheet, header);
    std::set<Column> roles;
    int own = 0;
    int score = 0;
    for (int column = 0; column < sheet.columns; ++column) {
        const Meaning& meaning = meanings[column];
        // Labels with values between them, as in "Start, 6 January, Duration, 30", are no header.
        if (own < 2 && meaning.role == Column::Unused && contentOf(row[column]).isQuantity())
            return 0;
        if (meaning.role == Column::Unused || !roles.insert(meaning.role).second)
            continue;
        own += row[column].isBlank() ? 0 : 1;
        score += meaning.isLoose() ? 1 : forSureTitle;
    }
    const bool hasTimes = roles.contains(Column::Duration) || roles.contains(Column::Likely);
    // Among numbers, two such words are more likely the ids or names of a task, as I and J are.
    if (own == 2 && !hasTimes && hasQuantity(row))
        return 0;
    if (hasTimes)
        score += forTimesOrLinks;
    if (roles.contains(Column::Predecessors) || roles.contains(Column::Successors))
        score += forTimesOrLinks;
    return own < 2 ? 0 : score;
}

int headerByTitles(const Sheet& sheet)
{
    std::pair best{0, -1};
    for (int row = 0; row < searchedRows(sheet); ++row) {
        if (const int score = titleScore(sheet, row); score > best.first)
            best = {score, row};
    }
    return best.second;
}

int headerByContent(const Sheet& sheet)
{
    constexpr int shapedRows = 30;
    std::vector<RowShape> shapes;
    shapes.reserve(searchedRows(sheet));
    for (int row = 0; row < searchedRows(sheet); ++row)
        shapes.emplace_back(sheet.rows[row]);
    // Of the rows of words, the first that spans the numbers below it. A title or a heading leaves some bare.
    for (int row = 0; row < std::ssize(shapes); ++row) {
        TableShape below;
        int widest = 0;
        for (int next = row + 1; next < std::min<int>(row + shapedRows, std::ssize(shapes)); ++next) {
            if (!below.isEmpty() && sheet.hasGapBefore(next) && shapes[next].quantities.none())
                break;
            below.add(shapes[next]);
            widest =
                std::max(widest, static_cast<int>((shapes[next].quantities | shapes[next].words).count()));
        }
        const ColumnSet numeric = below.numericColumns(0.5);
        const RowShape& shape = shapes[row];
        if (numeric.none() || (shape.quantities | shape.words).count() < 2)
            continue;
        if (below.fits(shape))
            return -1;
        const bool headsNumbers = 2 * (shape.words & numeric).count() > numeric.count() ||
                                  ((shape.words & numeric).any() && shape.quantities.none());
        if (headsNumbers && 2 * static_cast<int>(shape.words.count()) > widest)
            return row;
    }
    return -1;
}

int tableEnd(const Sheet& sheet, int header)
{
    return EndFinder(sheet, header).run();
}

bool repeatsHeader(const Sheet& sheet, int header, const SheetRow& row)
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
