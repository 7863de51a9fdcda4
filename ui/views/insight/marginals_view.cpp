#include "ui/views/insight/marginals_view.h"

#include "ui/views/insight/objective_box.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/panes/while_visible.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/activity_sheet.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>

namespace dynpert::ui {

MarginalsView::MarginalsView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_direction(new QComboBox),
      m_objective(new ObjectiveBox(QStringLiteral("rankBy"), tr("Rank by"), MarginalsReport::objectives,
                                   Objective::Mean)),
      m_method(remarkLabel(QStringLiteral("marginalsMethod"))), m_notice(new Notice),
      m_plot(new Plot(QStringLiteral("marginalsPlot"), tr("Stations ranked by the effect of one unit"))),
      m_sheet(new ActivitySheet(document, QStringLiteral("marginalsSheet"), tr("The effect of one unit")))
{
    setObjectName(QStringLiteral("marginalsView"));
    m_direction->setObjectName(QStringLiteral("direction"));
    m_direction->setAccessibleName(tr("One unit more or less"));
    m_direction->addItems({tr("One more"), tr("One less")});
    stackIn(*this, {controlRow({m_direction, m_objective, m_method}, m_method), m_notice,
                    new TableSplitter(m_plot, m_sheet, *m_sheet)});

    auto* runner = new WhileVisible(*this, m_job, results, tr("Ranking the stations"), [this, &results] {
        m_job.start(m_document.snapshot(), [options = results.options()](
                                               const Project& project, const Control& control, const auto&) {
            const Model model(project);
            return marginals(model, model.currentAllocation(), options, control);
        });
    });
    runner->follow(document, m_job);
    connect(&m_job, &JobBase::changed, this, &MarginalsView::refresh);
    connect(m_direction, &QComboBox::currentIndexChanged, this, &MarginalsView::refresh);
    connect(m_objective, &QComboBox::currentIndexChanged, this, &MarginalsView::refresh);
    connect(m_plot, &Plot::pointChosen, this, [this](int /*series*/, int bar) {
        m_document.select({holderId(report().project, report().ranking()[bar])});
    });
}

MarginalsReport MarginalsView::report() const
{
    return {*m_job.project(), *m_job.result(), m_direction->currentIndex() == 0, m_objective->objective()};
}

void MarginalsView::refresh()
{
    const bool hasResult = m_job.result() != nullptr;
    Chart chart = hasResult ? report().chart() : Chart();
    chart.setOutdated(!m_job.isCurrent());
    m_plot->setChart(std::move(chart));
    m_sheet->present(hasResult ? report().sheet() : Sheet());
    setDimmed(*m_sheet, !m_job.isCurrent());
    m_method->setText(hasResult ? report().method() : QString());
    if (m_job.isCurrent() && report().ranking().empty())
        m_notice->setText(report().isOneMore ? tr("No station can take another unit.")
                                             : tr("No station can spare a unit."));
    else
        m_notice->follow(m_job);
}

} // namespace dynpert::ui
