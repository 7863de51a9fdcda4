#include "ui/views/today/outlook_job.h"

#include "core/model/baseline.h"

namespace dynpert::ui {

OutlookJob::OutlookJob(QWidget& view, const Document& document, Results& results, Scenario scenario,
                       Part part)
    : m_document(document), m_results(results), m_scenario(scenario), m_part(part),
      m_runner(view, m_job, results, tr("Forecasting from today"), [this] { start(); })
{
    connect(&m_job, &JobBase::changed, this, &OutlookJob::changed);
    connect(&document, &Document::changed, this, &OutlookJob::follow);
    if (scenario == Scenario::Proposed) {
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
    const bool quotesNames =
        !m_job.refusal().empty() || (m_job.result() && !m_job.result()->warnings.empty());
    if (changes.testAnyFlags(modelChanges | Change::Today) ||
        (quotesNames && changes.testFlag(Change::Labels)))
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
    if (m_scenario == Scenario::Proposed && m_proposed.empty()) {
        m_job.outdate();
        return;
    }

    const bool proposesNoChange =
        m_scenario == Scenario::Proposed && std::ranges::equal(m_proposed, amountsHeld(project));
    if (proposesNoChange || (m_scenario == Scenario::Pinned && !project.baseline)) {
        m_job.clear();
        return;
    }
    const OutlookOptions options{.seed = m_results.options().seed,
                                 .precision = m_results.options().precision,
                                 .wantsProjects = m_part == Part::Projects,
                                 .wantsNewcomers = m_part == Part::Newcomers,
                                 .wantsWeeks = m_part == Part::Weeks,
                                 .checksBacklog = m_scenario == Scenario::Current};
    m_job.start(m_document.snapshot(), [options, scenario = m_scenario,
                                        proposed = m_proposed](const Project& asItIs, const Control& control,
                                                               const auto& publish) {
        const Model model(scenario == Scenario::Pinned ? pinnedProject(asItIs) : asItIs);
        return outlookOf(model, scenario == Scenario::Proposed ? proposed : model.currentAllocation(),
                         options, control, publish);
    });
}

} // namespace dynpert::ui
