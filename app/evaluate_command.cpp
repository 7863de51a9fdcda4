#include "analysis_options.h"
#include "core/model/diagnosis.h"
#include "evaluation_output.h"
#include "terminal.h"

namespace dynpert::app {
namespace {

void runEvaluate(const Invocation& invocation)
{
    const ForecastOptions options = forecastOptions(invocation);
    const std::vector<double> cdfTimes = invocation.numbers("cdf");
    const Model model = loadForAnalysis(invocation);
    const Forecast evaluation = evaluate(model, model.currentAllocation(), options, terminalProgress());
    printProblems(allocationProblems(model, evaluation.allocation));
    printProblems(evaluation.warnings);
    if (invocation.wantsJson())
        printJson(evaluationJson(model, evaluation, cdfTimes));
    else
        print(evaluationText(model, evaluation, cdfTimes));
}

} // namespace

Command evaluateCommand()
{
    return {"evaluate",
            Cli::tr("The cost and the completion time under the file's allocation."),
            {"FILE"},
            analysisOptions(),
            runEvaluate};
}

} // namespace dynpert::app
