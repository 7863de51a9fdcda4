#include "analysis_options.h"
#include "core/export/result_keywords.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/model/diagnosis.h"
#include "evaluation_output.h"
#include "shop_output.h"
#include "simulation_output.h"

namespace dynpert::app {
namespace {

QJsonObject proposalJson(const Model& model, const Proposal& proposal, const std::vector<double>& cdfTimes)
{
    QJsonObject object = evaluationJson(model, proposal.forecast, cdfTimes);
    object["status"] = keyword(proposal.status);
    object["z"] = proposal.attainment.z;
    if (proposal.bound)
        object[proposal.boundIsSampled ? "bound_estimate" : "bound"] = *proposal.bound;
    object["allocation"] = allocationJson(model, proposal.forecast);
    if (proposal.forecast.method == Method::Simulated) {
        object["z_error"] = proposal.attainment.zError;
        object["settled"] = proposal.isSettled;
    }
    return object;
}

QString statusOf(const Proposal& proposal)
{
    if (proposal.status == Status::Optimal)
        return Cli::tr("optimal: proven by branch and bound");
    if (proposal.status == Status::Converged)
        return Cli::tr("converged: the best local optimum from several starts");
    if (proposal.forecast.method != Method::Simulated)
        return Cli::tr("best found: not proven");
    return proposal.isSettled ? Cli::tr("best found: no allocation tried is better beyond the tolerance")
                              : Cli::tr("best found: the time ran out before the search settled");
}

Table proposalRows(const Proposal& proposal)
{
    Table rows{{Cli::tr("Status"), statusOf(proposal)},
               {"z", withError(proposal.attainment.z, proposal.attainment.zError)}};
    if (proposal.bound && proposal.status != Status::Optimal)
        rows.append({proposal.boundIsSampled ? Cli::tr("Bound on z, sampled") : Cli::tr("Bound on z"),
                     shown(*proposal.bound)});
    QStringList binding;
    for (const Objective objective : allObjectives) {
        if (proposal.attainment.binding[objective])
            binding.append(keyword(objective));
    }
    rows.append({Cli::tr("Binding goals"), binding.join(", ")});
    return rows;
}

/// The chain's proposal. Where the chain cannot keep a hard limit, the queues still may, so there is none.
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

/// The proposal has the refined allocation, with its figures on the project's own model.
std::pair<Proposal, Refinement> refined(const Model& model, const OptimizeOptions& options)
{
    const std::optional<Proposal> onChain = chainProposal(model.project(), options);
    Allocation start = onChain ? onChain->forecast.allocation : model.currentAllocation();
    if (!onChain && !allocationProblems(model, start).empty()) {
        for (std::size_t a = 0; a < model.holderCount(); ++a)
            start[a] = model.response(a).allowed().value_or(Range()).low;
    }
    Refinement refinement = refine(model.project(), start, options, terminalProgress());
    const Proposal& answer = refinement.answer();
    if (model.project().timeModel == TimeModel::Queues) {
        Proposal proposal = answer;
        proposal.isSettled = refinement.isComplete;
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
        adopt(project, proposal.forecast.allocation);
        saveProject(project, invocation.text("output"));
    }
    if (invocation.wantsJson()) {
        QJsonObject object = proposalJson(model, proposal, cdfTimes);
        if (refinement)
            object["refinement"] = refinementJson(model, *refinement);
        printJson(object);
        return;
    }
    print(laidOut(proposalRows(proposal) + figureRows(model, proposal.forecast, cdfTimes)) + '\n' +
          laidOut(stationRows(model, proposal.forecast)) + shopText(model, proposal.forecast));
    if (refinement)
        print('\n' + laidOut(refinementRows(model, *refinement)));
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
