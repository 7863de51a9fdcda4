#include "core/import/records/record_columns.h"

#include "core/import/records/record_titles.h"
#include "core/import/text.h"

#include <QSet>

#include <cmath>
#include <span>

namespace dynpert::importing {
namespace {

/// The rows under the header by which a column is judged.
constexpr int sampledRows = 2000;

/// Whether it is a date by its looks alone. A whole number, which may be a serial, is more likely an id.
bool looksLikeDate(const SheetCell& cell)
{
    const bool isWhole = std::ranges::all_of(cell.text, [](QChar c) { return c.isDigit(); });
    return (cell.kind == SheetCell::Kind::Date || !isWhole) && dateIn(cell);
}

/// The index of the best header and its score. Without known titles, it is the row before the first dates.
std::pair<int, int> bestRecordHeader(const Sheet& sheet)
{
    const int rows = static_cast<int>(std::min(sheet.rows.size(), headerSearchRows));
    std::pair best{-1, 0};
    for (int row = 0; row < rows; ++row) {
        const std::vector<SheetCell>& cells = sheet.rows[row].cells;
        const auto dates = std::ranges::count_if(cells, looksLikeDate);
        if (dates >= 2)
            return best.second > 0 ? best : std::pair(row - 1, 1);
        if (dates > 0)
            continue;
        const auto known = static_cast<int>(std::ranges::count_if(cells, [](const SheetCell& cell) {
            return meaningOfRecordTitle(cell.text).role != RecordColumn::Unused;
        }));
        if (known >= 2 && known > best.second)
            best = {row, known};
    }
    return best;
}

/// What the first rows of a column hold.
struct RecordSample {
    RecordTitle title;
    bool isTitledId = false;
    int filled = 0;
    int dates = 0;
    int timesOfDay = 0;
    int activities = 0; ///< cells that name one of the project's
    QSet<QString> distinct;

    bool holdsDates() const { return 2 * dates > filled; }
    bool holdsTimes() const { return 2 * timesOfDay > filled; }
};

class ColumnGuesser {
public:
    ColumnGuesser(const Sheet& sheet, const Project& project, RecordMapping mapping)
        : m_sheet(sheet), m_project(project), m_mapping(std::move(mapping)), m_samples(sheet.columns),
          m_rows(std::span(sheet.rows).subspan(m_mapping.header + 1))
    {
        m_rows = m_rows.first(std::min<std::size_t>(m_rows.size(), sampledRows));
        m_mapping.columns.assign(sheet.columns, RecordColumn::Unused);
        const NameMatcher matcher(project.activities);
        for (int column = 0; column < sheet.columns; ++column)
            sample(column, matcher);
    }

    RecordMapping run()
    {
        using enum RecordColumn;
        if (!assignWideDates()) {
            assignActivity();
            assignByTitle(Start);
            assignByTitle(End);
        }
        for (const RecordColumn role : {Arrival, ProjectName, KindName})
            assignByTitle(role);
        if (m_mapping.find(Start) < 0 || m_mapping.find(End) < 0)
            assignDatesByContent();
        for (int column = 1; column < m_sheet.columns; ++column) {
            const RecordColumn before = m_mapping.columns[column - 1];
            if (isFree(column) && m_samples[column].holdsTimes() &&
                (before == Start || before == End || before == Arrival))
                m_mapping.columns[column] = TimeOfDay;
        }
        if (m_mapping.find(ProjectName) < 0)
            assignProjectByContent();
        return std::move(m_mapping);
    }

private:
    void sample(int column, const NameMatcher& matcher)
    {
        RecordSample& seen = m_samples[column];
        const QString title = columnTitle(m_sheet, m_mapping.header, column);
        seen.title = meaningOfRecordTitle(title);
        seen.isTitledId = wordKey(title) == u"id";
        for (const SheetRow& row : m_rows) {
            const SheetCell& cell = row[column];
            if (holdsNoDate(cell))
                continue;
            ++seen.filled;
            if (looksLikeDate(cell)) {
                ++seen.dates;
                continue;
            }
            const bool isTime = cell.kind == SheetCell::Kind::Date || cell.text.contains(u':') ||
                                cell.text.endsWith(u'm', Qt::CaseInsensitive) ||
                                seen.title.role != RecordColumn::Unused;
            seen.timesOfDay +=
                isTime && !cell.text.isEmpty() && timeOfDayIn(cell) && cell.text.toInt() == 0 ? 1 : 0;
            seen.activities += matcher(cell.text).empty() ? 0 : 1;
            seen.distinct.insert(cell.text);
        }
    }

    /// In the long form a project has several rows, so such a column is unlikely to name it.
    bool numbersRows(const RecordSample& seen) const
    {
        return !m_mapping.isWide() && seen.distinct.size() == std::ssize(m_rows);
    }

    bool isFree(int column) const { return m_mapping.columns[column] == RecordColumn::Unused; }

    /// The free column with the highest score gets `role`, unless all scores are 0 or less.
    void assignBest(RecordColumn role, const std::function<double(const RecordSample&)>& scoreOf)
    {
        std::pair best{0.0, -1};
        for (int column = 0; column < m_sheet.columns; ++column) {
            if (const double score = isFree(column) ? scoreOf(m_samples[column]) : 0; score > best.first)
                best = {score, column};
        }
        if (best.second >= 0)
            m_mapping.columns[best.second] = role;
    }

    static double titleScore(const RecordSample& seen, RecordColumn role)
    {
        return seen.title.role == role && !seen.holdsTimes() ? 1.0 / (2 + seen.title.rank) : 0;
    }

    void assignByTitle(RecordColumn role)
    {
        const bool isDate = role != RecordColumn::ProjectName && role != RecordColumn::KindName;
        assignBest(role, [&](const RecordSample& seen) {
            // "From" and "Created" may as well head places and people.
            const bool isText =
                seen.dates == 0 && std::ranges::any_of(seen.distinct, [](const QString& text) {
                    return text.front().isLetter();
                });
            // "ID" may as well number the rows.
            if ((role == RecordColumn::Arrival && isText) || (seen.isTitledId && numbersRows(seen)))
                return 0.0;
            const double score = titleScore(seen, role);
            return isDate && seen.holdsDates() && score > 0 ? 1 + score : score;
        });
    }

    /// A column that names the network's activities goes before one that only has the title for it.
    void assignActivity()
    {
        assignBest(RecordColumn::ActivityName, [](const RecordSample& seen) {
            const double named = static_cast<double>(seen.activities) / std::max(1, seen.filled);
            if (seen.title.role == RecordColumn::ActivityName)
                return (named > 0 ? 1 : 0) + named + titleScore(seen, RecordColumn::ActivityName);
            return seen.title.role != RecordColumn::ProjectName && named > 0.5 ? named : 0;
        });
    }

    /// The wide form has a pair of date columns for each activity, and no column of activities.
    bool assignWideDates()
    {
        struct Side {
            int column = 0;
            RecordColumn role = RecordColumn::Unused;
        };
        const NameMatcher matcher(m_project.activities);
        std::map<QString, std::vector<Side>> byActivity;
        for (int column = 0; column < m_sheet.columns; ++column) {
            const RecordSample& seen = m_samples[column];
            const auto [activity, role] = wideTitleOf(m_sheet, m_mapping.header, column, matcher);
            const bool mayHoldDates = role != RecordColumn::Unused || seen.holdsDates() || seen.filled == 0;
            if (!activity.isEmpty() && mayHoldDates && !seen.holdsTimes())
                byActivity[activity.toCaseFolded()].push_back({column, role});
        }
        const auto knownPairs = std::ranges::count_if(byActivity, [&](const auto& each) {
            return each.second.size() >= 2 && !matcher(each.first).empty();
        });
        const bool hasActivityColumn = std::ranges::any_of(m_samples, [](const RecordSample& seen) {
            return seen.title.role == RecordColumn::ActivityName;
        });
        const bool isWide = hasActivityColumn ? knownPairs >= 2 : knownPairs >= 1 || byActivity.size() >= 2;
        if (!isWide)
            return false;
        for (const auto& [activity, sides] : byActivity) {
            for (std::size_t i = 0; i < sides.size(); ++i) {
                const RecordColumn byPlace = i % 2 == 0 ? RecordColumn::Start : RecordColumn::End;
                // Without the words for them, only a pair can be told for a start and an end.
                if (sides[i].role != RecordColumn::Unused || sides.size() == 2)
                    m_mapping.columns[sides[i].column] =
                        sides[i].role == RecordColumn::Unused ? byPlace : sides[i].role;
            }
        }
        return true;
    }

    /// In most rows, the date of `earlier` is no later than that of `later`.
    bool comesBefore(int earlier, int later) const
    {
        int lead = 0;
        for (const SheetRow& row : m_rows) {
            const std::optional<WrittenDate> one = dateIn(row[earlier]);
            const std::optional<WrittenDate> other = dateIn(row[later]);
            if (!one || !other)
                continue;
            const DateOrder order =
                one->orderShown().value_or(other->orderShown().value_or(DateOrder::DayFirst));
            if (one->in(order) != other->in(order))
                lead += one->in(order) < other->in(order) ? 1 : -1;
        }
        return lead >= 0;
    }

    /// Only where there are just as many columns of dates as are lacking.
    void assignDatesByContent()
    {
        std::vector<int> free;
        std::vector<RecordColumn> lacking;
        for (int column = 0; column < m_sheet.columns; ++column) {
            if (isFree(column) && m_samples[column].holdsDates())
                free.push_back(column);
        }
        for (const RecordColumn role : {RecordColumn::Start, RecordColumn::End}) {
            if (m_mapping.find(role) < 0)
                lacking.push_back(role);
        }
        if (m_mapping.isWide() || free.size() != lacking.size())
            return;
        if (free.size() == 2 && !comesBefore(free[0], free[1]))
            std::swap(free[0], free[1]);
        for (std::size_t i = 0; i < free.size(); ++i)
            m_mapping.columns[free[i]] = lacking[i];
    }

    void assignProjectByContent()
    {
        assignBest(RecordColumn::ProjectName, [this](const RecordSample& seen) {
            if (seen.holdsDates() || seen.holdsTimes() || seen.distinct.isEmpty())
                return 0.0;
            return numbersRows(seen) ? 0.5 : static_cast<double>(seen.distinct.size());
        });
    }

    const Sheet& m_sheet;
    const Project& m_project;
    RecordMapping m_mapping;
    std::vector<RecordSample> m_samples;
    std::span<const SheetRow> m_rows;
};

/// In a header of two rows, the cell above `column` or the nearest one to the left of that, as merged cells
/// leave it.
QString groupTitle(const Sheet& sheet, int header, int column)
{
    if (header < 1 || sheet.rows[header - 1].number + 1 != sheet.rows[header].number)
        return {};
    while (column > 0 && sheet.rows[header - 1][column].isBlank())
        --column;
    return column > 0 ? sheet.rows[header - 1][column].text.trimmed() : QString();
}

} // namespace

int RecordMapping::find(RecordColumn role) const
{
    const auto found = std::ranges::find(columns, role);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void RecordMapping::assign(int column, RecordColumn role)
{
    const bool isPaired = role == RecordColumn::Start || role == RecordColumn::End;
    if (role != RecordColumn::TimeOfDay && !(isPaired && isWide()))
        std::ranges::replace(columns, role, RecordColumn::Unused);
    columns[column] = role;
}

int recordHeaderScore(const Sheet& sheet)
{
    return bestRecordHeader(sheet).second;
}

RecordMapping guessRecordMapping(const std::vector<Sheet>& sheets, const Project& project)
{
    const auto best = std::ranges::max_element(
        sheets, {}, [](const Sheet& sheet) { return sheet.rows.empty() ? -1 : recordHeaderScore(sheet); });
    return guessRecordMapping(sheets, project, best - sheets.begin());
}

RecordMapping guessRecordMapping(const std::vector<Sheet>& sheets, const Project& project, std::size_t sheet,
                                 std::optional<int> header)
{
    return ColumnGuesser(sheets[sheet], project,
                         {sheet, header ? *header : bestRecordHeader(sheets[sheet]).first})
        .run();
}

WideTitle wideTitleOf(const Sheet& sheet, int header, int column, const NameMatcher& activities)
{
    const auto sideIn = [](const RecordTitle& meaning) {
        return meaning.role == RecordColumn::Start || meaning.role == RecordColumn::End
                   ? meaning.role
                   : RecordColumn::Unused;
    };
    const QString title = columnTitle(sheet, header, column);
    const RecordTitle meaning = meaningOfRecordTitle(title);
    const bool hasSide = sideIn(meaning) != RecordColumn::Unused;
    if (hasSide && meaning.activity.isEmpty())
        return {groupTitle(sheet, header, column), meaning.role};
    if (hasSide && !activities(meaning.activity).empty())
        return {meaning.activity, meaning.role};
    // The word for the start may be in a language that is not known, or be part of the activity's name.
    for (const auto& [name, word] : {std::pair(title.section(u' ', 0, -2), title.section(u' ', -1)),
                                     std::pair(title.section(u' ', 1), title.section(u' ', 0, 0))}) {
        if (!activities(name).empty())
            return {name, sideIn(meaningOfRecordTitle(word))};
    }
    return hasSide ? WideTitle{meaning.activity, meaning.role} : WideTitle();
}

bool holdsNoDate(const SheetCell& cell)
{
    static const QStringList words =
        QStringLiteral("na nat nan null none nil open offen ongoing inprogress running pending tbd wip n")
            .split(u' ');
    const QStringView text = QStringView(cell.text).trimmed();
    if (text.isEmpty() || text.front().isDigit())
        return text.isEmpty() || text.startsWith(u"0000-00-00");
    const QString key = wordKey(text.left(20));
    return cell.kind != SheetCell::Kind::Error ? key.isEmpty() || words.contains(key) : key == u"na";
}

std::optional<std::chrono::milliseconds> timeOfDayIn(const SheetCell& cell)
{
    if (const std::optional<double> share = machineNumber(cell.text); share && *share >= 0 && *share <= 1)
        return round<std::chrono::seconds>(*share * std::chrono::days(1));
    return readTimeOfDay(cell.text);
}

} // namespace dynpert::importing
