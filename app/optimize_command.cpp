#include "analysis_options.h"
#include "core/export/result_keywords.h"
#include "core/io/project_file.h"
#include "evaluation_output.h"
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
    QJsonObject allocation;
    for (std::size_t a = 0; a < model.size(); ++a)
        allocation[QString::fromStdString(model.project().activities[a].id)] =
            proposal.forecast.allocation[a];
    object["allocation"] = allocation;
    return object;
}

Table proposalRows(const Proposal& proposal)
{
    const QString status = proposal.status == Status::Optimal ? Cli::tr("optimal: proven by branch and bound")
                           : proposal.status == Status::Converged
                               ? Cli::tr("converged: the best local optimum from several starts")
                               : Cli::tr("best found: not proven");
    Table rows{{Cli::tr("Status"), status}, {"z", shown(proposal.attainment.z)}};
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

/// A better allocation replaces `proposal`, whose figures remain the chain's.
Refinement refineProposal(const Model& model, const OptimizeOptions& options, Proposal& proposal)
{
    Refinement refinement = refine(model, proposal.forecast.allocation,
                                   {options.forecasting.seed, options.timeLimit}, terminalProgress());
    printProblems(refinement.answer().simulation.warnings);
    if (refinement.better) {
        proposal.status = Status::BestFound;
        proposal.forecast = evaluate(model, refinement.better->simulation.allocation, options.forecasting);
        proposal.attainment = attainment(goalsInUse(model.project()), proposal.forecast.figures);
    }
    return refinement;
}

void runOptimize(const Invocation& invocation)
{
    OptimizeOptions options{forecastOptions(invocation)};
    options.timeLimit = invocation.positiveNumber("time-limit").value_or(options.timeLimit);
    const std::vector<double> cdfTimes = invocation.numbers("cdf");
    const Model model = loadModel(invocation.argument(0), invocation.choice<StationModel>("station-model"));
    Proposal proposal = optimize(model, options, terminalProgress());
    std::optional<Refinement> refinement;
    if (invocation.has("refine"))
        refinement = refineProposal(model, options, proposal);
    printProblems(proposal.forecast.warnings);
    if (invocation.has("output")) {
        Project project = model.project();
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
          laidOut(stationRows(model, proposal.forecast)));
    if (refinement)
        print('\n' + laidOut(refinementRows(model, *refinement)));
}

} // namespace

Command optimizeCommand()
{
    const QList<QCommandLineOption> own{
        {"time-limit", Cli::tr("Give the best so far after this time; 30 by default."), "SECONDS"},
        {"refine", Cli::tr("Search on against the simulated queues, for up to the time limit again.")},
        {"output", Cli::tr("Save the project with the new allocation."), "FILE"}};
    return {"optimize",
            Cli::tr("The allocation that best attains the file's goals."),
            {"FILE"},
            own + analysisOptions(),
            runOptimize};
}

} // namespace dynpert::app
