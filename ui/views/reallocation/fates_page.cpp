#include "ui/views/reallocation/fates_page.h"

#include "ui/views/today/outlook_report.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>

namespace dynpert::ui {

FatesPage::FatesPage(const Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_pinned(*this, document, results, OutlookJob::Scenario::Pinned, OutlookJob::Part::Projects),
      m_current(*this, document, results, OutlookJob::Scenario::Current, OutlookJob::Part::Projects),
      m_reactive(*this, document, results, OutlookJob::Scenario::Proposed, OutlookJob::Part::Projects),
      m_table(new SheetView(QStringLiteral("fates"), tr("The projects under way, under each plan"))),
      m_summary(remarkLabel(QStringLiteral("fatesSummary")))
{
    stackIn(*this, {m_table})->addWidget(controlRow({m_summary}, m_summary));
    for (const OutlookJob* job : {&m_pinned, &m_current, &m_reactive})
        connect(job, &OutlookJob::changed, this, &FatesPage::refresh);
}

void FatesPage::refresh()
{
    if (!isVisible())
        return;
    const OutlookReport report{m_document.project(), m_current.outlook(), m_reactive.outlook()};
    const Outlook* pinned = m_pinned.outlook();
    if (!pinned || !report.current) {
        m_table->setSheet({});
        const Problems& refusal = (report.current ? m_pinned : m_current).job().refusal();
        m_summary->setText(refusal.empty() ? QString() : Notice::summary(refusal));
        return;
    }
    m_table->setSheet(report.fates(*pinned));
    setDimmed(*m_table, !m_pinned.job().isCurrent() || !m_current.job().isCurrent() ||
                            (report.proposed && !m_reactive.job().isCurrent()));
    m_summary->setText(report.fateSummary(*pinned) + u' ' + OutlookReport::method());
}

} // namespace dynpert::ui
