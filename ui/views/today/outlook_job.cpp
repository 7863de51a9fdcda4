#include "ui/views/today/outlook_job.h"

#include "core/model/baseline.h"

namespace dynpert::ui {

OutlookJob::OutlookJob(QWidget& view, const Document& document, Results& results, Plan plan, Part part)
    : m_document(document), m_results(results), m_plan(plan), m_part(part),
      m_runner(view, m_job, results, tr("Forecasting from today"), [this] { start(); })
{
    connect(&m_job, &JobBase::changed, this, &OutlookJob::changed);
    connect(&document, &Document::changed, this, &OutlookJob::follow);
    if (plan == Plan::Proposed) {
        connect(&results.proposal(), &JobBase::changed, this, &OutlookJob::followProposal);
        followProposal();
    }
}

const Outlook* OutlookJob::outlook() const
{
    const Outlook* latest = m_job.result().get();
    return latest && latest->projects.size() == m_document.project().today.underWay.size() ? latest : nullptr;
}

void OutlookJob::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced))
        m_job.clear();
    if (changes.testAnyFlags(modelChanges))
        m_proposed.clear();
    // A warning calls activities by their names.
    const bool namesMatter =
        !m_job.refusal().empty() || (m_job.result() && !m_job.result()->warnings.empty());
    if (changes.testAnyFlags(modelChanges | Change::Today) ||
        (namesMatter && changes.testFlag(Change::Labels)))
        m_runner.renew();
}

void OutlookJob::followProposal()
{
    const Job<Proposal>& proposal = m_results.proposal();
    if (!proposal.result()) {
        m_proposed.clear();
        m_job.clear();
    } else if (proposal.isCurrent() && proposal.result()->forecast.allocation != m_proposed) {
        m_proposed = proposal.result()->forecast.allocation;
        m_runner.renew();
    }
}

void OutlookJob::start()
{
    const Project& project = m_document.project();
    if (m_plan == Plan::Proposed && m_proposed.empty()) {
        m_job.outdate();
        return;
    }

    const bool isAsNow = m_plan == Plan::Proposed && std::ranges::equal(m_proposed, amountsHeld(project));
    if (isAsNow || (m_plan == Plan::Pinned && !project.baseline)) {
        m_job.clear();
        return;
    }
    const OutlookOptions options{m_results.options().seed, m_results.options().precision,
                                 m_part == Part::Projects, m_part == Part::Newcomers,
                                 m_part == Part::Weeks,    m_plan == Plan::Current};
    m_job.start(m_document.snapshot(),
                [options, plan = m_plan, proposed = m_proposed](const Project& asItIs, const Control& control,
                                                                const auto& publish) {
                    const Model model(plan == Plan::Pinned ? pinnedProject(asItIs) : asItIs);
                    return outlookOf(model, plan == Plan::Proposed ? proposed : model.currentAllocation(),
                                     options, control, publish);
                });
}

} // namespace dynpert::ui
