#include "ui/views/today/promise_page.h"

#include "ui/views/today/outlook_report.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"

#include <QComboBox>
#include <QLabel>

namespace dynpert::ui {

PromisePage::PromisePage(const Document& document, Results& results, QWidget* parent)
    : OutlookPage(document, results, OutlookJob::Part::Newcomers, parent), m_document(document),
      m_confidence(new QComboBox),
      m_table(new SheetView(QStringLiteral("promises"), tr("The dates that can be promised")))
{
    m_confidence->setObjectName(QStringLiteral("confidence"));
    m_confidence->setAccessibleName(tr("Confidence"));
    for (const int percent : confidenceLevels)
        m_confidence->addItem(tr("%1 sure").arg(Text::wholePercent(percent / 100.0)), percent);
    m_confidence->setCurrentIndex(m_confidence->findData(OutlookReport::usualConfidence));
    QLabel* question = remarkLabel(QStringLiteral("promiseQuestion"));
    question->setText(tr("If one more project arrived now, by when would it be done?"));
    QLabel* method = remarkLabel(QStringLiteral("promiseMethod"));
    method->setText(OutlookReport::method());
    stackIn(*this, {controlRow({m_confidence, question}, question), m_table})
        ->addWidget(controlRow({method}, method));

    connect(m_confidence, &QComboBox::currentIndexChanged, this, &PromisePage::refresh);
}

void PromisePage::refresh()
{
    const OutlookReport report{m_document.project(), current().job().result().get(),
                               proposed().job().result().get()};
    m_table->setSheet(report.promises(m_confidence->currentData().toInt()));
    setDimmed(*m_table, !current().job().isCurrent() || (report.proposed && !proposed().job().isCurrent()));
}

} // namespace dynpert::ui
