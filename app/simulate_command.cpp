#include "analysis_options.h"
#include "core/model/diagnosis.h"
#include "core/simulate/simulation.h"
#include "simulation_output.h"
#include "terminal.h"

namespace dynpert::app {
namespace {

void runSimulate(const Invocation& invocation)
{
    SimulationOptions options{.seed = seedOf(invocation),
                              .projects = invocation.wholeNumber("projects", fewestProjects, mostProjects)};
    options.precision = precisionOf(invocation);
    if (options.projects && invocation.has("precision"))
        throw Refusal(
            Message::tr("--projects sets the length of the run, so it cannot go with --precision."));

    const Model model = loadModel(invocation.argument(0));
    const Forecast simulation = simulate(model, model.currentAllocation(), options, terminalProgress());
    printProblems(allocationProblems(model, simulation.allocation));
    printProblems(simulation.warnings);
    if (invocation.wantsJson())
        printJson(simulationJson(model, simulation));
    else
        print(simulationText(model, simulation));
}

} // namespace

Command simulateCommand()
{
    return {"simulate",
            Cli::tr("The completion time and the waits in the real queues, by simulation."),
            {"FILE"},
            {precisionOption(),
             {"projects", Cli::tr("Measure this many projects instead."), "N"},
             {"seed", Cli::tr("The seed; 1 by default."), "N"}},
            runSimulate};
}

} // namespace dynpert::app
