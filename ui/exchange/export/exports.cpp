#include "ui/exchange/export/exports.h"

#include "core/export/activity_table.h"
#include "core/export/dot.h"
#include "core/export/outlook_table.h"
#include "core/export/result_tables.h"
#include "ui/exchange/export/picture_files.h"
#include "ui/exchange/export/report.h"
#include "ui/views/arcs/arc_diagram.h"
#include "ui/views/states/state_report.h"

#include <QFileInfo>

namespace dynpert::ui {
namespace {

using exporting::Findings;

/// An export that needs nothing of the window's thread.
PreparedExport withoutCharts(Rendering rendering, Problems warnings = {})
{
    return {[rendering = std::move(rendering)] { return rendering; }, std::move(warnings)};
}

PreparedExport finishedFile(QByteArray bytes, Problems warnings = {})
{
    return withoutCharts([bytes = std::move(bytes)](const Control&) { return bytes; }, std::move(warnings));
}

/// Why the current or the proposed allocation has no figures in an export.
Problems planWarnings(const Findings& findings)
{
    Problems warnings = findings.current.refusal;
    warnings.insert(warnings.end(), findings.proposal.refusal.begin(), findings.proposal.refusal.end());
    for (Problem& problem : warnings)
        problem.severity = Severity::Warning;
    return warnings;
}

StateSpace exportedStates(const Project& project, const OptimizeOptions& options, const Control& control)
{
    return StateSpace(Model(project), options.forecasting.cache, control);
}

PreparedExport prepareWorkbook(Findings& findings, const OptimizeOptions& options, const Control& control)
{
    constexpr std::size_t mostStates = 50'000; // more would make the workbook slow to open
    findPlans(findings, options, control);
    std::vector<exporting::Table> tables = exporting::entryTables(findings.project);
    tables.insert(tables.begin() + 1,
                  {summaryTable(findings), allocationTable(findings), cdfTable(findings)});
    if (!findings.recommended().kinds.empty())
        tables.push_back(kindResultsTable(findings));
    if (!findings.project.today.underWay.empty()) {
        findOutlooks(findings, options.forecasting, control);
        tables.push_back(underWayTable(findings));
    }
    Problems warnings = planWarnings(findings);
    const auto leaveOutStates = [&](const Message& why) {
        warnings.push_back({Severity::Warning, why.at(Message::tr("The workbook has no sheet of states"))});
    };
    try {
        if (const StateSpace space = exportedStates(findings.project, options, control);
            space.size() <= mostStates)
            tables.push_back(exporting::stateTable(space, control));
        else
            leaveOutStates(Message::tr("There are %1 of them. Export them on their own.").arg(space.size()));
    } catch (const Refusal& refusal) {
        leaveOutStates(refusal.problems().front().message);
    }
    return finishedFile(workbookBytes(tables), std::move(warnings));
}

PreparedExport prepareTable(Findings& findings, Subject subject, ExportFormat format,
                            const OptimizeOptions& options, const Control& control)
{
    std::vector<exporting::Table> tables;
    if (subject == Subject::Activities) {
        tables = exporting::entryTables(findings.project);
    } else if (subject == Subject::Teams) {
        tables.push_back(exporting::teamTable(findings.project));
    } else if (subject == Subject::Kinds) {
        tables.push_back(exporting::kindTable(findings.project));
    } else if (subject == Subject::UnderWay) {
        // An overloaded shop has no plan for the long run, and still has this table.
        findPlansIfAny(findings, options, control);
        findOutlooks(findings, options.forecasting, control);
        tables.push_back(underWayTable(findings));
    } else if (subject == Subject::States) {
        tables.push_back(exporting::stateTable(exportedStates(findings.project, options, control), control));
    } else {
        findPlans(findings, options, control);
        tables.push_back(subject == Subject::Cdf ? cdfTable(findings) : allocationTable(findings));
    }
    return finishedFile(format == ExportFormat::Csv ? csvBytes(tables) : workbookBytes(tables),
                        planWarnings(findings));
}

Picture networkPicture(const Findings& findings, Subject subject, const OptimizeOptions& options,
                       const Control& control)
{
    const Project& project = findings.project;
    if (subject == Subject::Network)
        return pictureOf(networkOf(findings, control));
    if (subject == Subject::Arcs)
        return pictureOf(std::make_shared<const Diagram>(ArcDiagram::of(project, {}, control).diagram));
    const StateReport states{std::make_shared<const StateSpace>(exportedStates(project, options, control)),
                             std::make_shared<const Project>(project)};
    if (states.size() > StateReport::mostInDiagram)
        throw Refusal(Message::tr("A rate diagram holds up to %1 states, and there are %2. Export Q instead.")
                          .arg(StateReport::mostInDiagram)
                          .arg(states.size()),
                      Severity::NoAnswer);
    return pictureOf(std::make_shared<const Diagram>(states.rateDiagram(control)));
}

} // namespace

ExportFormat formatOf(const QString& path)
{
    if (const auto format = fromKeyword<ExportFormat>(QFileInfo(path).suffix().toLower().toStdString()))
        return *format;
    throw Refusal(wrongExtension(path, keywordList<ExportFormat>()));
}

Message wrongExtension(const QString& path, const std::string& extensions)
{
    return Message::tr("The extension of “%1” must be one of %2.").arg(path.toStdString()).arg(extensions);
}

std::vector<Subject> subjectsOf(ExportFormat format)
{
    switch (format) {
    case ExportFormat::Pdf:
        return {Subject::Report, Subject::Network, Subject::Arcs, Subject::Rates, Subject::Cdf};
    case ExportFormat::Svg:
    case ExportFormat::Png:
        return {Subject::Network, Subject::Arcs, Subject::Rates, Subject::Cdf};
    case ExportFormat::Csv:
        return {Subject::Activities, Subject::Allocation, Subject::States,  Subject::Cdf,
                Subject::Teams,      Subject::Kinds,      Subject::UnderWay};
    case ExportFormat::Xlsx:
        return {Subject::Tables, Subject::Activities, Subject::Allocation, Subject::States,
                Subject::Cdf,    Subject::Teams,      Subject::Kinds,      Subject::UnderWay};
    case ExportFormat::Dot:
        return {Subject::Network, Subject::Arcs};
    case ExportFormat::MatrixMarket:
        return {Subject::Generator};
    }
    return {};
}

Rendering renderingOf(Picture picture, ExportFormat format)
{
    return [picture = std::move(picture), format](const Control&) {
        if (format == ExportFormat::Svg)
            return svgBytes(picture);
        if (format == ExportFormat::Png)
            return pngBytes(picture);
        return pdfBytes(picture);
    };
}

PreparedExport prepareExport(Findings known, Subject subject, ExportFormat format,
                             const OptimizeOptions& options, const Control& control)
{
    const auto findings = std::make_shared<Findings>(std::move(known));
    const Project& project = findings->project;
    if (subject == Subject::Generator)
        return finishedFile(exporting::matrixMarketBytes(exportedStates(project, options, control), control));
    if (format == ExportFormat::Dot)
        return finishedFile(subject == Subject::Arcs ? exporting::arcNetworkDot(Model(project), control)
                                                     : exporting::nodeNetworkDot(project));
    if (subject == Subject::Tables)
        return prepareWorkbook(*findings, options, control);
    if (format == ExportFormat::Csv || format == ExportFormat::Xlsx)
        return prepareTable(*findings, subject, format, options, control);
    if (subject == Subject::Report) {
        findAll(*findings, options, control);
        const auto draw = [findings]() -> Rendering {
            return [report = Report(findings)](const Control& last) { return report.pdf(last); };
        };
        return {draw, planWarnings(*findings)};
    }
    if (subject == Subject::Cdf) {
        findPlans(*findings, options, control);
        const auto draw = [chart = completionOf(*findings).chart(), format] {
            return renderingOf(captioned(pictureOf(chart), chart.method), format);
        };
        return {draw, planWarnings(*findings)};
    }
    return withoutCharts(renderingOf(networkPicture(*findings, subject, options, control), format));
}

} // namespace dynpert::ui
