#include "core/import/sheet.h"

#include "core/import/imported_schedule.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::importing {

const SheetCell& SheetRow::operator[](int column) const
{
    static const SheetCell blank;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : blank;
}

bool SheetRow::isBlankOrRule() const
{
    return !isTooWide && std::ranges::all_of(cells, [](const SheetCell& cell) {
        return std::ranges::all_of(cell.text, [](QChar c) { return QStringView(u"-=_:+ ").contains(c); });
    });
}

int SheetRow::filledCells() const
{
    return static_cast<int>(std::ssize(cells) - std::ranges::count_if(cells, &SheetCell::isBlank));
}

int SheetRow::firstFilledColumn() const
{
    return static_cast<int>(std::ranges::find_if_not(cells, &SheetCell::isBlank) - cells.begin());
}

bool SourceSheet::add(SheetRow row)
{
    cells += row.cells.size();
    const auto isLong = [](const SheetCell& cell) { return cell.text.size() > importLimits::cellLength; };
    if (row.isTooWide || rows.size() == importLimits::tasks || cells > importLimits::cells ||
        std::ranges::any_of(row.cells, isLong)) {
        isOversized = true;
        return false;
    }
    columns = std::max(columns, static_cast<int>(row.cells.size()));
    rows.push_back(std::move(row));
    return true;
}

int possibleHeaderRows(const SourceSheet& sheet)
{
    return static_cast<int>(std::min(sheet.rows.size(), headerSearchRows));
}

QString columnTitle(const SourceSheet& sheet, int header, int column)
{
    if (header < 0)
        return {};
    const SheetCell& own = sheet.rows[header][column];
    // A row with fewer cells is the table's caption, and no part of its header.
    constexpr std::size_t fewestUpperCells = 3;
    const bool hasUpperRow = header > 0 && sheet.rows[header - 1].number + 1 == sheet.rows[header].number &&
                             sheet.rows[header - 1].cells.size() >= fewestUpperCells;
    if (own.isBlank() && hasUpperRow)
        return sheet.rows[header - 1][column].text.trimmed();
    return own.text.trimmed();
}

QString columnName(const SourceSheet& sheet, int header, int column)
{
    const QString title = columnTitle(sheet, header, column);
    return title.isEmpty() ? columnLetters(column) : title;
}

int findColumn(const SourceSheet& sheet, int header, const QString& name)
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

int headerWithTitles(const SourceSheet& sheet, const QStringList& titles, int guessed)
{
    // A title that may be the letter of a column is no evidence, since the ids in a row may be letters too.
    QStringList words = titles;
    words.removeIf([&](const QString& title) { return findColumn(sheet, -1, title) >= 0; });
    const auto foundIn = [&](int header) {
        return std::ranges::count_if(
            words, [&](const QString& word) { return findColumn(sheet, header, word) >= 0; });
    };
    int best = guessed;
    auto mostFound = foundIn(guessed);
    for (int row = 0; row < possibleHeaderRows(sheet); ++row) {
        if (const auto found = foundIn(row); found > mostFound) {
            best = row;
            mostFound = found;
        }
    }
    return best;
}

std::optional<WrittenDate> dateIn(const SheetCell& cell)
{
    if (const std::optional<WrittenDate> date = readDate(cell.text))
        return date;
    const std::optional<double> serial = machineNumber(cell.text);
    return serial ? dateOfSerial(*serial) : std::nullopt;
}

} // namespace dynpert::importing
