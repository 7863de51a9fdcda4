#include "analysis_options.h"
#include "outlook_output.h"
#include "terminal.h"

namespace dynpert::app {
namespace {

void runForecast(const Invocation& invocation)
{
    const OutlookOptions options{
        .seed = seedOf(invocation), .precision = precisionOf(invocation), .wantsNewcomers = true};
    const Model model = loadModel(invocation.argument(0));
    const Outlook outlook = outlookOf(model, model.currentAllocation(), options, terminalProgress());
    printProblems(outlook.warnings);
    if (invocation.wantsJson())
        printJson(outlookJson(model.project(), outlook));
    else
        print(outlookText(model.project(), outlook));
}

} // namespace

Command forecastCommand()
{
    return {"forecast",
            Cli::tr("When the projects under way will be done, and what one more can be promised."),
            {"FILE"},
            {precisionOption(), {"seed", Cli::tr("The seed; 1 by default."), "N"}},
            runForecast};
}

} // namespace dynpert::app
