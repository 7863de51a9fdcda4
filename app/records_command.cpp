#include "analysis_options.h"
#include "core/export/review_text.h"
#include "core/import/records/matching.h"
#include "core/import/records/record_reader.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/chain_limits.h"
#include "core/records/updates.h"
#include "review_output.h"
#include "table_options.h"
#include "terminal.h"
#include "text_layout.h"

namespace dynpert {

template <>
inline constexpr auto keywords<importing::RecordRole> = importing::recordColumnWords;

} // namespace dynpert

namespace dynpert::app {
namespace {

importing::RecordMapping recordMappingOf(const Invocation& invocation,
                                         const std::vector<importing::SourceSheet>& sheets,
                                         const Project& project)
{
    const auto [sheet, header] =
        chosenPlace(invocation, sheets, guessRecordMapping(sheets, project).sheet,
                    [&](std::size_t index) { return guessRecordMapping(sheets, project, index).header; });
    importing::RecordMapping mapping = guessRecordMapping(sheets, project, sheet, header);
    for (const auto& [column, role] : chosenColumns<importing::RecordRole>(invocation, sheets[sheet], header))
        mapping.assign(column, role);
    mapping.dateOrder = invocation.choice<DateOrder>("date-order");
    return mapping;
}

/// Reads the table of records. The table takes more memory than anything else, so it does not outlive this
/// call.
importing::LogReading logOf(const Invocation& invocation, const Project& project)
{
    const QString path = invocation.argument(1);
    QByteArray bytes = readFile(path, importing::importLimits::recordBytes);
    const importing::LongTable table = inFile(path, [&] {
        return importing::readRecordTable(std::move(bytes), invocation.text("encoding").toLatin1());
    });
    const importing::RecordMapping mapping = recordMappingOf(invocation, table.source.sheets, project);
    try {
        return inFile(path, [&] { return readLog(table, mapping, project, terminalProgress()); });
    } catch (const Refusal& refusal) {
        throw withDateOrderHint(refusal);
    }
}

void applyToday(const Invocation& invocation, Records& records)
{
    if (!invocation.has("today"))
        return;
    const std::optional<WrittenDate> written = readDate(invocation.text("today"));
    const std::optional<DateOrder> order = invocation.choice<DateOrder>("date-order");
    const std::optional<DateTime> today =
        written && order ? written->in(*order) : readPlainDate(invocation.text("today"));
    if (!today)
        throw invocation.badValue("today", Cli::tr("a date such as 2026-12-31 or 2026-12-31T14:05"));
    records.today = *today;
    // A date that names another time zone than the records' is put on their clock.
    if (written->zone && records.log->zone)
        records.today += *records.log->zone - std::chrono::minutes(*written->zone);
}

/// From --match "Hull work=2,Sign off=": a name with nothing after its sign is left out.
void applyMatches(const Invocation& invocation, const Project& project, Records& records)
{
    const std::vector<std::string>& written = records.log->activities;
    const importing::NameMatcher matcher(project.activities);
    for (const QString& entry : invocation.text("match").split(',', Qt::SkipEmptyParts)) {
        const auto found = std::ranges::find(written, entry.section('=', 0, -2).trimmed().toStdString());
        const QString target = entry.section('=', -1).trimmed();
        if (found == written.end() || (!target.isEmpty() && matcher(target).empty()))
            throw invocation.badValue(
                "match", Cli::tr("a list of NAME=ID, with a name in the records and an activity's id"));
        records.activityIds[found - written.begin()] = matcher(target);
    }
}

/// One entry of --only.
struct InputFilter {
    std::string activity;       ///< an id; empty for any
    std::optional<Input> input; ///< empty for any

    bool admits(const MeasuredInput& entry) const
    {
        return (activity.empty() || activity == entry.activity) && (!input || input == entry.input);
    }
};

/// From --only "mean_time,Hull,Trial:cv".
std::vector<MeasuredInput> chosenInputs(const Invocation& invocation, const Project& project,
                                        const Review& review)
{
    if (!invocation.has("only"))
        return review.inputs.entries;
    const importing::NameMatcher matcher(project.activities);
    std::vector<InputFilter> filters;
    for (const QString& entry : invocation.text("only").split(',', Qt::SkipEmptyParts)) {
        const std::optional<Input> input = fromKeyword<Input>(entry.section(':', -1).trimmed().toStdString());
        const QString activity = (input ? entry.section(':', 0, -2) : entry).trimmed();
        if (!activity.isEmpty() && matcher(activity).empty())
            throw invocation.badValue("only",
                                      Cli::tr("a list of ACTIVITY, INPUT or ACTIVITY:INPUT, with one of %1")
                                          .arg(QString::fromStdString(keywordList<Input>())));
        filters.push_back({matcher(activity), input});
    }
    std::vector<MeasuredInput> chosen;
    for (const MeasuredInput& entry : review.inputs.entries) {
        if (std::ranges::any_of(filters, [&](const InputFilter& filter) { return filter.admits(entry); }))
            chosen.push_back(entry);
    }
    return chosen;
}

void checkRecordsOptions(const Invocation& invocation)
{
    if (invocation.has("only") && !invocation.has("update"))
        throw Refusal(Message::tr("--only chooses what --update takes over, so it needs that."));
    if (invocation.has("output") && isSameFile(invocation.text("output"), invocation.argument(1)))
        throw Refusal(Message::tr("“%1” is the table of records, and is not overwritten.")
                          .arg(invocation.text("output").toStdString()));
}

void noteUpdate(const Invocation& invocation, const std::vector<MeasuredInput>& entries, Notes& notes)
{
    for (const MeasuredInput& entry : entries) {
        if (!entry.canBeTakenOver)
            notes.add(
                Message::tr("The records do not tell the kinds apart, so entries that differ by kind are not "
                            "taken over."),
                entry.activity + ':' + keyword(entry.input));
    }
    if (!invocation.has("output"))
        notes.add(Message::tr("Nothing is saved. Name a file for the updated project with --output."));
}

void runRecords(const Invocation& invocation)
{
    checkRecordsOptions(invocation);
    const ReviewOptions options{.seed = seedOf(invocation)};
    Project project = loadModel(invocation.argument(0)).project();
    const Timeline timeline = requiredTimeline(project);
    auto [log, notes] = logOf(invocation, project);
    Records records = importing::matchedRecords({}, log, project);
    applyToday(invocation, records);
    applyMatches(invocation, project, records);
    if (invocation.has("add")) {
        for (std::size_t logged = 0; logged < log->activities.size(); ++logged) {
            if (records.activityIds[logged].empty())
                addRecordedActivity(project, records, logged, timeline);
        }
    }
    const auto reviewFor = [&](const Project& entered) {
        const Model model(entered);
        return inFile(invocation.argument(1),
                      [&] { return reviewOf(model, records, timeline, options, terminalProgress()); });
    };
    const Review review = reviewFor(project);
    notes.add(review.notes);
    QJsonObject json = reviewJson(project, review);
    QString text = reviewText(project, review);

    Project saved = project;
    adoptUnderWay(saved, records, review);
    if (invocation.has("update")) {
        const std::vector<MeasuredInput> entries = chosenInputs(invocation, project, review);
        takeOverInputs(saved, entries);
        moveToQueuesIfNeeded(saved, project);
        noteUpdate(invocation, entries, notes);
        const Review after = reviewFor(saved);
        json["updated_model"] = checkJson(saved, after);
        text += '\n' + Cli::tr("After the update:") + '\n' + checkText(saved, after);
    }
    if (invocation.has("output")) {
        saveProject(saved, invocation.text("output"));
        text += '\n' + laidOut(LabelledValues{{Cli::tr("Saved to"), invocation.text("output")}});
    }
    json["today"] = isoText(records.today);
    json["warnings"] = reportNotes(notes);
    if (invocation.wantsJson())
        printJson(json);
    else
        print(text);
}

} // namespace

Command recordsCommand()
{
    return {
        "records",
        Cli::tr("Hold the model against a table of what happened, and read the projects under way from it."),
        {"FILE", "TABLE"},
        QList<QCommandLineOption>{
            {"today", Cli::tr("The date of the records; their latest by default."), "DATE"},
            {"update", Cli::tr("Take over the measured inputs.")},
            {"only", Cli::tr("With --update, take over only these inputs, as in mean_time,Repair:cv."),
             "LIST"},
            {"output", Cli::tr("Save the project, with the projects under way and any update."), "FILE"},
            {"match", Cli::tr("Which activities the records mean, as in Sanding=3."), "LIST"},
            {"add", Cli::tr("Add the activities that match none, without links.")},
            {"columns", Cli::tr("What columns hold, as in A=project,Began=start."), "LIST"},
            {"seed", Cli::tr("The seed; 1 by default."), "N"}} +
            tableOptions(),
        runRecords};
}

} // namespace dynpert::app
