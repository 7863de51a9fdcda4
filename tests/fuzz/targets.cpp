#include "targets.h"

#include "core/import/readers.h"
#include "core/import/records/matching.h"
#include "core/import/records/record_reader.h"
#include "core/import/staffing.h"
#include "core/io/project_file.h"
#include "core/model/diagnosis.h"

#include <cmath>

namespace dynpert::fuzz {
namespace {

using namespace importing;

void require(bool holds, const char* what)
{
    if (!holds)
        qFatal("%s", what);
}

template <typename Read>
auto unlessRefused(const Read& read) -> std::optional<decltype(read())>
{
    try {
        return read();
    } catch (const Refusal& refusal) {
        require(*refusal.what() != 0, "a refusal gives no reason");
        return std::nullopt;
    }
}

QByteArray bytesOf(std::string_view input)
{
    return {input.data(), static_cast<qsizetype>(input.size())};
}

/// What is accepted must be a valid project that overloads no station, and can be saved and opened.
void check(const ImportSource& source, TimeModel timeModel)
{
    const std::optional<ProjectDraft> draft = unlessRefused([&] {
        ProjectDraft staffed = draftOf(source, guessChoice(source), {timeModel});
        fillStaffing(staffed, staffed.project.arrivalRate);
        return staffed;
    });
    if (!draft)
        return;
    const Model model(draft->project);
    for (const Station& station : model.stations(model.currentAllocation()))
        require(!station.isOverloaded(), "an imported station is overloaded");
    const Project opened = parseProject(serializeProject(draft->project)).project;
    require(opened.activities.size() == model.size() && opened.teams.size() == draft->project.teams.size(),
            "an import does not open again");
}

void check(const std::function<ImportSource()>& read)
{
    if (const std::optional<ImportSource> source = unlessRefused(read)) {
        check(*source, TimeModel::Chain);
        check(*source, TimeModel::Queues);
    }
}

void importFile(std::string_view input, const char* name)
{
    check([&] { return readSource(bytesOf(input), name); });
}

} // namespace

void delimited(std::string_view input)
{
    importFile(input, "plan.csv");
}

void workbook(std::string_view input)
{
    importFile(input, "plan.xlsx");
}

void workbookParts(std::string_view input)
{
    const QByteArrayList pieces = bytesOf(input).split('\f');
    const auto part = [&](const QString& path) {
        const qsizetype at = pieces.indexOf(path.toUtf8());
        return at < 0 ? QByteArray() : pieces.value(at + 1);
    };
    check([&] { return ImportSource{SourceFormat::Workbook, readWorkbookParts(part)}; });
}

void msProject(std::string_view input)
{
    importFile(input, "plan.xml");
}

void ganttProject(std::string_view input)
{
    importFile(input, "plan.gan");
}

void primavera(std::string_view input)
{
    importFile(input, "plan.xer");
}

void psplib(std::string_view input)
{
    importFile(input, "plan.sm");
}

void patterson(std::string_view input)
{
    importFile(input, "plan.rcp");
}

void projectFile(std::string_view input)
{
    const std::optional<LoadedProject> loaded = unlessRefused([&] { return parseProject(bytesOf(input)); });
    if (!loaded)
        return;
    for (const Problem& problem : findProblems(loaded->project))
        require(!problem.message.english().empty(), "a problem has no text");
    const QByteArray saved = serializeProject(loaded->project);
    require(serializeProject(parseProject(saved).project) == saved,
            "a project changes when it is saved again");
}

void records(std::string_view input)
{
    static const Project project{.activities = {{.id = "1", .name = "Cut"}, {.id = "2", .name = "Weld"}}};
    const std::optional<Records> read = unlessRefused([&] {
        const LongTable table = readRecordTable(bytesOf(input));
        return matchedRecords(
            {}, readLog(table, guessRecordMapping(table.source.sheets, project), project).log, project);
    });
    if (!read)
        return;
    const Log& log = *read->log;
    for (const Log::Entry& entry : log.entries) {
        require(entry.project < log.projects.size() && entry.activity < read->activityIds.size(),
                "an entry has no project or no activity");
        require((entry.start || entry.end) && entry.start <= log.latest && entry.end <= log.latest,
                "an entry has no date");
    }
}

void formula(std::string_view input)
{
    if (const std::optional<Formula> read = unlessRefused([&] { return Formula(input); })) {
        // The value at one x must not depend on what was evaluated before it.
        const double first = (*read)(2.5);
        (*read)(-1);
        const double again = (*read)(2.5);
        require(first == again || (std::isnan(first) && std::isnan(again)),
                "a formula gives two values for one x");
    }
}

} // namespace dynpert::fuzz
