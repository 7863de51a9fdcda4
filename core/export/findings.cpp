#include "core/export/findings.h"

#include "core/optimize/reallocation.h"

namespace dynpert::exporting {
namespace {

/// The most visits to stations in a simulation that only checks the chain: a few seconds' work.
constexpr double simulationEffort = 1e8;

/// Unless `finding` has a result already, gives it the result of `work`, or else its refusal.
template <typename Result, typename Work>
void fillIn(Finding<Result>& finding, const Work& work)
{
    if (finding.result)
        return;
    try {
        finding = {std::make_shared<const Result>(work())};
    } catch (const Refusal& refusal) {
        finding.refusal = refusal.problems();
    }
}

/// The Control for one step, whose progress takes that of the whole from the share `from` to the share `to`.
/// The shares are guesses at how long the steps take, and only move the progress bar.
Control stepOf(const Control& whole, double from, double to)
{
    whole.report(from);
    return {whole.stop, [&whole, from, to](double share) { whole.report(from + share * (to - from)); },
            whole.threads};
}

} // namespace

std::shared_ptr<const Forecast> Findings::proposed() const
{
    if (!proposal.result)
        return nullptr;
    return {proposal.result, &proposal.result->forecast};
}

const Forecast& Findings::recommended() const
{
    return proposal.result ? proposal.result->forecast : *current.result;
}

void findPlansIfAny(Findings& findings, const OptimizeOptions& options, const Control& control)
{
    const Model model(findings.project);
    fillIn(findings.current, [&] {
        return evaluate(model, model.currentAllocation(), options.forecasting, stepOf(control, 0, 0.2));
    });
    if (goalsInUse(findings.project) != Goals())
        fillIn(findings.proposal, [&] { return optimize(model, options, stepOf(control, 0.2, 1)); });
}

void findPlans(Findings& findings, const OptimizeOptions& options, const Control& control)
{
    findPlansIfAny(findings, options, control);
    if (!findings.current.result && !findings.proposal.result)
        throw Refusal(findings.current.refusal);
}

void findOutlooks(Findings& findings, const ForecastOptions& options, const Control& control)
{
    const Model model(findings.project);
    const auto find = [&](Finding<Outlook>& finding, const Allocation& allocation, const Control& step) {
        fillIn(finding, [&] {
            return outlookOf(model, allocation,
                             {.seed = options.seed, .precision = options.precision, .wantsNewcomers = true},
                             step);
        });
    };
    find(findings.outlook, model.currentAllocation(), stepOf(control, 0, 0.5));
    if (findings.proposal.result && findings.proposed()->allocation != model.currentAllocation())
        find(findings.proposedOutlook, findings.proposed()->allocation, stepOf(control, 0.5, 1));
}

void findAll(Findings& findings, const OptimizeOptions& options, const Control& control)
{
    const Project& project = findings.project;
    findPlans(findings, options, stepOf(control, 0, 0.4));
    if (!project.today.underWay.empty())
        findOutlooks(findings, options.forecasting, stepOf(control, 0.4, 0.5));
    fillIn(findings.otherModel, [&] {
        const Model other(onOtherModel(project));
        const Allocation& allocation = findings.recommended().allocation;
        if (other.project().timeModel == TimeModel::Queues)
            return simulate(other, allocation, {.effort = simulationEffort}, stepOf(control, 0.5, 0.75));
        return evaluate(other, allocation, options.forecasting, stepOf(control, 0.5, 0.75));
    });
    if (!project.baseline)
        return;
    fillIn(findings.pinned, [&] { return evaluateBaseline(project, options.forecasting, control.silent()); });
    if (goalsBesidesChange(project) != Goals())
        fillIn(findings.fresh, [&] { return optimizeAfresh(project, options, stepOf(control, 0.75, 1)); });
}

} // namespace dynpert::exporting
