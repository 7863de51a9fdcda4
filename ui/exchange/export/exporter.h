#pragma once

#include "ui/document/results.h"
#include "ui/exchange/export/exports.h"

class QPrinter;

namespace dynpert::ui {

class Banners;

/// Runs a window's exports in the background, one at a time, each of the project as it was at its start. A
/// banner offers to cancel it, and then tells how it ended.
class Exporter : public QObject {
    Q_OBJECT

public:
    /// The topic of its banner.
    static constexpr const char* topic = "exportNews";

    Exporter(const Document& document, Results& results, Banners& banners, QObject* parent);

    bool isBusy() const { return m_isBusy; }

    void save(Subject subject, ExportFormat format, const QString& path);
    void save(const Picture& picture, ExportFormat format, const QString& path);
    /// Puts it on the clipboard as an image and as SVG.
    void copy(const Picture& picture);
    /// Prints the report. No one else may use `printer` any more.
    void print(const std::shared_ptr<QPrinter>& printer);

signals:
    void busyChanged();

private:
    /// One step of an export. It returns the next step, or an empty one at the end. The steps run in the
    /// background and on the window's thread by turns, starting in the background.
    struct ExportStep {
        std::function<ExportStep(const Control&)> run;
    };

    /// The project, with the results that the window shows of it, so that an export agrees with the screen.
    exporting::Findings shownFindings() const;
    OptimizeOptions options() const;
    /// The last two steps: writing the file, and then telling the user.
    ExportStep writingStep(const Rendering& rendering, const QString& path, const Problems& warnings);

    void begin(const QString& doing, const ExportStep& first);
    void launch(const ExportStep& step);
    /// After a step in the background: runs the step on the window's thread, and launches the one after it.
    void proceed();
    void setBusy(bool busy);

    const Document& m_document;
    const Results& m_results;
    Banners& m_banners;
    bool m_isBusy = false;
    Job<ExportStep> m_job;
};

} // namespace dynpert::ui
