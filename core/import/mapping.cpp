#include "core/import/mapping.h"

#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {
namespace {

std::vector<Meaning> meaningsOf(const Sheet& sheet, int header)
{
    QStringList titles;
    for (int column = 0; column < sheet.columns; ++column)
        titles.append(columnTitle(sheet, header, column));
    return meaningsOfTitles(titles);
}

Mapping mappingOf(const std::vector<Meaning>& meanings, int header)
{
    Mapping mapping{header, std::vector(meanings.size(), Column::Unused)};
    for (int column = 0; column < std::ssize(meanings); ++column) {
        const auto [role, rank] = meanings[column];
        if (role != Column::Unused && (!mapping.has(role) || rank < meanings[mapping.find(role)].rank))
            mapping.assign(column, role);
    }
    return mapping;
}

int scoreOf(const Sheet& sheet, int header)
{
    if (sheet.rows[header].cells.size() < 2)
        return 0;
    const Mapping mapping = mappingOf(meaningsOf(sheet, header), header);
    int own = 0;
    int all = 0;
    for (int column = 0; column < sheet.columns; ++column) {
        if (mapping.columns[column] != Column::Unused) {
            ++all;
            own += sheet.rows[header][column].isBlank() ? 0 : 1;
        }
    }
    return own < 2 ? 0 : all + (mapping.has(Column::Duration) || mapping.has(Column::Likely) ? 2 : 0);
}

/// Its index and its score.
std::pair<int, int> bestHeader(const Sheet& sheet)
{
    std::pair best{-1, 0};
    for (int row = 0; row < static_cast<int>(std::min(sheet.rows.size(), headerSearchRows)); ++row) {
        if (const int score = scoreOf(sheet, row); score > best.second)
            best = {row, score};
    }
    return best;
}

/// Whether most of the first cells under the header pass `test`.
bool mostly(const Sheet& sheet, int header, int column, const std::function<bool(const QString&)>& test)
{
    int lead = 0;
    for (int row = header + 1; row < std::min<int>(header + 50, std::ssize(sheet.rows)); ++row) {
        if (const SheetCell& cell = sheet.rows[row][column]; !cell.isBlank())
            lead += test(plainText(cell.text)) ? 1 : -1;
    }
    return lead > 0;
}

} // namespace

int Mapping::find(Column role) const
{
    const auto found = std::ranges::find(columns, role);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void Mapping::assign(int column, Column role)
{
    std::ranges::replace(columns, role, Column::Unused);
    columns[column] = role;
}

int headerScore(const Sheet& sheet)
{
    return bestHeader(sheet).second;
}

Mapping guessMapping(const Sheet& sheet)
{
    return guessMapping(sheet, bestHeader(sheet).first);
}

Mapping guessMapping(const Sheet& sheet, int header)
{
    std::vector<Meaning> meanings = meaningsOf(sheet, header);
    const auto isName = [](const Meaning& meaning) { return meaning.role == Column::Name; };
    const auto isMode = [](const QString& text) { return text == u"servers" || text == u"speed"; };
    // In textbooks "Activity" heads the letters, and "Description" the names.
    bool idIsOpen =
        std::ranges::count_if(meanings, isName) > 1 && !mappingOf(meanings, header).has(Column::Id);
    for (int column = 0; column < sheet.columns; ++column) {
        Meaning& meaning = meanings[column];
        if (idIsOpen && isName(meaning) && mostly(sheet, header, column, looksLikeId)) {
            meaning.role = Column::Id;
            idIsOpen = false;
        }
        if (meaning.role == Column::Mode && !mostly(sheet, header, column, isMode))
            meaning.role = Column::Unused;
    }
    return mappingOf(meanings, header);
}

QString columnTitle(const Sheet& sheet, int header, int column)
{
    if (header < 0)
        return {};
    const SheetCell& own = sheet.rows[header][column];
    const bool hasUpperRow = header > 0 && sheet.rows[header - 1].number + 1 == sheet.rows[header].number &&
                             sheet.rows[header - 1].cells.size() > 2;
    return (own.isBlank() && hasUpperRow ? sheet.rows[header - 1][column] : own).text.trimmed();
}

int findColumn(const Sheet& sheet, int header, const QString& name)
{
    int lettered = -1;
    for (int column = 0; column < sheet.columns; ++column) {
        if (columnTitle(sheet, header, column).compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return column;
        if (columnLetters(column) == name.trimmed().toUpper())
            lettered = column;
    }
    return lettered;
}

bool looksLikeId(const QString& text)
{
    static const QRegularExpression code(
        QStringLiteral(R"(^(?:\p{L}{1,2}|\p{L}{0,3}[-_.]?\d[\d.-]*\p{L}?)$)"));
    return text.size() <= 16 && code.match(text).hasMatch();
}

} // namespace dynpert::importing
