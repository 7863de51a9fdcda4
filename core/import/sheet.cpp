#include "core/import/sheet.h"

#include "core/import/plan.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::importing {

const SheetCell& SheetRow::operator[](int column) const
{
    static const SheetCell blank;
    return column >= 0 && column < std::ssize(cells) ? cells[column] : blank;
}

bool SheetRow::saysNothing() const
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

bool Sheet::add(SheetRow row)
{
    cells += row.cells.size();
    const auto isLong = [](const SheetCell& cell) { return cell.text.size() > most::cellLength; };
    if (row.isTooWide || rows.size() == most::tasks || cells > most::cells ||
        std::ranges::any_of(row.cells, isLong)) {
        isOversized = true;
        return false;
    }
    columns = std::max(columns, static_cast<int>(row.cells.size()));
    rows.push_back(std::move(row));
    return true;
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

QString columnName(const Sheet& sheet, int header, int column)
{
    const QString title = columnTitle(sheet, header, column);
    return title.isEmpty() ? columnLetters(column) : title;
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

int headerWithTitles(const Sheet& sheet, const QStringList& titles, int guessed)
{
    // What can be the letter of a column tells nothing: the ids may be letters too.
    QStringList words = titles;
    words.removeIf([&](const QString& title) { return findColumn(sheet, -1, title) >= 0; });
    const auto foundIn = [&](int header) {
        return std::ranges::count_if(
            words, [&](const QString& word) { return findColumn(sheet, header, word) >= 0; });
    };
    std::pair best{foundIn(guessed), guessed};
    for (int row = 0; row < static_cast<int>(std::min(sheet.rows.size(), headerSearchRows)); ++row) {
        if (const auto found = foundIn(row); found > best.first)
            best = {found, row};
    }
    return best.second;
}

std::optional<WrittenDate> dateIn(const SheetCell& cell)
{
    if (const std::optional<WrittenDate> date = readDate(cell.text))
        return date;
    const std::optional<double> serial = machineNumber(cell.text);
    return serial ? dateOfSerial(*serial) : std::nullopt;
}

} // namespace dynpert::importing
