#include "ui/views/reallocation/reallocation_view.h"

#include "ui/document/allocation_commands.h"
#include "ui/views/reallocation/fates_page.h"
#include "ui/views/reallocation/moves_page.h"
#include "ui/views/reallocation/plans_page.h"
#include "ui/views/reallocation/steps_page.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/theme/icons.h"

#include <QLabel>
#include <QPushButton>
#include <QStackedLayout>
#include <QTabWidget>

namespace dynpert::ui {

ReallocationView::ReallocationView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_layout(new QStackedLayout(this)),
      m_pin(new QPushButton(icon(QStringLiteral("pin")), tr("Pin baseline"))),
      m_accept(new QPushButton(icon(QStringLiteral("check")), tr("Accept plan"))), m_notice(new Notice)
{
    setObjectName(QStringLiteral("reallocationView"));
    m_notice->setObjectName(QStringLiteral("reallocationNotice"));
    m_layout->addWidget(makePinPage());
    m_layout->addWidget(makePages(results));

    connect(m_pin, &QPushButton::clicked, this, [this] { pinCurrentAsBaseline(m_document, m_results); });
    connect(m_accept, &QPushButton::clicked, this, [this] { applyProposal(m_document, m_results); });
    connect(&results.current(), &JobBase::changed, this, &ReallocationView::refresh);
    connect(&results.proposal(), &JobBase::changed, this, &ReallocationView::refresh);
    refresh();
}

QWidget* ReallocationView::makePinPage()
{
    QLabel* text = remarkLabel(QStringLiteral("baselineExplanation"));
    text->setText(
        tr("When the network changes in mid-course, moving resources has a cost of its own.\n\n"
           "Pin the network and its allocation as the baseline. Then insert, delete or relink activities, "
           "and this view shows what to move, what that costs and what it buys."));
    text->setAlignment(Qt::AlignCenter);
    m_pin->setObjectName(QStringLiteral("reallocationPin"));
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(60, 6, 60, 6);
    layout->setSpacing(14);
    layout->addStretch();
    layout->addWidget(text);
    layout->addWidget(m_pin, 0, Qt::AlignCenter);
    layout->addStretch();
    return page;
}

QWidget* ReallocationView::makePages(Results& results)
{
    m_accept->setObjectName(QStringLiteral("acceptPlan"));
    m_accept->setToolTip(tr("Adopt the reactive plan, and make it the new baseline"));
    auto* pages = new QTabWidget;
    pages->setObjectName(QStringLiteral("reallocationPages"));
    pages->setAccessibleName(tr("Reallocation"));
    pages->setDocumentMode(true);
    pages->addTab(new MovesPage(m_document, results), tr("What to move"));
    pages->addTab(new PlansPage(m_document, results), tr("Four plans"));
    pages->addTab(new StepsPage(m_document, results), tr("What change buys"));
    const int fates = pages->addTab(new FatesPage(m_document, results), tr("Under way"));
    const auto offerFates = [this, pages, fates] {
        if (const bool isWanted = !m_document.project().today.underWay.empty();
            isWanted != pages->isTabVisible(fates))
            pages->setTabVisible(fates, isWanted);
    };
    connect(&m_document, &Document::changed, pages, offerFates);
    offerFates();
    setCornerButton(*pages, m_accept);
    return stacked({m_notice, pages});
}

void ReallocationView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void ReallocationView::refresh()
{
    const Project& project = m_document.project();
    m_layout->setCurrentIndex(project.baseline ? 1 : 0);
    m_pin->setEnabled(!project.activities.empty());
    if (!isVisible() || !project.baseline)
        return;
    m_accept->setEnabled(canApplyProposal(m_document, m_results));
    // The notice stays while it is worked out anew, so that the view does not jump at each edit.
    if (!m_results.current().isRunning() || m_results.current().isCurrent())
        showNotice();
}

void ReallocationView::showNotice()
{
    const Problems& unchanged = m_results.current().refusal();
    const Problems& reactive = m_results.proposal().refusal();
    QStringList warnings;
    if (isOverloadRefusal(unchanged))
        warnings
            << tr("Leaving the allocation as it is overloads a station: %1").arg(Notice::summary(unchanged));
    else if (!unchanged.empty() && reactive.empty())
        warnings << Notice::summary(unchanged);
    if (!reactive.empty())
        warnings << tr("There is no reactive plan: %1").arg(Notice::summary(reactive));

    const Goals& goals = m_document.project().goals;
    if (!warnings.isEmpty())
        m_notice->setText(warnings.join(u'\n'), Notice::Tone::Warning);
    else if (goals == Goals())
        m_notice->setText(tr("Set goals, or have them suggested, to get a reactive plan."));
    else if (!goals[Objective::Change])
        m_notice->setText(
            tr("The change cost has no goal, so the reactive plan is the same as planning afresh."));
    else
        m_notice->setText({});
}

} // namespace dynpert::ui
