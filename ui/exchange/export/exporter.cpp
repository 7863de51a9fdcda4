#include "ui/exchange/export/exporter.h"

#include "core/io/files.h"
#include "ui/exchange/export/picture_files.h"
#include "ui/exchange/export/report.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/notices/notice.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>
#include <QMimeData>
#include <QPrinter>
#include <QUrl>

namespace dynpert::ui {

Exporter::Exporter(const Document& document, Results& results, Banners& banners, QObject* parent)
    : QObject(parent), m_document(document), m_results(results), m_banners(banners)
{
    results.watch(m_job, tr("Exporting"));
    connect(&m_job, &JobBase::changed, this, &Exporter::proceed);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced) && !isBusy())
            m_banners.dismiss(topic);
    });
}

exporting::Findings Exporter::shownFindings() const
{
    exporting::Findings findings{m_document.project()};
    // The result of a job that still runs is only provisional.
    if (m_results.current().isCurrent() && !m_results.current().isRunning())
        findings.current.result = m_results.current().result();
    if (m_results.proposal().isCurrent() && !m_results.proposal().isRunning())
        findings.proposal.result = m_results.proposal().result();
    return findings;
}

OptimizeOptions Exporter::options() const
{
    return {.forecasting = m_results.options(), .timeLimit = exportTimeLimit};
}

Exporter::ExportStep Exporter::writingStep(const Rendering& rendering, const QString& path,
                                           const Problems& warnings)
{
    const auto tell = [this, path, warnings](const Control&) {
        const QString done = tr("Exported to %1.").arg(path);
        const Banners::Choice open{tr("Open"),
                                   [path] { return QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }};
        if (warnings.empty())
            m_banners.inform(topic, done, {open});
        else
            m_banners.post(topic, done + u' ' + Notice::summary(warnings), {open});
        return ExportStep();
    };
    return {[rendering, path, tell](const Control& control) {
        const QByteArray bytes = rendering(control);
        control.checkpoint();
        writeFile(path, bytes, control);
        return ExportStep{tell};
    }};
}

void Exporter::save(Subject subject, ExportFormat format, const QString& path)
{
    const auto prepare = [this, subject, format, path, findings = shownFindings(),
                          searching = options()](const Control& control) {
        checkWritable(path);
        const PreparedExport prepared = prepareExport(findings, subject, format, searching, control);
        const auto draw = [this, path, prepared](const Control&) {
            return writingStep(prepared.draw(), path, prepared.warnings);
        };
        return ExportStep{draw};
    };
    begin(tr("Exporting to %1…").arg(path), {prepare});
}

void Exporter::save(const Picture& picture, ExportFormat format, const QString& path)
{
    begin(tr("Exporting to %1…").arg(path), writingStep(renderingOf(picture, format), path, {}));
}

void Exporter::copy(const Picture& picture)
{
    const auto render = [this, picture](const Control&) {
        return ExportStep{[this, image = imageOf(picture), svg = svgBytes(picture)](const Control&) {
            auto* content = new QMimeData;
            content->setImageData(image);
            content->setData("image/svg+xml", svg);
            QGuiApplication::clipboard()->setMimeData(content);
            m_banners.inform(topic, tr("The picture is on the clipboard."));
            return ExportStep();
        }};
    };
    begin(tr("Copying the picture…"), {render});
}

void Exporter::print(const std::shared_ptr<QPrinter>& printer)
{
    const auto tell = [this](const Control&) {
        m_banners.inform(topic, tr("The report was sent to the printer."));
        return ExportStep();
    };
    const auto printing = [printer, tell](const Report& report) {
        return ExportStep{[printer, tell, report](const Control& control) {
            const Pages pages = report.pages(printer->pageLayout().pageSize(), control);
            printer->setDocName(report.title());
            printer->setFullPage(true);
            printer->setPageOrientation(QPageLayout::Portrait);
            // A job that has begun cannot be called back from the spooler, so it is finished.
            control.checkpoint();
            pages.print(*printer, printer->pageRanges(), {});
            return ExportStep{tell};
        }};
    };
    const auto find = [printing, findings = std::make_shared<exporting::Findings>(shownFindings()),
                       searching = options()](const Control& control) {
        findAll(*findings, searching, control);
        return ExportStep{[printing, findings](const Control&) { return printing(Report(findings)); }};
    };
    begin(tr("Printing the report…"), {find});
}

void Exporter::begin(const QString& doing, const ExportStep& first)
{
    const auto cancel = [this] {
        m_job.cancel();
        return true;
    };
    m_banners.inform(topic, doing, {{tr("Cancel"), cancel}});
    launch(first);
    setBusy(true);
}

void Exporter::launch(const ExportStep& step)
{
    m_job.start(m_document.snapshot(),
                [step](const Project&, const Control& control, const auto&) { return step.run(control); });
}

void Exporter::proceed()
{
    if (!m_isBusy || m_job.isRunning())
        return;
    if (!m_job.refusal().empty()) {
        m_banners.post(topic, tr("Nothing was exported. %1").arg(Notice::summary(m_job.refusal())));
    } else if (!m_job.isCurrent()) {
        m_banners.dismiss(topic);
    } else if (const ExportStep next = m_job.result()->run({}); next.run) {
        launch(next);
        return;
    }
    setBusy(false);
    m_job.clear();
}

void Exporter::setBusy(bool busy)
{
    m_isBusy = busy;
    emit busyChanged();
}

} // namespace dynpert::ui
