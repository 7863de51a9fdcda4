#include "core/import/table_rows.h"

#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <QStringList>

#include <algorithm>

namespace dynpert::importing {
namespace {

bool isTotalWord(const QString& text)
{
    static const QStringList words{"total",        "totals",        "sum",       "subtotal", "grandtotal",
                                   "projecttotal", "totalduration", "totaltime", "summe",    "gesamt",
                                   "جمع"};
    return text.size() < 20 && words.contains(wordKey(text));
}

const SheetCell& firstFilled(const SheetRow& row)
{
    return *std::ranges::find_if_not(row.cells, &SheetCell::isBlank);
}

std::string placeOf(const SheetRow& row, int column)
{
    return columnLetters(column).toStdString() + std::to_string(row.number) + " (" + shown(row[column].text) +
           ')';
}

} // namespace

TableRows::TableRows(const Sheet& sheet, const Mapping& mapping, Notes& notes)
    : m_sheet(sheet), m_mapping(mapping)
{
    for (std::size_t role = 0; role < m_columns.size(); ++role)
        m_columns[role] = mapping.find(static_cast<Column>(role));
    for (int index = mapping.header + 1; index < std::ssize(sheet.rows); ++index) {
        const SheetRow& row = sheet.rows[index];
        if (index == mapping.header + 1 && isUnitsRow(row))
            m_units = row;
        else if (isRemark(row))
            notes.add(Message::tr("Rows that hold only a heading, a remark or a total are left out."),
                      placeOf(row, static_cast<int>(&firstFilled(row) - row.cells.data())));
        else if (!repeatsHeader(row))
            m_rows.push_back(&row);
    }
    checkFieldCounts();
    noteUnusedColumns(notes);
}

bool TableRows::hasGaps() const
{
    return !m_rows.empty() && m_rows.back()->number - m_rows.front()->number >= size();
}

QString TableRows::text(int row, Column role) const
{
    const SheetCell& read = cell(row, role);
    if (read.kind == SheetCell::Kind::Error)
        throw Refusal(Message::tr("the cell has no value, only “%1”. Mend it, and save the workbook again.")
                          .arg(shown(read.text)));
    if (read.kind == SheetCell::Kind::Date)
        throw Refusal(Message::tr("the cell holds a date or a time of day. Spreadsheets make one of “1/5” or "
                                  "“1-2”: format the cell as text, and type it again."));
    return isVerbatim() ? read.text : read.text.simplified();
}

QString TableRows::title(Column role) const
{
    if (!has(role))
        return {};
    const QString own = columnTitle(m_sheet, m_mapping.header, columnOf(role));
    const QString unit = m_units[columnOf(role)].text.trimmed();
    return isPlaceholder(unit) ? own : own + (bracketedIn(unit).isEmpty() ? " (" + unit + u')' : u' ' + unit);
}

std::string TableRows::address(int row, Column role) const
{
    return placeOf(*m_rows[row], columnOf(role));
}

Message TableRows::place(Column role) const
{
    const QString name = columnTitle(m_sheet, m_mapping.header, columnOf(role));
    return Message::tr("column “%1”").arg(shown(name.isEmpty() ? columnLetters(columnOf(role)) : name));
}

void TableRows::forEach(const std::function<void(int)>& read) const
{
    constexpr std::size_t mostListed = 20;
    Problems problems;
    for (int row = 0; row < size() && problems.size() < mostListed; ++row) {
        try {
            read(row);
        } catch (const Refusal& refusal) {
            problems.push_back({Severity::Invalid, refusal.problems().front().message.at(
                                                       Message::tr("Row %1").arg(number(row)))});
        }
    }
    refuseErrors(problems);
}

bool TableRows::isUnitsRow(const SheetRow& row) const
{
    const auto hasDigit = [](const SheetCell& cell) {
        return std::ranges::any_of(cell.text, [](QChar c) { return c.isDigit(); });
    };
    const auto namesUnit = [&](Column role) { return timeUnitNamed(row[columnOf(role)].text).has_value(); };
    const bool isNameless = row[columnOf(Column::Id)].isBlank() && row[columnOf(Column::Name)].isBlank();
    return m_mapping.header >= 0 && std::ranges::none_of(row.cells, hasDigit) &&
           (isNameless || std::ranges::any_of(timeColumns, namesUnit));
}

bool TableRows::repeatsHeader(const SheetRow& row) const
{
    return m_mapping.header >= 0 && std::ranges::equal(row.cells, m_sheet.rows[m_mapping.header].cells, {},
                                                       &SheetCell::text, &SheetCell::text);
}

bool TableRows::isRemark(const SheetRow& row) const
{
    const auto filled = [&](Column role) { return !row[columnOf(role)].isBlank(); };
    const auto hasLinks = [&](Column role) {
        const QString text = plainText(row[columnOf(role)].text);
        return !isPlaceholder(text) && !isTotalWord(text);
    };
    if (hasLinks(Column::Predecessors) || hasLinks(Column::Successors) || filled(Column::Mode))
        return false;
    const QString& id = row[columnOf(Column::Id)].text;
    const bool saysTotal =
        isTotalWord(firstFilled(row).text) || isTotalWord(row[columnOf(Column::Name)].text);
    if (isTotalWord(id) || (id.isEmpty() && saysTotal))
        return true;
    if (std::ranges::any_of(timeColumns, filled))
        return false;
    const auto used = std::ranges::count_if(
        m_mapping.columns, [&](Column role) { return role != Column::Unused && filled(role); });
    // A line that has lost its separators is a broken task, not a heading.
    const QString& text = firstFilled(row).text;
    const bool isUnsplit = row.fields == 1 && (text.count(u';') > 1 || text.count(u'\t') > 1 ||
                                               (text.count(u',') > 1 && text.back().isDigit()));
    return used <= 1 && !isUnsplit;
}

/// A separator within a cell that is not in quotes, as in `A,B` or `2,5`, shifts the rest of its row.
void TableRows::checkFieldCounts() const
{
    if (m_mapping.header < 0 || (m_sheet.separator != u',' && m_sheet.separator != u';'))
        return;
    const int fields = m_sheet.rows[m_mapping.header].fields;
    const auto filled = [&](const SheetRow* row) { return std::ssize(row->cells); };
    const bool lastIsOptional = std::ranges::any_of(
        m_rows, [&](const SheetRow* row) { return row->fields == fields && filled(row) < fields; });
    forEach([&](int index) {
        const SheetRow* row = m_rows[index];
        if (filled(row) > fields || (row->fields > fields && lastIsOptional))
            throw Refusal(Message::tr("it has %1 cells, and the header has %2. Put a cell that holds “%3” in "
                                      "quotation marks.")
                              .arg(row->fields)
                              .arg(fields)
                              .arg(QString(m_sheet.separator).toStdString()));
    });
}

void TableRows::noteUnusedColumns(Notes& notes) const
{
    for (int column = 0; column < m_sheet.columns; ++column) {
        const auto isFilled = [&](const SheetRow* row) { return !(*row)[column].isBlank(); };
        if (m_mapping.columns[column] != Column::Unused || std::ranges::none_of(m_rows, isFilled))
            continue;
        const QString name = columnTitle(m_sheet, m_mapping.header, column);
        notes.add(Message::tr("Some columns are not used."),
                  shown(name.isEmpty() ? columnLetters(column) : name));
    }
}

bool isPlaceholder(const QString& text)
{
    static const QStringList words{"none", "na", "nil", "null", "keine", "keiner", "aucun", "ندارد"};
    return std::ranges::all_of(text, [](QChar c) { return QStringView(u"-_/. ").contains(c); }) ||
           (text.size() < 10 && !text.startsWith(u'#') && words.contains(wordKey(text)));
}

} // namespace dynpert::importing
