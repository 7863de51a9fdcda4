#include "analysis_options.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/diagnosis.h"
#include "proposal_output.h"
#include "terminal.h"

namespace dynpert::app {
namespace {

/// The best allocation on the chain. Empty where no allocation keeps the hard limits on the chain, which is
/// no refusal yet, since one may keep them on the queues.
std::optional<Proposal> chainProposal(Project project, const OptimizeOptions& options)
{
    project.timeModel = TimeModel::Chain;
    try {
        return optimize(Model(std::move(project)), options, terminalProgress());
    } catch (const Refusal& refusal) {
        if (refusal.problems().front().field != Field::Goal ||
            gravest(refusal.problems()) != Severity::NoAnswer)
            throw;
        return std::nullopt;
    }
}

/// Where the chain has no proposal to start from: the current allocation, or else the least that is allowed.
Allocation fallbackStart(const Model& model)
{
    Allocation start = model.currentAllocation();
    if (!allocationProblems(model, start).empty()) {
        for (std::size_t holder = 0; holder < model.holderCount(); ++holder)
            start[holder] = model.response(holder).allowed().value_or(Range()).low;
    }
    return start;
}

/// Optimises on the chain, and then searches on the queues from there. The proposal has the refined
/// allocation, with its figures on the project's own model.
std::pair<Proposal, Refinement> refined(const Model& model, const OptimizeOptions& options)
{
    const std::optional<Proposal> onChain = chainProposal(model.project(), options);
    const Allocation start = onChain ? onChain->forecast.allocation : fallbackStart(model);
    Refinement refinement = refine(model.project(), start, options, terminalProgress());
    const Proposal& answer = refinement.answer();
    if (model.project().timeModel == TimeModel::Queues) {
        Proposal proposal = answer;
        proposal.isSettled = refinement.isSettled;
        return {std::move(proposal), std::move(refinement)};
    }
    printProblems(answer.forecast.warnings);
    if (onChain && !refinement.better)
        return {*onChain, std::move(refinement)};
    Proposal proposal = proposalOf(evaluate(model, answer.forecast.allocation, options.forecasting),
                                   goalsInUse(model.project()));
    // The chain's bound holds only for allocations that keep the hard limits on the chain.
    if (onChain && onChain->bound && *onChain->bound <= proposal.attainment.z) {
        proposal.bound = onChain->bound;
        proposal.boundIsSampled = onChain->boundIsSampled;
    }
    return {std::move(proposal), std::move(refinement)};
}

void runOptimize(const Invocation& invocation)
{
    OptimizeOptions options{withCaches(forecastOptions(invocation))};
    options.timeLimit = invocation.positiveNumber("time-limit").value_or(options.timeLimit);
    const std::vector<double> cdfTimes = invocation.numbers("cdf");
    const Model model = loadForAnalysis(invocation);
    if (invocation.has("output"))
        checkWritable(invocation.text("output"));
    Proposal proposal;
    std::optional<Refinement> refinement;
    if (invocation.has("refine"))
        std::tie(proposal, refinement) = refined(model, options);
    else
        proposal = optimize(model, options, terminalProgress());
    printProblems(proposal.forecast.warnings);
    if (invocation.has("output")) {
        Project project = model.project();
        // --method and --steps are for this run alone.
        if (!invocation.has("model") && (invocation.has("method") || invocation.has("steps")))
            project.timeModel = loadProject(invocation.argument(0)).project.timeModel;
        setAllocation(project, proposal.forecast.allocation);
        saveProject(project, invocation.text("output"));
    }
    if (invocation.wantsJson()) {
        QJsonObject object = proposalJson(model, proposal, cdfTimes);
        if (refinement)
            object["refinement"] = refinementJson(model, *refinement);
        printJson(object);
        return;
    }
    print(proposalText(model, proposal, cdfTimes));
    if (refinement)
        print('\n' + refinementText(model, *refinement));
}

} // namespace

Command optimizeCommand()
{
    const QList<QCommandLineOption> own{
        {"time-limit", Cli::tr("Give the best so far after this time; 30 by default."), "SECONDS"},
        {"refine", Cli::tr("Search on the real queues too, for up to the time limit again, and compare.")},
        {"output", Cli::tr("Save the project with the new allocation."), "FILE"}};
    return {"optimize",
            Cli::tr("The allocation that best attains the file's goals."),
            {"FILE"},
            own + analysisOptions(),
            runOptimize};
}

} // namespace dynpert::app
