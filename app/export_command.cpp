#include "analysis_options.h"
#include "core/io/files.h"
#include "terminal.h"
#include "text_layout.h"
#include "ui/exchange/export/exports.h"

namespace dynpert::app {
namespace {

ui::Subject subjectOf(const Invocation& invocation, ui::ExportFormat format)
{
    const std::vector<ui::Subject> subjects = ui::subjectsOf(format);
    QStringList words;
    for (const ui::Subject subject : subjects)
        words << keyword(subject);
    const qsizetype chosen = invocation.has("what") ? words.indexOf(invocation.text("what")) : 0;
    if (chosen < 0)
        throw invocation.badValue("what",
                                  Cli::tr("one of %1 for a .%2 file").arg(words.join(", "), keyword(format)));
    return subjects[chosen];
}

void runExport(const Invocation& invocation)
{
    const QString output = invocation.argument(1);
    const ui::ExportFormat format = ui::formatOf(output);
    const ui::Subject subject = subjectOf(invocation, format);
    OptimizeOptions options{withCaches()};
    options.timeLimit = invocation.positiveNumber("time-limit").value_or(ui::exportTimeLimit);

    const Model model = loadModel(invocation.argument(0), {invocation.choice<StationModel>("station-model"),
                                                           invocation.choice<TimeModel>("model")});
    if (isSameFile(invocation.argument(0), output))
        throw Refusal(
            Message::tr("“%1” is the project itself, and is not overwritten.").arg(output.toStdString()));
    checkWritable(output);

    const ui::PreparedExport prepared =
        prepareExport({model.project()}, subject, format, options, terminalProgress());
    writeFile(output, prepared.draw()(terminalProgress()));
    printProblems(prepared.warnings);
    if (!invocation.wantsJson()) {
        print(laidOut(LabelledValues{{Cli::tr("Saved to"), output}}));
        return;
    }
    printJson({{"output", output},
               {"format", keyword(format)},
               {"what", keyword(subject)},
               {"warnings", sentencesForJson(prepared.warnings)}});
}

} // namespace

Command exportCommand()
{
    return {"export",
            Cli::tr("Write a report, a picture or a table: .pdf, .svg, .png, .csv, .xlsx, .dot or .mtx."),
            {"FILE", "OUT"},
            {{"what",
              Cli::tr("What to export: one of %1.").arg(QString::fromStdString(keywordList<ui::Subject>())),
              "NAME"},
             {"time-limit", Cli::tr("For each search for a proposal; 5 by default."), "SECONDS"},
             modelOption(),
             stationModelOption()},
            runExport};
}

} // namespace dynpert::app
