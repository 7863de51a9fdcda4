#include "core/import/table/rows.h"

#include "core/import/table/arcs.h"
#include "core/import/table/cell_content.h"
#include "core/import/table/cell_words.h"
#include "core/import/table/extent.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace dynpert::importing {
namespace {

std::string placeOf(const SheetRow& row, int column)
{
    return columnLetters(column).toStdString() + std::to_string(row.number) + " (" +
           shortened(row[column].text) + ')';
}

/// Whether the row is one cell that holds several other separators. It is then a broken task, and no heading.
bool isUnsplit(const SheetRow& row)
{
    const QString& text = row[row.firstFilledColumn()].text;
    return row.fields == 1 &&
           (text.count(u';') > 1 || text.count(u'\t') > 1 || (text.count(u',') > 1 && text.back().isDigit()));
}

} // namespace

Message headingsAreLeftOut()
{
    return Message::tr("Rows that hold only a heading, a remark or a total are left out.");
}

TableRows::TableRows(const SourceSheet& sheet, const Mapping& mapping, Notes& notes)
    : m_sheet(sheet), m_mapping(mapping), m_end(tableEnd(sheet, mapping.header))
{
    for (std::size_t role = 0; role < m_columns.size(); ++role)
        m_columns[role] = static_cast<ColumnRole>(role) == ColumnRole::Unused
                              ? -1
                              : mapping.find(static_cast<ColumnRole>(role));
    for (const ColumnRole role : linkColumns)
        std::ranges::copy(columnsOf(role), std::back_inserter(m_linkColumns));
    const auto body = std::span(sheet.rows).first(m_end).subspan(mapping.header + 1);
    m_isTimedByDates = mapping.hasDates() &&
                       std::ranges::none_of(body, [this](const SheetRow& row) { return hasTime(row); });
    for (const SheetRow& row : body) {
        if (&row == &body.front() && isUnitsRow(row)) {
            m_units = row;
        } else if (continuesTask(row)) {
            joinToLastTask(row);
        } else if (repeatsHeader(sheet, mapping.header, row)) {
            continue;
        } else if (isRemark(row)) {
            m_lines.push_back({&row});
        } else {
            m_lines.push_back({&row, size()});
            m_rows.push_back(&row);
        }
    }
    if (!isWrittenByDynPert())
        setAsideTotals();
    for (const Line& line : m_lines) {
        if (line.row < 0)
            notes.add(headingsAreLeftOut(), placeOf(*line.cells, line.cells->firstFilledColumn()));
        else
            m_lineOf.push_back(static_cast<int>(&line - m_lines.data()));
    }
    checkFieldCounts();
    noteColumns(notes);
}

std::vector<int> TableRows::columnsOf(ColumnRole role) const
{
    std::vector<int> columns;
    for (int column = 0; column < std::ssize(m_mapping.columns); ++column) {
        if (m_mapping.columns[column] == role)
            columns.push_back(column);
    }
    return columns;
}

bool TableRows::hasGaps() const
{
    return !m_rows.empty() && m_rows.back()->number - m_rows.front()->number >= size();
}

QString TableRows::text(int row, int column) const
{
    constexpr int hoursInDay = 24;
    constexpr int clockDigits = 12; // fewer than a double has, so that 2:30 is exactly 2.5 hours
    const SheetCell& read = (*m_rows[row])[column];
    if (read.kind == CellKind::Error)
        throw Refusal(Message::tr("the cell has no value, only “%1”. Mend it, and save the workbook again.")
                          .arg(shortened(read.text)));
    const ColumnRole role = column < 0 ? ColumnRole::Unused : m_mapping.columns[column];
    if (read.isClock && (isAmong(role, timeColumns) || role == ColumnRole::Lag))
        return QString::number(read.text.toDouble() * hoursInDay, 'f', clockDigits) + QLatin1String(" h");
    if (read.kind == CellKind::Date)
        throw Refusal(Message::tr("the cell holds a date or a time of day. Spreadsheets make one of “1/5” or "
                                  "“1-2”: format the cell as text, and type it again."));
    return isWrittenByDynPert() ? read.text : read.text.simplified();
}

QString TableRows::title(ColumnRole role) const
{
    if (!has(role))
        return {};
    const QString own = columnTitle(m_sheet, m_mapping.header, columnOf(role));
    const SheetCell& below = m_units[columnOf(role)];
    const QString unit = below.isMergedDown ? QString() : below.text.trimmed();
    return isPlaceholder(unit) ? own : own + (bracketedIn(unit).isEmpty() ? " (" + unit + u')' : u' ' + unit);
}

std::string TableRows::address(int row, int column) const
{
    return placeOf(*m_rows[row], column);
}

Message TableRows::place(int column) const
{
    return Message::tr("column “%1”").arg(shortened(columnName(m_sheet, m_mapping.header, column)));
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
                                                       Message::tr("Row %1").arg(m_rows[row]->number))});
        }
    }
    refuseErrors(problems);
}

bool TableRows::hasEntry(const SheetRow& row, ColumnRole role) const
{
    return !isPlaceholder(plainText(row[columnOf(role)].text));
}

bool TableRows::hasTime(const SheetRow& row) const
{
    if (m_isTimedByDates)
        return hasEntry(row, ColumnRole::Start) || hasEntry(row, ColumnRole::Finish);
    return std::ranges::any_of(timeColumns, [&](ColumnRole role) { return hasEntry(row, role); });
}

bool TableRows::hasLinks(const SheetRow& row) const
{
    return std::ranges::any_of(m_linkColumns, [&](int column) {
        const QString text = plainText(row[column].text);
        return !isPlaceholder(text) && !isTotalWord(text);
    });
}

bool TableRows::isMarkedMilestone(const SheetRow& row) const
{
    return flagIn(row[columnOf(ColumnRole::Milestone)].text).value_or(false) ||
           isMilestoneWord(row[columnOf(ColumnRole::Type)].text);
}

bool TableRows::isMarkedSummary(int row) const
{
    return flagIn(cell(row, ColumnRole::Summary).text).value_or(false) ||
           isSummaryWord(cell(row, ColumnRole::Type).text);
}

bool TableRows::isMarkedInactive(int row) const
{
    const std::optional<bool> flag = flagIn(cell(row, ColumnRole::Active).text);
    if (!flag)
        return false;
    return headsInactivity(title(ColumnRole::Active)) ? *flag : !*flag;
}

bool TableRows::isLabelOnly(const SheetRow& row) const
{
    const bool isArc = (hasEntry(row, ColumnRole::FromEvent) && hasEntry(row, ColumnRole::ToEvent)) ||
                       eventPairIn(row[columnOf(ColumnRole::Events)].text);
    return !hasTime(row) && !hasLinks(row) && !isArc && !isMarkedMilestone(row) &&
           !hasEntry(row, ColumnRole::Mode) && !isUnsplit(row);
}

bool TableRows::isUnitsRow(const SheetRow& row) const
{
    if (m_mapping.header < 0)
        return false;
    // The lower half of a header whose other titles span both rows.
    if (std::ranges::any_of(row.cells, &SheetCell::isMergedDown))
        return true;
    const auto holdsDigit = [](const SheetCell& cell) { return hasDigit(cell.text); };
    const auto namesUnit = [&](ColumnRole role) {
        return timeUnitNamed(row[columnOf(role)].text).has_value();
    };
    const bool isNameless =
        row[columnOf(ColumnRole::Id)].isBlank() && row[columnOf(ColumnRole::Name)].isBlank();
    return std::ranges::none_of(row.cells, holdsDigit) &&
           (isNameless || std::ranges::any_of(timeColumns, namesUnit));
}

bool TableRows::isRemark(const SheetRow& row) const
{
    const auto filled = [&](ColumnRole role) { return !row[columnOf(role)].isBlank(); };
    const QString& id = row[columnOf(ColumnRole::Id)].text;
    // A row of totals may sum up a column of numbered links too.
    const bool sumsLinks = isTotalWord(id) && contentOf(row[columnOf(ColumnRole::Predecessors)]).isQuantity();
    if ((hasLinks(row) && !sumsLinks) || filled(ColumnRole::Mode))
        return false;
    const bool saysTotal =
        isTotalWord(row[row.firstFilledColumn()].text) || isTotalWord(row[columnOf(ColumnRole::Name)].text);
    if (isTotalWord(id) || (id.isEmpty() && saysTotal))
        return true;
    // With an id or a place in the outline, it may be a summary task.
    constexpr std::array placing{ColumnRole::Id, ColumnRole::Level, ColumnRole::Wbs};
    const bool mayBeSummary = std::ranges::any_of(placing, filled) && row.filledCells() > 1;
    return isLabelOnly(row) && !mayBeSummary;
}

/// A task may take a row for each of its links or resources. Its own cells are then merged over those rows,
/// repeated in them, or left empty.
bool TableRows::continuesTask(const SheetRow& row) const
{
    if (m_lines.empty() || m_lines.back().row < 0 || isWrittenByDynPert())
        return false;
    const auto addsNothing = [&](ColumnRole role) {
        const SheetCell& own = row[columnOf(role)];
        return own.isBlank() || own.isMergedDown || own.text == (*m_rows.back())[columnOf(role)].text;
    };
    constexpr std::array identity{ColumnRole::Id, ColumnRole::Name, ColumnRole::Start, ColumnRole::Wbs};
    const SheetCell& key = row[columnOf(has(ColumnRole::Id) ? ColumnRole::Id : ColumnRole::Name)];
    // Without ids, two rows of one name may be two tasks.
    const bool mayRepeatTask = key.isBlank() ? !hasTime(row) : has(ColumnRole::Id);
    const bool isSameTask = key.isMergedDown || (mayRepeatTask && hasLinks(row));
    return isSameTask && std::ranges::all_of(identity, addsNothing) &&
           std::ranges::all_of(timeColumns, addsNothing);
}

void TableRows::joinToLastTask(const SheetRow& row)
{
    if (m_joined.empty() || m_rows.back() != &m_joined.back())
        m_rows.back() = &m_joined.emplace_back(*m_rows.back());
    SheetRow& task = m_joined.back();
    constexpr std::array lists{ColumnRole::Predecessors, ColumnRole::Successors, ColumnRole::LinkType,
                               ColumnRole::Lag, ColumnRole::Team};
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        const SheetCell& more = row[column];
        const ColumnRole role = m_mapping.columns[column];
        const bool repeatsTeam = role == ColumnRole::Team && more.text == task[column].text;
        if (more.isBlank() || more.isMergedDown || repeatsTeam || !isAmong(role, lists))
            continue;
        task.cells.resize(std::max<std::size_t>(task.cells.size(), column + 1));
        SheetCell& list = task.cells[column];
        list.text = list.isBlank() ? more.text : list.text + QLatin1String("; ") + more.text;
        if (more.kind == CellKind::Error || more.kind == CellKind::Date)
            list = more;
    }
}

/// Finds the totals that isRemark() has missed. A total has no links, and shows two of three signs: its
/// duration is the sum of those above it, it has a word for a total, or it has no code where the other rows
/// have one.
void TableRows::setAsideTotals()
{
    const ColumnRole key = has(ColumnRole::Id) ? ColumnRole::Id : ColumnRole::Name;
    const auto hasId = [&](const SheetRow& row) { return looksLikeId(plainText(row[columnOf(key)].text)); };
    const bool idsAreCodes = size() > 2 && hasId(*m_rows[0]) && hasId(*m_rows[1]);
    const std::vector<const SheetRow*> candidates = std::exchange(m_rows, {});
    double sumOfAll = 0;
    double sumOfPart = 0; // since the last heading or total
    for (Line& line : m_lines) {
        if (line.row < 0) {
            sumOfPart = 0;
            continue;
        }
        const SheetRow& row = *candidates[line.row];
        const double own = contentOf(row[columnOf(ColumnRole::Duration)]).value;
        const auto equalsOwn = [own](double sum) {
            return sum > 0 && std::abs(own - sum) <= sumTolerance * sum;
        };
        const bool isSum = equalsOwn(sumOfAll) || equalsOwn(sumOfPart);
        const bool lacksCode = idsAreCodes && !hasId(row);
        const auto hasWord = [&] {
            return mentionsTotal(row[columnOf(key)].text) ||
                   mentionsTotal(row[columnOf(ColumnRole::Name)].text);
        };
        // Below a single task, an equal duration is too often chance.
        const bool hasTwoSigns = (isSum && lacksCode && size() > 1) || ((isSum || lacksCode) && hasWord());
        const bool isTotal = own > 0 && hasTwoSigns && !hasLinks(row);
        if (isTotal) {
            line.row = -1;
            sumOfPart = 0;
            continue;
        }
        line.row = size();
        sumOfPart += own;
        sumOfAll += own;
        m_rows.push_back(&row);
    }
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
    // Extra cells after a last column of links are the rest of its list. If they hold numbers, a decimal
    // comma may be the cause instead, so the row is refused.
    const auto isListRunningOn = [&](const SheetRow* row) {
        bool isList = filled(row) > fields;
        for (int column = fields - 1; column < filled(row) && isList; ++column)
            isList =
                isAmong(m_mapping.columns[column], linkColumns) && !contentOf((*row)[column]).isQuantity();
        return isList;
    };
    forEach([&](int index) {
        const SheetRow* row = m_rows[index];
        if ((filled(row) > fields || (row->fields > fields && lastIsOptional)) && !isListRunningOn(row))
            throw Refusal(Message::tr("it has %1 cells, and the header has %2. Put a cell that holds “%3” in "
                                      "quotation marks.")
                              .arg(row->fields)
                              .arg(fields)
                              .arg(QString(m_sheet.separator).toStdString()));
    });
}

void TableRows::noteColumns(Notes& notes) const
{
    for (int column = 0; column < m_sheet.columns; ++column) {
        const auto isFilled = [&](const SheetRow* row) { return !(*row)[column].isBlank(); };
        if (m_mapping.columns[column] == ColumnRole::Unused) {
            if (std::ranges::any_of(m_rows, isFilled))
                notes.add(Message::tr("Some columns are not used."),
                          shortened(columnName(m_sheet, m_mapping.header, column)));
            continue;
        }
        for (const SheetRow* row : m_rows) {
            if ((*row)[column].isMergedDown)
                notes.add(Message::tr("A cell that is merged over several rows counts for each of them."),
                          placeOf(*row, column));
        }
    }
}

} // namespace dynpert::importing
