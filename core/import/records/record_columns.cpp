#include "core/import/records/record_columns.h"

#include "core/import/records/record_titles.h"
#include "core/import/text.h"

#include <QSet>

#include <map>
#include <span>

namespace dynpert::importing {
namespace {

/// The rows under the header by which a column is judged.
constexpr int sampledRows = 2000;

/// Whether it is a date by its looks alone. A whole number, which may be a serial, is more likely an id.
bool looksLikeDate(const SheetCell& cell)
{
    const bool isWhole = std::ranges::all_of(cell.text, [](QChar c) { return c.isDigit(); });
    return (cell.kind == CellKind::Date || !isWhole) && dateIn(cell);
}

struct RecordHeader {
    int row = -1;
    int score = 0; ///< its known titles; 1 for a row that is only the last before the dates
};

RecordHeader bestRecordHeader(const SourceSheet& sheet)
{
    constexpr int datesInDataRow = 2; // a start and an end
    constexpr int fewestKnownTitles = 2;
    RecordHeader best;
    for (int row = 0; row < possibleHeaderRows(sheet); ++row) {
        const std::vector<SheetCell>& cells = sheet.rows[row].cells;
        const auto dates = std::ranges::count_if(cells, looksLikeDate);
        if (dates >= datesInDataRow)
            return best.score > 0 ? best : RecordHeader{row - 1, 1};
        if (dates > 0)
            continue;
        const auto known = static_cast<int>(std::ranges::count_if(cells, [](const SheetCell& cell) {
            return meaningOfRecordTitle(cell.text).role != RecordRole::Unused;
        }));
        if (known >= fewestKnownTitles && known > best.score)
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
    int activities = 0; ///< the cells that name one of the project's activities
    QSet<QString> distinct;

    bool holdsDates() const { return isMajority(dates, filled); }
    bool holdsTimes() const { return isMajority(timesOfDay, filled); }
};

class ColumnGuesser {
public:
    ColumnGuesser(const SourceSheet& sheet, const Project& project, RecordMapping mapping)
        : m_sheet(sheet), m_project(project), m_mapping(std::move(mapping)), m_samples(sheet.columns),
          m_rows(std::span(sheet.rows).subspan(m_mapping.header + 1))
    {
        m_rows = m_rows.first(std::min<std::size_t>(m_rows.size(), sampledRows));
        m_mapping.columns.assign(sheet.columns, RecordRole::Unused);
        const NameMatcher matcher(project.activities);
        for (int column = 0; column < sheet.columns; ++column)
            sample(column, matcher);
    }

    RecordMapping run()
    {
        using enum RecordRole;
        if (!assignWideDates()) {
            assignActivity();
            assignByTitle(Start);
            assignByTitle(End);
        }
        for (const RecordRole role : {Arrival, ProjectName, KindName})
            assignByTitle(role);
        if (!m_mapping.has(Start) || !m_mapping.has(End))
            assignDatesByContent();
        for (int column = 1; column < m_sheet.columns; ++column) {
            const RecordRole before = m_mapping.columns[column - 1];
            if (isFree(column) && m_samples[column].holdsTimes() &&
                (before == Start || before == End || before == Arrival))
                m_mapping.columns[column] = TimeOfDay;
        }
        if (!m_mapping.has(ProjectName))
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
            // A bare fraction is a time of day only under a known title, and a whole number such as 1 never
            // is.
            const bool mayBeTime = cell.kind == CellKind::Date || cell.text.contains(u':') ||
                                   cell.text.endsWith(u'm', Qt::CaseInsensitive) ||
                                   seen.title.role != RecordRole::Unused;
            if (mayBeTime && timeOfDayIn(cell) && cell.text.toInt() == 0)
                ++seen.timesOfDay;
            if (!matcher(cell.text).empty())
                ++seen.activities;
            seen.distinct.insert(cell.text);
        }
    }

    /// Whether a column of a long table differs in every row. A project has several rows there, so such a
    /// column is unlikely to name the project.
    bool numbersRows(const RecordSample& seen) const
    {
        return !m_mapping.isWide() && seen.distinct.size() == std::ssize(m_rows);
    }

    bool isFree(int column) const { return m_mapping.columns[column] == RecordRole::Unused; }

    /// The free column with the highest score gets `role`, unless all scores are 0 or less.
    void assignBest(RecordRole role, const std::function<double(const RecordSample&)>& scoreOf)
    {
        int best = -1;
        double bestScore = 0;
        for (int column = 0; column < m_sheet.columns; ++column) {
            const double score = isFree(column) ? scoreOf(m_samples[column]) : 0;
            if (score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        if (best >= 0)
            m_mapping.columns[best] = role;
    }

    /// 0 if the title is not one for `role`. Otherwise it falls with the title's rank, and is always below 1,
    /// so that a point for fitting content outweighs any difference between titles.
    static double titleScore(const RecordSample& seen, RecordRole role)
    {
        return seen.title.role == role && !seen.holdsTimes() ? 1.0 / (2 + seen.title.rank) : 0;
    }

    void assignByTitle(RecordRole role)
    {
        const bool isDate = role != RecordRole::ProjectName && role != RecordRole::KindName;
        assignBest(role, [&](const RecordSample& seen) {
            // "From" and "Created" may as well head places and people.
            const bool isText =
                seen.dates == 0 && std::ranges::any_of(seen.distinct, [](const QString& text) {
                    return text.front().isLetter();
                });
            // "ID" may as well number the rows.
            if ((role == RecordRole::Arrival && isText) || (seen.isTitledId && numbersRows(seen)))
                return 0.0;
            const double score = titleScore(seen, role);
            return isDate && seen.holdsDates() && score > 0 ? 1 + score : score;
        });
    }

    /// A column with a title for activities wins if it names any of the network's. Next comes a column in
    /// which most cells name them, and last one that only has the title.
    void assignActivity()
    {
        assignBest(RecordRole::ActivityName, [](const RecordSample& seen) {
            const double matchedShare = static_cast<double>(seen.activities) / std::max(1, seen.filled);
            if (seen.title.role == RecordRole::ActivityName) {
                const double forContent = seen.activities > 0 ? 1 + matchedShare : 0;
                return forContent + titleScore(seen, RecordRole::ActivityName);
            }
            const bool namesActivities = isMajority(seen.activities, seen.filled);
            return namesActivities && seen.title.role != RecordRole::ProjectName ? matchedShare : 0;
        });
    }

    /// If the table has the wide form, assigns each activity's start and end column and returns true.
    bool assignWideDates()
    {
        struct WideColumn {
            int column = 0;
            RecordRole role = RecordRole::Unused; ///< Start or End, if the title tells
        };
        const NameMatcher matcher(m_project.activities);
        std::map<QString, std::vector<WideColumn>> byActivity;
        for (int column = 0; column < m_sheet.columns; ++column) {
            const RecordSample& seen = m_samples[column];
            const auto [activity, role] = wideTitleOf(m_sheet, m_mapping.header, column, matcher);
            const bool mayHoldDates = role != RecordRole::Unused || seen.holdsDates() || seen.filled == 0;
            if (!activity.isEmpty() && mayHoldDates && !seen.holdsTimes())
                byActivity[activity.toCaseFolded()].push_back({column, role});
        }
        const auto knownPairs = std::ranges::count_if(byActivity, [&](const auto& each) {
            return each.second.size() >= 2 && !matcher(each.first).empty();
        });
        const bool hasActivityColumn = std::ranges::any_of(
            m_samples, [](const RecordSample& seen) { return seen.title.role == RecordRole::ActivityName; });
        // A title for a column of activities speaks for the long form, so it takes more evidence to overrule
        // it.
        const bool isWide = hasActivityColumn ? knownPairs >= 2 : knownPairs >= 1 || byActivity.size() >= 2;
        if (!isWide)
            return false;
        for (const auto& [activity, columns] : byActivity) {
            for (std::size_t i = 0; i < columns.size(); ++i) {
                RecordRole role = columns[i].role;
                // If the titles do not tell, the first of exactly two columns is the start.
                if (role == RecordRole::Unused && columns.size() == 2)
                    role = i == 0 ? RecordRole::Start : RecordRole::End;
                m_mapping.columns[columns[i].column] = role;
            }
        }
        return true;
    }

    /// Whether the date in the column `earlier` is before the one in `later` at least as often as after it.
    bool comesBefore(int earlier, int later) const
    {
        int rising = 0;
        int falling = 0;
        for (const SheetRow& row : m_rows) {
            const std::optional<WrittenDate> one = dateIn(row[earlier]);
            const std::optional<WrittenDate> other = dateIn(row[later]);
            if (!one || !other)
                continue;
            const DateOrder order =
                one->orderShown().value_or(other->orderShown().value_or(DateOrder::DayFirst));
            if (one->in(order) < other->in(order))
                ++rising;
            else if (one->in(order) > other->in(order))
                ++falling;
        }
        return rising >= falling;
    }

    /// Takes the free columns of dates for the start and the end, if there are just as many as are lacking.
    void assignDatesByContent()
    {
        std::vector<int> free;
        std::vector<RecordRole> lacking;
        for (int column = 0; column < m_sheet.columns; ++column) {
            if (isFree(column) && m_samples[column].holdsDates())
                free.push_back(column);
        }
        for (const RecordRole role : {RecordRole::Start, RecordRole::End}) {
            if (!m_mapping.has(role))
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
        assignBest(RecordRole::ProjectName, [this](const RecordSample& seen) {
            if (seen.holdsDates() || seen.holdsTimes() || seen.distinct.isEmpty())
                return 0.0;
            constexpr double lastResort = 0.5; // below every count of entries
            return numbersRows(seen) ? lastResort : static_cast<double>(seen.distinct.size());
        });
    }

    const SourceSheet& m_sheet;
    const Project& m_project;
    RecordMapping m_mapping;
    std::vector<RecordSample> m_samples;
    std::span<const SheetRow> m_rows;
};

/// In a header of two rows, the cell above `column` or the nearest one to the left of that, as merged cells
/// leave it.
QString groupTitle(const SourceSheet& sheet, int header, int column)
{
    if (header < 1 || sheet.rows[header - 1].number + 1 != sheet.rows[header].number)
        return {};
    while (column > 0 && sheet.rows[header - 1][column].isBlank())
        --column;
    return column > 0 ? sheet.rows[header - 1][column].text.trimmed() : QString();
}

} // namespace

void RecordMapping::assign(int column, RecordRole role)
{
    const bool isPaired = role == RecordRole::Start || role == RecordRole::End;
    if (role != RecordRole::TimeOfDay && !(isPaired && isWide()))
        std::ranges::replace(columns, role, RecordRole::Unused);
    columns[column] = role;
}

int recordHeaderScore(const SourceSheet& sheet)
{
    return bestRecordHeader(sheet).score;
}

RecordMapping guessRecordMapping(const std::vector<SourceSheet>& sheets, const Project& project)
{
    const auto best = std::ranges::max_element(sheets, {}, [](const SourceSheet& sheet) {
        return sheet.rows.empty() ? -1 : recordHeaderScore(sheet);
    });
    return guessRecordMapping(sheets, project, best - sheets.begin());
}

RecordMapping guessRecordMapping(const std::vector<SourceSheet>& sheets, const Project& project,
                                 std::size_t sheet, std::optional<int> header)
{
    RecordMapping mapping;
    mapping.sheet = sheet;
    mapping.header = header ? *header : bestRecordHeader(sheets[sheet]).row;
    return ColumnGuesser(sheets[sheet], project, std::move(mapping)).run();
}

WideTitle wideTitleOf(const SourceSheet& sheet, int header, int column, const NameMatcher& activities)
{
    const auto sideIn = [](const RecordTitle& meaning) {
        return meaning.role == RecordRole::Start || meaning.role == RecordRole::End ? meaning.role
                                                                                    : RecordRole::Unused;
    };
    const QString title = columnTitle(sheet, header, column);
    const RecordTitle meaning = meaningOfRecordTitle(title);
    const bool hasSide = sideIn(meaning) != RecordRole::Unused;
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
    constexpr qsizetype longestWord = 20;
    const QString key = wordKey(text.left(longestWord));
    // Of a spreadsheet's error values, only #N/A means that there is no date.
    if (cell.kind == CellKind::Error)
        return key == u"na";
    return key.isEmpty() || words.contains(key);
}

std::optional<std::chrono::milliseconds> timeOfDayIn(const SheetCell& cell)
{
    if (const std::optional<double> share = machineNumber(cell.text); share && *share >= 0 && *share <= 1)
        return round<std::chrono::seconds>(*share * std::chrono::days(1));
    return readTimeOfDay(cell.text);
}

} // namespace dynpert::importing
