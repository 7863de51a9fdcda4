#pragma once

#include "core/export/findings.h"
#include "ui/exchange/export/pages.h"
#include "ui/views/completion/completion_chart.h"

#include <QCoreApplication>

namespace dynpert::ui {

struct ReportText;

/// The network with the proposal beside each amount, as the editor shows it. It may wait for the
/// layout, so the window's thread must not call it.
canvas::NetworkLook networkOf(const exporting::Findings& findings, const Control& control = {});
/// The completion time under each plan that has an answer, and as simulated.
CompletionChart completionOf(const exporting::Findings& findings);

/// What a manager needs to know of a project, the recommendation first.
class Report {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Report)

public:
    /// `findings` must have been through findAll(). It draws the charts, so only the window's thread may make
    /// one; any thread may then use it.
    explicit Report(std::shared_ptr<const exporting::Findings> findings);

    QString title() const;
    /// This and pdf() may wait for the network's layout, so the window's thread must not call them.
    Pages pages(const QPageSize& paper, const Control& control = {}) const;
    /// On A4 paper, or on Letter where the locale uses that.
    QByteArray pdf(const Control& control = {}) const;

private:
    void addRecommendation(Pages& pages, const ReportText& text) const;
    void addFigures(Pages& pages, const ReportText& text, const Control& control) const;
    void addReallocation(Pages& pages, const Model& model, const Control& control) const;
    void addPromisedDates(Pages& pages, const Control& control) const;
    void addCheck(Pages& pages, const ReportText& text) const;
    /// How the model's times were obtained.
    QString modelMethods() const;

    std::shared_ptr<const exporting::Findings> m_findings;
    Picture m_completion;
    Picture m_plans; ///< the curves of the reallocation; empty without a baseline
};

} // namespace dynpert::ui
