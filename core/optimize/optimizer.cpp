#include "core/optimize/optimizer.h"

#include "core/model/diagnosis.h"
#include "core/optimize/objective_function.h"
#include "core/optimize/proof/chain_search.h"
#include "core/optimize/queue_search.h"

namespace dynpert {

Proposal proposalOf(Forecast forecast, const Goals& goals)
{
    const Attainment attained = attainment(goals, forecast.figures, forecast.errors);
    return {.forecast = std::move(forecast), .attainment = attained};
}

Proposal optimize(const Model& model, const OptimizeOptions& options, const Control& control)
{
    const Goals goals = goalsInUse(model.project());
    if (objectiveFunctionOf(goals).weightedGoals == Goals()) {
        refuseErrors(feasibilityProblems(model));
        throw Refusal(goals == Goals()
                          ? Message::tr("The project has no goals, so there is nothing to optimise. Add one.")
                          : Message::tr("Every goal is a hard limit, so there is nothing to optimise. Give "
                                        "one a weight above 0."),
                      Severity::Invalid, Field::Goal);
    }
    Proposal proposal = model.project().timeModel == TimeModel::Queues
                            ? searchQueues(model, goals, options, control)
                            : searchChain(model, goals, options, control);
    for (Problem& warning : marginWarnings(model, proposal.forecast.allocation))
        proposal.forecast.warnings.push_back(std::move(warning));
    return proposal;
}

} // namespace dynpert
