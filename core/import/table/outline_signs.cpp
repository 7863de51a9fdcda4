#include "core/import/table/outline_signs.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"
#include "core/model/links.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

std::vector<int> levelsOfLines(const TableRows& rows,
                               const std::function<int(const TableRows::Line&)>& levelOf)
{
    std::vector<int> levels;
    std::ranges::transform(rows.lines(), std::back_inserter(levels), levelOf);
    return levels;
}

OutlineReading outlineByLevels(const std::vector<int>& levels, bool summariesFollow = false)
{
    const auto size = static_cast<int>(levels.size());
    OutlineReading reading{std::vector(levels.size(), -1)};
    OutlineStack outline;
    for (int step = 0; step < size; ++step) {
        const int line = summariesFollow ? size - 1 - step : step;
        reading.parents[line] = outline.add(line, levels[line]);
    }
    reading.beginsWithOrphan =
        size > 0 && (summariesFollow ? levels.back() : levels.front()) > std::ranges::min(levels);
    return reading;
}

/// Whether `code` is `head` and a further part, as "B1" is of "B", and "2a" of "2".
bool extendsCode(const QString& head, const QString& code)
{
    if (head.isEmpty() || code.size() <= head.size() || !code.startsWith(head))
        return false;
    // A new part begins at a change between letters and digits, or at punctuation: "21" does not extend "2".
    const QChar next = code[head.size()];
    return next.isDigit() != head.back().isDigit() || !next.isLetterOrNumber();
}

/// The indent of a cell. The dots or dashes that some people indent with count too. A space that follows
/// every separator of the row does not.
int indentIn(const SheetRow& row, int column)
{
    if (row[column].isBlank())
        return row[row.firstFilledColumn()].indent;
    std::optional<int> padding;
    for (int other = 1; other < std::ssize(row.cells) && column > 0; ++other) {
        if (other != column && !row[other].isBlank())
            padding = std::min(padding.value_or(1), row[other].indent);
    }
    const QStringView text = QStringView(row[column].text).trimmed();
    const auto isMark = [](QChar c) { return QStringView(u"-–.·•>↳└├─ ").contains(c); };
    const auto marks = static_cast<int>(std::ranges::find_if_not(text, isMark) - text.begin());
    return std::max(0, row[column].indent - padding.value_or(0)) + marks;
}

/// The last row of the run below `row` that lies within its dates. The run must have at least two rows, one
/// that starts with `row` and one that ends with it. Otherwise the result is `row` itself.
int lastRowSpanned(const std::vector<std::optional<DateSpan>>& spans, int row)
{
    constexpr int longestRun = 2000; // bounds the work for each row
    const DateSpan own = spans[row].value_or(DateSpan());
    bool startsWithOne = false;
    bool endsWithOne = false;
    int last = row;
    for (; last + 1 < std::min<int>(std::ssize(spans), row + longestRun); ++last) {
        const std::optional<DateSpan>& next = spans[last + 1];
        if (!next || next->from < own.from || next->to > own.to)
            break;
        startsWithOne = startsWithOne || next->from == own.from;
        endsWithOne = endsWithOne || next->to == own.to;
    }
    return last > row + 1 && startsWithOne && endsWithOne ? last : row;
}

} // namespace

OutlineReading flatOutline(const TableRows& rows)
{
    return {std::vector(rows.lines().size(), -1)};
}

OutlineReading outlineByLevelColumn(const TableRows& rows)
{
    constexpr int deepest = 1000;
    std::vector<int> levels(rows.lines().size(), deepest + 1);
    rows.forEach([&](int row) {
        const QString text = plainText(rows.cell(row, ColumnRole::Level).text);
        const std::optional<double> level = machineNumber(text);
        if (level && *level >= 0 && *level <= deepest)
            levels[rows.lineOf(row)] = static_cast<int>(*level);
        else if (!rows.isLabelOnly(row))
            throw Refusal(
                Message::tr("the outline level “%1” is not a number from 0 to 1,000.").arg(shortened(text)));
    });
    return outlineByLevels(levels);
}

OutlineReading outlineByParentColumn(const TableRows& rows, const LinkCells& cells)
{
    OutlineReading reading = flatOutline(rows);
    AdjacencyLists edges(reading.parents.size());
    for (int row = 0; row < rows.size(); ++row) {
        const auto named = cells.tryToRead(rows.cell(row, ColumnRole::Parent).text);
        if (named && named->size() == 1) {
            reading.parents[rows.lineOf(row)] = rows.lineOf(named->front().task);
            edges[rows.lineOf(row)] = {rows.lineOf(named->front().task)};
        }
    }
    return findCycle(edges).empty() ? reading : flatOutline(rows);
}

OutlineReading outlineByCodes(const TableRows& rows, ColumnRole role)
{
    OutlineReading reading = flatOutline(rows);
    QHash<QString, int> lineWith;
    QString headingCode;
    int headingLine = -1;
    for (int row = 0; row < rows.size(); ++row) {
        const int line = rows.lineOf(row);
        QString code = withoutRoundingNoise(plainText(rows.cell(row, role).text));
        if (code.endsWith(u".0") || code.endsWith(u'.'))
            code.truncate(code.lastIndexOf(u'.'));
        reading.parents[line] = lineWith.value(code.section(u'.', 0, -2), -1);
        if (reading.parents[line] < 0 && extendsCode(headingCode, code)) {
            reading.parents[line] = headingLine;
        } else if (!rows.hasTime(row)) {
            headingCode = code;
            headingLine = line;
        }
        // A code that several rows share names their group, and none of them is its summary.
        if (!code.isEmpty())
            lineWith.insert(code, lineWith.contains(code) ? -1 : line);
    }
    return reading;
}

OutlineReading outlineByIndents(const TableRows& rows, ColumnRole role)
{
    const std::vector<int> indents = levelsOfLines(rows, [&](const TableRows::Line& line) {
        return rows.has(role) ? indentIn(*line.cells, rows.columnOf(role)) : 0;
    });
    OutlineReading reading = outlineByLevels(indents);
    for (std::size_t line = 0; line < indents.size(); ++line) {
        if (const int parent = reading.parents[line]; parent >= 0 && indents[line] == indents[parent] + 1)
            reading.isWeakSign = true;
    }
    return reading;
}

OutlineReading outlineByGroups(const TableRows& rows, bool summariesFollow)
{
    return outlineByLevels(
        levelsOfLines(rows, [](const TableRows::Line& line) { return line.cells->groupLevel; }),
        summariesFollow);
}

OutlineReading outlineByPhaseColumn(const TableRows& rows)
{
    const int name = rows.columnOf(ColumnRole::Name);
    if (name <= 0 || rows.mapping().columns[name - 1] != ColumnRole::Unused)
        return flatOutline(rows);
    return outlineByLevels(levelsOfLines(rows, [name](const TableRows::Line& line) {
        return (*line.cells)[name].isBlank() && !(*line.cells)[name - 1].isBlank() ? 0 : 1;
    }));
}

OutlineReading outlineByBoldRows(const TableRows& rows)
{
    OutlineReading reading = outlineByLevels(levelsOfLines(rows, [&](const TableRows::Line& line) {
        return line.row < 0 || rows.cell(line.row, ColumnRole::Name).isBold ? 0 : 1;
    }));
    reading.isWeakSign = true; // bold type marks critical tasks as well
    return reading;
}

OutlineReading outlineByDates(const TableRows& rows, const TableDates& dates)
{
    OutlineReading reading = flatOutline(rows);
    std::vector<std::optional<DateSpan>> spans;
    spans.reserve(rows.size());
    for (int row = 0; row < rows.size(); ++row)
        spans.push_back(dates.span(row));
    for (int row = 0; row < rows.size(); ++row) {
        // Tasks that all start together run side by side.
        const int last = lastRowSpanned(spans, row);
        const auto startsLater = [&](const std::optional<DateSpan>& span) {
            return span && span->from > spans[row].value_or(*span).from;
        };
        if (std::none_of(spans.begin() + row, spans.begin() + last + 1, startsLater))
            continue;
        for (int child = row + 1; child <= last; ++child)
            reading.parents[rows.lineOf(child)] = rows.lineOf(row);
    }
    return reading;
}

} // namespace dynpert::importing
