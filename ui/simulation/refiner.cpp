#include "ui/simulation/refiner.h"

#include "ui/common/banners.h"
#include "ui/common/notice.h"
#include "ui/common/text.h"
#include "ui/document/plan_commands.h"
#include "ui/simulation/simulation_text.h"

#include <QAction>

namespace dynpert::ui {

Refiner::Refiner(Document& document, Results& results, Banners& banners, QObject* parent)
    : QObject(parent), m_document(document), m_results(results), m_banners(banners),
      m_action(new QAction(tr("Re&fine by Simulation"), this))
{
    m_action->setObjectName(QStringLiteral("refine"));
    m_action->setIconText(tr("Refine by simulation"));
    m_action->setShortcut(Qt::CTRL | Qt::Key_R);
    m_action->setToolTip(
        Text::literal(tr("Search on from the proposal for an allocation that attains the goals better in "
                         "the simulated queues.")));
    results.watch(m_job, tr("Refining"));
    connect(m_action, &QAction::triggered, this, &Refiner::start);
    connect(&m_job, &JobBase::changed, this, &Refiner::report);
    connect(&results.proposal(), &JobBase::changed, this, &Refiner::updateAction);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(modelChanges | Change::Goals))
            m_job.clear();
    });
    updateAction();
}

void Refiner::updateAction()
{
    const Job<Proposal>& proposal = m_results.proposal();
    m_action->setEnabled(proposal.isCurrent() && proposal.result() && !m_job.isRunning());
}

void Refiner::start()
{
    m_job.start(m_document.snapshot(), [from = m_results.proposal().result()->forecast.allocation](
                                           const Project& project, const Control& control, const auto&) {
        return refine(Model(project), from, {}, control);
    });
}

void Refiner::report()
{
    updateAction();
    const QString topic = QStringLiteral("refinement");
    if (!m_job.refusal().empty()) {
        m_banners.post(topic, Notice::summary(m_job.refusal()));
    } else if (m_job.isCurrent()) {
        std::vector<Banners::Choice> choices;
        if (const std::optional<Refinement::Outcome>& better = m_job.result()->better) {
            choices.push_back({tr("Apply"), [this, allocation = better->simulation.allocation] {
                                   applyAllocation(m_document, allocation, tr("Apply refined allocation"));
                                   return true;
                               }});
        }
        m_banners.inform(topic, SimulationText::outcome(*m_job.result(), m_document.project()), choices);
    } else {
        m_banners.dismiss(topic);
    }
}

} // namespace dynpert::ui
