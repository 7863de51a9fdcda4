#include "ui/views/today/outlook_page.h"

namespace dynpert::ui {

OutlookPage::OutlookPage(const Document& document, Results& results, OutlookJob::Part part, QWidget* parent)
    : QWidget(parent), m_current(*this, document, results, OutlookJob::Scenario::Current, part),
      m_proposed(*this, document, results, OutlookJob::Scenario::Proposed, part)
{
    connect(&m_current, &OutlookJob::changed, this, &OutlookPage::refreshIfVisible);
    connect(&m_proposed, &OutlookJob::changed, this, &OutlookPage::refreshIfVisible);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            refreshIfVisible();
    });
}

void OutlookPage::refreshIfVisible()
{
    if (isVisible())
        refresh();
}

void OutlookPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace dynpert::ui
