#include "ui/views/goals/proposal_summary.h"

#include "core/io/wording.h"
#include "core/model/baseline.h"
#include "core/optimize/numerical_tolerances.h"
#include "ui/views/goals/advice_text.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QBoxLayout>
#include <QPushButton>

namespace dynpert::ui {
namespace {

/// The one goal with a weight, where there are hard limits and no other goals.
std::optional<Objective> soleGoalWithinLimits(const Goals& goals)
{
    std::vector<Objective> weighted;
    bool hasHardLimit = false;
    for (const Objective objective : allObjectives) {
        if (goals[objective] && goals[objective]->weight > 0)
            weighted.push_back(objective);
        else if (goals[objective])
            hasHardLimit = true;
    }
    return hasHardLimit && weighted.size() == 1 ? std::optional(weighted.front()) : std::nullopt;
}

QString meaningOfZ(const Proposal& proposal, const Goals& goals)
{
    const double z = proposal.attainment.z;
    if (std::abs(z) < proposal.attainment.zError)
        return ProposalSummary::tr(
            "The goals are just met, or missed by less than the error of the figures.");
    if (std::abs(z) < exactFigureAccuracy)
        return ProposalSummary::tr("Every goal is met, and the binding ones only just.");
    // Someone who asked for the cheapest plan that is on time has got what they asked for.
    if (const std::optional<Objective> sole = soleGoalWithinLimits(goals);
        sole && z > 0 && proposal.attainment.keepsHardLimits)
        return ProposalSummary::tr("The hard limits are kept. z is how far “%1” then stays from its goal.")
            .arg(Text::name(*sole));
    return z < 0
               ? ProposalSummary::tr(
                     "Every goal is beaten. −z is the thinnest margin, divided by its share of the weights.")
               : ProposalSummary::tr(
                     "Not every goal is met. z is the worst miss, divided by its share of the weights.");
}

struct StatusText {
    QString label;
    QString explanation;
};

StatusText statusTextOf(const Proposal& proposal, bool searching)
{
    if (proposal.status == Status::Optimal)
        return {ProposalSummary::tr("proven best"),
                ProposalSummary::tr("The search has proved that no allocation has a smaller z.")};
    if (proposal.status == Status::Converged)
        return {ProposalSummary::tr("converged"),
                ProposalSummary::tr("A local optimum, the best from several starts. It is not proven best.")};
    if (proposal.isSettled)
        return {ProposalSummary::tr("settled"),
                ProposalSummary::tr("No allocation tried is better by more than 1% of the mean, 3% of the "
                                    "variance and half a point on time. That is no proof.")};
    const QString found = searching ? ProposalSummary::tr("best so far") : ProposalSummary::tr("best found");
    if (!proposal.bound || !std::isfinite(*proposal.bound))
        return {found, ProposalSummary::tr("A better allocation may exist.")};
    const QString gap = Text::number(std::max(0.0, proposal.attainment.z - *proposal.bound), 2);
    const QString bound = Text::number(*proposal.bound);
    if (proposal.boundIsSampled)
        return {
            ProposalSummary::tr("%1, gap about %2").arg(found, gap),
            ProposalSummary::tr("By an estimate from samples, no allocation has a z below %1.").arg(bound)};
    return {ProposalSummary::tr("%1, gap %2").arg(found, gap),
            ProposalSummary::tr("No allocation has a z below %1.").arg(bound)};
}

QString resourcesUsed(const Project& project, const Allocation& allocation)
{
    const double total = totalOf(allocation);
    const QString resource = ResourceText::allocationTitle(project);
    if (!project.budget)
        return ProposalSummary::tr("%1 used: %2.").arg(resource, Text::number(total));
    return ProposalSummary::tr("%1 used: %2 of %3.")
        .arg(resource, Text::number(total), Text::number(*project.budget));
}

QString originOfFigures(Method method)
{
    if (method == Method::Exact)
        return ProposalSummary::tr("Exact for the chain.");
    if (method == Method::Simulated)
        return ProposalSummary::tr("Simulated.");
    return method == Method::Sampled ? ProposalSummary::tr("Sampled figures.")
                                     : ProposalSummary::tr("By the Euler scheme.");
}

} // namespace

ProposalSummary::ProposalSummary(Document& document, const Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_advice(new ToneLabel),
      m_headline(new ToneLabel), m_status(new ToneLabel), m_meaning(new ToneLabel),
      m_method(new ToneLabel(&Theme::faintText)), m_mendButton(new QPushButton)
{
    m_advice->setObjectName("proposalAdvice");
    m_advice->setWordWrap(true);
    m_advice->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_headline->setObjectName("proposalHeadline");
    m_status->setObjectName("proposalStatus");
    m_meaning->setObjectName("proposalMeaning");
    m_method->setObjectName("proposalMethod");
    m_mendButton->setObjectName("mendRefusal");
    QFont large;
    large.setBold(true);
    large.setPointSizeF(1.2 * font().pointSizeF());
    m_headline->setFont(large);
    m_status->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_meaning->setWordWrap(true);
    m_meaning->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_method->setWordWrap(true);
    m_mendButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* heading = new QHBoxLayout;
    heading->addWidget(m_headline);
    heading->addWidget(m_status, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(m_advice);
    column->addLayout(heading);
    column->addWidget(m_meaning);
    column->addWidget(m_method);
    column->addWidget(m_mendButton);

    connect(m_mendButton, &QPushButton::clicked, this, [this] {
        if (const std::optional<Mend> mend = m_mend)
            m_document.edit(translated(mend->label), mend->apply);
    });
    connect(&results.proposal(), &JobBase::changed, this, &ProposalSummary::refresh);
    connect(&results.current(), &JobBase::changed, this, &ProposalSummary::showAdvice);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            refresh();
    });
    refresh();
}

void ProposalSummary::refresh()
{
    const Job<Proposal>& job = m_results.proposal();
    const Project& project = m_document.project();
    const bool hasProposal = job.result() && !project.activities.empty();
    m_mend.reset();
    m_status->clear();
    m_headline->setTone(nullptr);
    m_meaning->setToolTip({});
    if (project.activities.empty())
        showTexts(tr("No activities yet"), tr("Draw the network first. The goals then steer a proposal."));
    else if (goalsInUse(project) == Goals())
        showTexts(tr("No goals yet"), tr("“Suggest goals” sets them all from what this network can reach."));
    else if (!job.refusal().empty())
        showRefusal(job.refusal());
    else if (hasProposal)
        showProposal(*job.result());
    else if (job.isRunning())
        showTexts(tr("Optimising…"), {});
    else
        showTexts(tr("No proposal"), tr("The search was cancelled. “Recompute” starts it again."));

    for (ToneLabel* label : {m_headline, m_status, m_meaning, m_method})
        label->setDimmed(hasProposal && !job.isCurrent());
    m_mendButton->setVisible(m_mend.has_value());
    showAdvice();
}

void ProposalSummary::showAdvice()
{
    const Job<Proposal>& proposal = m_results.proposal();
    const Job<Forecast>& current = m_results.current();
    // It compares two results of one project. Until both are there, the last one stays.
    const bool isKnown = proposal.isCurrent() && (current.isCurrent() || !current.refusal().empty());
    if (isKnown)
        m_advice->setText(
            AdviceText{m_document.project(), proposal.result()->forecast, current.result().get()}.sentence());
    else if (!proposal.result())
        m_advice->clear();
    m_advice->setVisible(!m_advice->text().isEmpty());
    m_advice->setDimmed(!isKnown);
}

void ProposalSummary::showProposal(const Proposal& proposal)
{
    const Job<Proposal>& job = m_results.proposal();
    const StatusText status = statusTextOf(proposal, job.isRunning());
    const Project& project = job.isCurrent() ? m_document.project() : *job.project();
    const bool changesWithoutDisruption =
        project.baseline && proposal.forecast.figures[Objective::Change] > continuousOptimumAccuracy &&
        disruptionOf(project).empty();
    showTexts(tr("z = %1").arg(Text::estimate({proposal.attainment.z, proposal.attainment.zError})),
              changesWithoutDisruption ? tr("The network is as it was pinned, but the goal for the change "
                                            "cost leaves room for this further step.")
                                       : meaningOfZ(proposal, goalsInUse(project)),
              resourcesUsed(project, proposal.forecast.allocation) + u' ' +
                  originOfFigures(proposal.forecast.method));
    m_headline->setTone(&Theme::proposal);
    m_meaning->setToolTip(Text::literal(tr(
        "The proposal is the allocation with the least z: the largest of the goals' shortfalls, each divided "
        "by its weight, with the weights scaled to sum to 1.")));
    const bool abandoned = !job.isCurrent() && !job.isRunning();
    m_status->setText(abandoned ? tr("outdated") : status.label);
    m_status->setToolTip(Text::literal(abandoned ? tr("The search was cancelled.") : status.explanation));
    m_status->setTone(proposal.status == Status::Optimal && !abandoned ? &Theme::good : nullptr);
}

void ProposalSummary::showRefusal(const Problems& refusal)
{
    const int more = static_cast<int>(refusal.size()) - 1;
    showTexts(tr("No proposal"), translated(refusal.front().message),
              more > 0 ? tr("Further problems: %1.").arg(locale().toString(more)) : QString());
    m_headline->setTone(&Theme::error);
    m_mend = refusal.front().mend;
    if (m_mend)
        m_mendButton->setText(translated(m_mend->label).replace(u'&', "&&"));
}

void ProposalSummary::showTexts(const QString& headline, const QString& meaning, const QString& method)
{
    m_headline->setText(headline);
    m_meaning->setText(meaning);
    m_method->setText(method);
    m_method->setVisible(!method.isEmpty());
}

} // namespace dynpert::ui
