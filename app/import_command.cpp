#include "core/import/defaults.h"
#include "core/import/source.h"
#include "core/import/table/guess.h"
#include "core/io/cell_text.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/number_checks.h"
#include "table_options.h"
#include "terminal.h"
#include "text_layout.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

#include <QFileInfo>
#include <QJsonArray>

namespace dynpert {

template <>
inline constexpr auto keywords<importing::ColumnRole> = importing::columnWords;
template <>
inline constexpr auto keywords<TimeUnit> = importing::timeUnitWords;
template <>
inline constexpr std::array keywords<importing::DecimalMark>{"point", "comma"};
template <>
inline constexpr std::array keywords<importing::OutlineSign>{"none",   "ids",  "indents",
                                                             "groups", "bold", "dates"};
template <>
inline constexpr std::array keywords<importing::HiddenRows>{"keep", "skip"};

} // namespace dynpert

namespace dynpert::app {
namespace {

using namespace importing;
using ui::Text;

TableChoice choiceOf(const Invocation& invocation, const ImportSource& source)
{
    if (invocation.has("project") && source.format != SourceFormat::Primavera)
        throw Refusal(Message::tr("--project is for Primavera files, and this file is not one."));
    if (!source.isTable()) {
        for (const char* option :
             {"sheet", "header-row", "columns", "unit", "decimal", "date-order", "outline", "hidden-rows"}) {
            if (invocation.has(option))
                throw Refusal(Message::tr("--%1 is for tables, and this file is not one.").arg(option));
        }
        return {};
    }
    const TableChoice guessed = guessChoice(source);
    const auto guessHeader = [&](std::size_t sheet) {
        return sheet == guessed.sheet ? guessed.mapping.header : guessMapping(source.sheets[sheet]).header;
    };
    const auto [index, header] = chosenPlace(invocation, source.sheets, guessed.sheet, guessHeader);
    const SourceSheet& sheet = source.sheets[index];
    TableChoice choice{index,
                       guessMapping(sheet, header, chosenColumns<ColumnRole>(invocation, sheet, header))};
    choice.mapping.settings = {invocation.choice<TimeUnit>("unit"), invocation.choice<DecimalMark>("decimal"),
                               invocation.choice<DateOrder>("date-order"),
                               invocation.choice<OutlineSign>("outline"),
                               invocation.choice<HiddenRows>("hidden-rows")};
    return choice;
}

/// Where the file can be read in two ways, the refusal names the option that chooses.
ProjectDraft draftWithHints(const QString& path, const ImportSource& source, const TableChoice& choice,
                            const DraftOptions& options)
{
    try {
        return inFile(path, [&] { return draftOf(source, choice, options); });
    } catch (const Refusal& refusal) {
        Problems problems = withDateOrderHint(refusal).problems();
        for (const Doubt& doubt : choice.mapping.doubts)
            problems.push_back(
                {Severity::Invalid, Message::tr("For the first of them, add --columns %1=%2.")
                                        .arg(columnLetters(doubt.columns.front()).toStdString())
                                        .arg(keyword(doubt.role))});
        throw Refusal(std::move(problems));
    }
}

void noteOptions(const Invocation& invocation, ProjectDraft& draft)
{
    if (!draft.keptOnQueues.empty())
        draft.notes.add(
            Message::tr("With --model queues the project would keep %1.").arg(draft.keptOnQueues));
    if (draft.cv && !invocation.has("cv"))
        draft.notes.add(
            draft.project.timeModel == TimeModel::Queues
                ? Message::tr("Give another cv with --cv.")
                : Message::tr("With --model queues, fixed durations get a cv of %1, or that of --cv.")
                      .arg(plannedCv));
    if (!invocation.has("arrival-rate"))
        draft.notes.add(Message::tr("The file has no arrival rate, so %1 is assumed. Give yours with "
                                    "--arrival-rate.")
                            .arg(draft.project.arrivalRate));
}

std::size_t waitCount(const Project& project)
{
    return std::ranges::count(project.activities, true, &Activity::isWait);
}

QJsonObject importJson(const ProjectDraft& draft, const QJsonArray& warnings)
{
    const Project& project = draft.project;
    return {{"activities", static_cast<qint64>(project.activities.size())},
            {"links", static_cast<qint64>(linkCount(project))},
            {"waits", static_cast<qint64>(waitCount(project))},
            {"teams", static_cast<qint64>(project.teams.size())},
            {"under_way", static_cast<qint64>(project.today.underWay.size())},
            {"longest_path", draft.longestPath.length},
            {"model", keyword(project.timeModel)},
            {"cv", draft.cv ? QJsonValue(*draft.cv) : QJsonValue()},
            {"warnings", warnings},
            {"time_unit", QString::fromStdString(project.units.time)},
            {"arrival_rate", project.arrivalRate},
            {"deadline", project.deadline}};
}

QString importText(const ProjectDraft& draft, const QString& output)
{
    const Project& project = draft.project;
    LabelledValues lines{{Cli::tr("Activities"), Text::count(project.activities.size())},
                         {Cli::tr("Links"), Text::count(linkCount(project))}};
    const auto addIfAny = [&](const QString& label, std::size_t count) {
        if (count > 0)
            lines.append({label, Text::count(count)});
    };
    addIfAny(Cli::tr("Waits among the activities"), waitCount(project));
    addIfAny(Cli::tr("Teams"), project.teams.size());
    addIfAny(Cli::tr("Projects under way"), project.today.underWay.size());
    QString unit = ui::TimeUnitText::singular(project.units.time);
    if (unit.isEmpty()) {
        lines.append({Cli::tr("Unit of time"), Cli::tr("that of the table")});
        unit = Cli::tr("unit of time");
    }
    lines +=
        LabelledValues{{Cli::tr("Longest path of mean times"),
                        Text::figure(Objective::Mean, draft.longestPath.length, project.units)},
                       {Cli::tr("Arrivals per %1").arg(unit), Text::number(project.arrivalRate)},
                       {Cli::tr("Deadline"), Text::figure(Objective::Mean, project.deadline, project.units)},
                       {Cli::tr("Saved to"), output}};
    return laidOut(lines);
}

void runImport(const Invocation& invocation)
{
    const QString path = invocation.argument(0);
    const QString output = invocation.argument(1);
    const std::optional<double> rate = invocation.positiveNumber("arrival-rate");
    const DraftOptions options{invocation.choice<TimeModel>("model"), invocation.numberUpTo("cv", mostCv)};
    if (isSameFile(path, output) || importSuffixes().contains(QFileInfo(output).suffix().toLower()))
        throw Refusal(Message::tr("“%1” is named like a file to import, and is not overwritten. Name the "
                                  "project to write, as in plan.dynpert.")
                          .arg(output.toStdString()));
    const QByteArray bytes = readFile(path);
    const ImportSource source = inFile(path, [&] {
        return readSource(bytes, path, {invocation.text("encoding").toLatin1(), invocation.text("project")});
    });
    ProjectDraft draft = draftWithHints(path, source, choiceOf(invocation, source), options);
    if (source.projects.size() > 1 && !invocation.has("project"))
        draft.notes.add(Message::tr("Choose another of the file's projects with --project."));
    noteOptions(invocation, draft);
    const double suggested = draft.project.arrivalRate;
    draft = withDefaults(std::move(draft), rate.value_or(suggested));
    saveProject(draft.project, output);
    const QJsonArray warnings = reportNotes(draft.notes);
    if (invocation.wantsJson())
        printJson(importJson(draft, warnings));
    else
        print(importText(draft, output));
}

} // namespace

Command importCommand()
{
    return {"import",
            Cli::tr("Make a project of a table, a schedule or a benchmark."),
            {"FILE", "OUT.dynpert"},
            QList<QCommandLineOption>{
                {"arrival-rate", Cli::tr("Projects that arrive in each unit of time."), "RATE"},
                {"model", Cli::tr("chain by default; queues keeps resources, lags and progress."),
                 "chain|queues"},
                {"cv", Cli::tr("How much fixed durations vary; %1 by default on the queues.").arg(plannedCv),
                 "CV"},
                {"project", Cli::tr("One of the projects in a Primavera file."), "NAME"},
                {"columns", Cli::tr("What columns hold, as in A=id,Takes=duration."), "LIST"},
                {"unit", Cli::tr("The unit of a table's durations: minute, hour, day, week, month or year."),
                 "UNIT"},
                {"decimal", Cli::tr("A table's decimal mark."), "point|comma"},
                {"outline",
                 Cli::tr("What shows a table's summary rows: %1.")
                     .arg(QString::fromStdString(keywordList<OutlineSign>())),
                 "SIGN"},
                {"hidden-rows", Cli::tr("What to do with a workbook's hidden rows; keep by default."),
                 "keep|skip"}} +
                tableOptions(),
            runImport};
}

} // namespace dynpert::app
