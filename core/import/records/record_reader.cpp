#include "core/import/records/record_reader.h"

#include "core/import/records/date_columns.h"
#include "core/import/records/record_titles.h"
#include "core/import/records/word_index.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <deque>

namespace dynpert::importing {
namespace {

/// Reading stops after this many cells that must be mended.
constexpr std::size_t mostBadCells = 10;

/// The columns of one pass in a row.
struct PassColumns {
    int start = -1;
    int end = -1;
    QString activity; ///< the one that the titles name, in the wide form
};

std::vector<PassColumns> passColumnsOf(const SourceSheet& sheet, const RecordMapping& mapping,
                                       const Project& project)
{
    if (!mapping.has(RecordRole::ProjectName) || !mapping.has(RecordRole::Start) ||
        !mapping.has(RecordRole::End))
        throw Refusal(
            Message::tr("Records need columns for the project, the activity, the start and the end, or a "
                        "start and an end column for each activity. Name them so, or say what each column "
                        "holds."));
    if (!mapping.isWide())
        return {{mapping.find(RecordRole::Start), mapping.find(RecordRole::End)}};
    const NameMatcher activities(project.activities);
    std::vector<PassColumns> passes;
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        const RecordRole role = mapping.columns[column];
        if (role != RecordRole::Start && role != RecordRole::End)
            continue;
        const QString activity = wideTitleOf(sheet, mapping.header, column, activities).activity;
        if (activity.isEmpty())
            throw Refusal(
                Message::tr("no column holds the activities, and its title names none. Say which column "
                            "holds them, or use titles such as “Repair start”.")
                    .at(Message::tr("Column %1").arg(columnLetters(column).toStdString())));
        // The column completes a pair of its activity, or else begins another: the activity was repeated.
        const bool isStart = role == RecordRole::Start;
        auto pass = std::ranges::find_if(passes, [&](const PassColumns& each) {
            const bool lacksColumn = (isStart ? each.start : each.end) < 0;
            return lacksColumn && each.activity.compare(activity, Qt::CaseInsensitive) == 0;
        });
        if (pass == passes.end())
            pass = passes.insert(passes.end(), {.activity = activity});
        if (isStart)
            pass->start = column;
        else
            pass->end = column;
    }
    return passes;
}

/// Notes each needed column whose title does not say what it is read as, since that may be a wrong guess.
void noteUntitledColumns(const SourceSheet& sheet, const RecordMapping& mapping, Notes& notes)
{
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        const RecordRole role = mapping.columns[column];
        const bool isNeeded = role == RecordRole::ProjectName ||
                              (!mapping.isWide() && (role == RecordRole::Start || role == RecordRole::End));
        if (!isNeeded || meaningOfRecordTitle(columnTitle(sheet, mapping.header, column)).role == role)
            continue;
        const std::string letters = columnLetters(column).toStdString();
        if (role == RecordRole::ProjectName)
            notes.add(Message::tr("Column %1 is read as the project.").arg(letters));
        else if (role == RecordRole::Start)
            notes.add(Message::tr("Column %1 is read as the start.").arg(letters));
        else
            notes.add(Message::tr("Column %1 is read as the end.").arg(letters));
    }
}

/// Takes the rows of a sheet one by one. It keeps the dates as they are written until all have been seen.
class LogReader {
public:
    LogReader(const SourceSheet& head, const RecordMapping& mapping, const Project& project)
        : m_mapping(mapping), m_header(mapping.header < 0 ? SheetRow() : head.rows[mapping.header]),
          m_passColumns(passColumnsOf(head, mapping, project)),
          m_projectColumn(mapping.find(RecordRole::ProjectName)),
          m_activityColumn(mapping.find(RecordRole::ActivityName)),
          m_kindColumn(mapping.find(RecordRole::KindName)),
          m_arrivalColumn(mapping.find(RecordRole::Arrival)), m_dates(head.columns)
    {
    }

    /// Returns false once mostBadCells have been found.
    bool add(const SheetRow& row)
    {
        if (row.number <= m_header.number || repeatsHeader(row))
            return true;
        // A row without a date is a remark, unless it has a project, an activity and a further cell.
        constexpr std::size_t fewestCellsOfPass = 3;
        const bool looksLikePass =
            !row[m_projectColumn].isBlank() && namesActivity(row) && row.cells.size() >= fewestCellsOfPass;
        if (!looksLikePass && !holdsDate(row)) {
            m_notes.add(Message::tr("Some rows have no date, and are left out."),
                        '#' + std::to_string(row.number));
            return true;
        }
        const std::optional<std::uint32_t> project = projectOf(row);
        if (project) {
            addCaseEntries(row, *project);
            for (std::size_t pass = 0; pass < m_passColumns.size(); ++pass)
                addPass(row, *project, pass);
        }
        return m_problems.size() < mostBadCells;
    }

    LogReading finish(bool keepsSummerTime)
    {
        refuseErrors(m_problems);
        if (m_passes.empty())
            throw Refusal(Message::tr("No row has a start or an end."));
        m_dates.decide(m_mapping.dateOrder, keepsSummerTime, m_notes);
        m_log.latest = DateTime::min();
        m_log.entries.reserve(m_passes.size());
        for (; !m_passes.empty(); m_passes.pop_front()) {
            const WrittenPass& pass = m_passes.front();
            const PassColumns& columns = m_passColumns[pass.columns];
            m_log.entries.push_back({pass.project, pass.activity, pass.row,
                                     momentOf(pass.start, pass.row, columns.start),
                                     momentOf(pass.end, pass.row, columns.end)});
        }
        for (const auto& [project, row, date] : m_arrivals) {
            std::optional<DateTime>& arrival = m_log.projects[project].arrival;
            if (const std::optional<DateTime> moment = momentOf(date, row, m_arrivalColumn))
                arrival = std::min(arrival.value_or(*moment), *moment);
        }
        refuseErrors(m_problems);
        for (std::size_t project = 0; project < m_log.projects.size(); ++project)
            m_log.projects[project].name = std::move(m_projects.words()[project]);
        m_log.activities = std::move(m_activities.words());
        m_log.kinds = std::move(m_kinds.words());
        m_log.zone = m_dates.zone();
        return {std::make_shared<const Log>(std::move(m_log)), std::move(m_notes)};
    }

private:
    struct WrittenPass {
        std::uint32_t project = 0;
        std::uint32_t activity = 0;
        int row = 0;
        std::uint16_t columns = 0; ///< an index into m_passColumns
        std::optional<WrittenDate> start;
        std::optional<WrittenDate> end;
    };
    struct WrittenArrival {
        std::uint32_t project = 0;
        int row = 0;
        std::optional<WrittenDate> date;
    };

    void refuseCell(int row, int column, const Message& cause)
    {
        if (m_problems.size() < mostBadCells)
            m_problems.push_back(
                {Severity::Invalid,
                 cause.at(
                     Message::tr("Row %1, column %2").arg(row).arg(columnLetters(column).toStdString()))});
    }

    bool repeatsHeader(const SheetRow& row) const
    {
        return std::ranges::equal(row.cells, m_header.cells, {}, &SheetCell::text, &SheetCell::text);
    }

    bool namesActivity(const SheetRow& row) const { return !row[m_activityColumn].isBlank(); }

    bool holdsDate(const SheetRow& row) const
    {
        // A total or a count under the table has digits too, but is shorter than any date.
        constexpr qsizetype shortestDate = 5;
        const auto mayBeDate = [&](int column) {
            return row[column].text.size() >= shortestDate && hasDigit(row[column].text);
        };
        return mayBeDate(m_arrivalColumn) || std::ranges::any_of(m_passColumns, [&](const PassColumns& each) {
                   return mayBeDate(each.start) || mayBeDate(each.end);
               });
    }

    /// Merged cells, and people, write a project's name in its first row only.
    std::optional<std::uint32_t> projectOf(const SheetRow& row)
    {
        if (!row[m_projectColumn].isBlank())
            m_lastProject = m_projects.numberOf(row[m_projectColumn].text);
        else if (!m_lastProject)
            refuseCell(row.number, m_projectColumn, Message::tr("the project is missing."));
        else
            m_notes.add(Message::tr("Some rows name no project, and count for that of the row above."),
                        rowPlace(row.number, m_projects.words()[*m_lastProject]));
        m_log.projects.resize(m_projects.words().size());
        return m_lastProject;
    }

    std::optional<WrittenDate> dateAt(const SheetRow& row, int column)
    {
        const SheetCell& cell = row[column];
        if (holdsNoDate(cell))
            return std::nullopt;
        std::optional<WrittenDate> date = dateIn(cell);
        if (!date) {
            refuseCell(row.number, column,
                       Message::tr("“%1” is not a date. Write one such as 2026-12-31 14:05.")
                           .arg(shortened(cell.text)));
            return std::nullopt;
        }
        const bool hasTimeColumn = column + 1 < std::ssize(m_mapping.columns) &&
                                   m_mapping.columns[column + 1] == RecordRole::TimeOfDay;
        if (const SheetCell& next = row[column + 1];
            hasTimeColumn && !holdsNoDate(next) && date->millisecond == 0) {
            const std::optional<std::chrono::milliseconds> time = timeOfDayIn(next);
            if (!time)
                refuseCell(row.number, column + 1,
                           Message::tr("“%1” is not a time of day.").arg(shortened(next.text)));
            date->millisecond = static_cast<std::int32_t>(time.value_or(std::chrono::milliseconds()).count());
            date->hasTime = true;
        }
        m_dates.add(*date, column, row.number, cell.text);
        return date;
    }

    void addCaseEntries(const SheetRow& row, std::uint32_t project)
    {
        if (const std::optional<WrittenDate> arrival = dateAt(row, m_arrivalColumn))
            m_arrivals.push_back({project, row.number, arrival});
        if (row[m_kindColumn].isBlank())
            return;
        const std::uint32_t kind = m_kinds.numberOf(row[m_kindColumn].text);
        std::optional<std::uint32_t>& known = m_log.projects[project].kind;
        if (known.value_or(kind) != kind)
            m_notes.add(
                Message::tr("Some rows give a project another kind than its first row does, which counts."),
                rowPlace(row.number, m_projects.words()[project]));
        known = known.value_or(kind);
    }

    void addPass(const SheetRow& row, std::uint32_t project, std::size_t place)
    {
        const PassColumns& columns = m_passColumns[place];
        WrittenPass pass{project,
                         0,
                         row.number,
                         static_cast<std::uint16_t>(place),
                         dateAt(row, columns.start),
                         dateAt(row, columns.end)};
        if (!pass.start && !pass.end)
            return;
        if (m_activityColumn >= 0 && !namesActivity(row)) {
            refuseCell(row.number, m_activityColumn, Message::tr("the activity is missing."));
            return;
        }
        pass.activity =
            m_activities.numberOf(m_activityColumn >= 0 ? row[m_activityColumn].text : columns.activity);
        m_passes.push_back(pass);
        if (m_passes.size() > importLimits::recordedPasses ||
            m_arrivals.size() > importLimits::recordedPasses)
            throw Refusal(Message::tr(
                "The records have more than the limit of 2,000,000 passes. Leave out the oldest."));
        if (m_activities.words().size() > limits::activities)
            throw Refusal(
                Message::tr("The records name more than 10,000 activities. Check which column holds them."));
    }

    std::optional<DateTime> momentOf(const std::optional<WrittenDate>& date, int row, int column)
    {
        if (!date)
            return std::nullopt;
        const std::optional<DateTime> moment = m_dates.momentOf(*date, column);
        if (moment)
            m_log.latest = std::max(m_log.latest, *moment);
        else
            refuseCell(row, column, Message::tr("there is no such day. Check the order of day and month."));
        return moment;
    }

    const RecordMapping& m_mapping;
    SheetRow m_header;
    std::vector<PassColumns> m_passColumns;
    int m_projectColumn;
    int m_activityColumn;
    int m_kindColumn;
    int m_arrivalColumn;

    DateColumns m_dates;
    WordIndex m_projects;
    WordIndex m_activities;
    WordIndex m_kinds;
    std::optional<std::uint32_t> m_lastProject;
    std::deque<WrittenPass> m_passes;
    std::deque<WrittenArrival> m_arrivals;
    Log m_log;
    Notes m_notes;
    Problems m_problems;
};

} // namespace

LongTable readRecordTable(QByteArray bytes, const QByteArray& codePage)
{
    return readLongTable(std::move(bytes), importLimits::recordBytes, codePage, recordHeaderScore);
}

LogReading readLog(const LongTable& table, const RecordMapping& mapping, const Project& project,
                   const Control& control)
{
    LogReader reader(table.source.sheets[mapping.sheet], mapping, project);
    table.scan(
        mapping.sheet, [&reader](const SheetRow& row) { return reader.add(row); }, control);
    LogReading reading = reader.finish(project.today.calendar.has_value());
    noteUntitledColumns(table.source.sheets[mapping.sheet], mapping, reading.notes);
    reading.notes.add(table.source.schedule.notes);
    return reading;
}

} // namespace dynpert::importing
