#include "analysis_options.h"
#include "core/model/diagnosis.h"
#include "simulation_output.h"

namespace dynpert::app {
namespace {

void runSimulate(const Invocation& invocation)
{
    SimulationOptions options{.seed = invocation.wholeNumber("seed", 0, UINT64_MAX).value_or(1),
                              .projects = invocation.wholeNumber("projects", fewestProjects, mostProjects)};
    options.precision = invocation.positiveNumber("precision").value_or(options.precision);
    if (options.precision >= 1)
        throw invocation.badValue("precision", Cli::tr("a share below 1, such as 0.01 for ±1%"));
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
        print(laidOut(simulationRows(model, simulation)) + '\n' +
              laidOut(simulatedStationRows(model, simulation)));
}

} // namespace

Command simulateCommand()
{
    return {"simulate",
            Cli::tr("The completion time and the waits in the real queues, by simulation."),
            {"FILE"},
            {{"precision", Cli::tr("Run until the mean is known to this share of itself; 0.005 by default."),
              "SHARE"},
             {"projects", Cli::tr("Measure this many projects instead."), "N"},
             {"seed", Cli::tr("The seed; 1 by default."), "N"}},
            runSimulate};
}

} // namespace dynpert::app
