#include "analysis_options.h"

#include "core/export/result_keywords.h"
#include "core/io/project_file.h"
#include "core/model/chain_limits.h"
#include "core/model/diagnosis.h"
#include "terminal.h"

namespace dynpert::app {

QCommandLineOption stationModelOption()
{
    return {"station-model", Cli::tr("The law of a station with several servers, in place of the file's."),
            "exact|two-phase"};
}

QCommandLineOption modelOption()
{
    return {"model",
            Cli::tr("The paper's Markov chain or the simulated real queues, in place of the file's model."),
            "chain|queues"};
}

QCommandLineOption precisionOption()
{
    return {"precision",
            Cli::tr("Simulate until the mean is known to this share of itself; 0.005 by default."), "SHARE"};
}

double precisionOf(const Invocation& invocation)
{
    const double precision = invocation.positiveNumber("precision").value_or(usualPrecision);
    if (precision >= 1)
        throw invocation.badValue("precision", Cli::tr("a share below 1, such as 0.01 for ±1%"));
    return precision;
}

std::uint64_t seedOf(const Invocation& invocation)
{
    return invocation.wholeNumber("seed", 0, UINT64_MAX).value_or(1);
}

QList<QCommandLineOption> analysisOptions()
{
    return {
        modelOption(),
        precisionOption(),
        stationModelOption(),
        {"cdf", Cli::tr("Also give the share of projects that is done within each of these times."), "T1,T2"},
        {"method", Cli::tr("The default, auto, samples only where the chain is too large."),
         "auto|exact|sampled"},
        {"seed", Cli::tr("The seed for sampling and simulation; 1 by default."), "N"},
        {"steps", Cli::tr("Use the paper's Euler scheme, with this many steps."), "R"},
        {"horizon", Cli::tr("The time that those steps cover."), "H"},
        {"indexing", Cli::tr("Count the steps as Table 7 does, the default, or as model (18) does."),
         "table|equation"}};
}

ForecastOptions forecastOptions(const Invocation& invocation)
{
    ForecastOptions options{.seed = seedOf(invocation), .precision = precisionOf(invocation)};
    if (invocation.has("method") && invocation.text("method") != "auto") {
        options.method = fromKeyword<Method>(invocation.text("method").toStdString());
        if (!options.method || options.method == Method::Discrete)
            throw invocation.badValue("method", Cli::tr("one of %1").arg("auto, exact, sampled"));
    }
    constexpr std::uint64_t mostSteps = 10'000'000;
    const auto steps = invocation.wholeNumber("steps", 1, mostSteps);
    const std::optional<double> horizon = invocation.positiveNumber("horizon");
    const auto indexing = invocation.choice<EulerScheme::Indexing>("indexing");
    if (!steps && !horizon && !indexing)
        return options;
    if (!steps || !horizon)
        throw Refusal(Message::tr("The Euler scheme needs both --steps and --horizon."));
    if (options.method)
        throw Refusal(Message::tr("--steps chooses the Euler scheme, so it cannot go with --method."));
    options.euler = {static_cast<int>(*steps), *horizon, indexing.value_or(EulerScheme::Indexing::Table)};
    return options;
}

Model loadModel(const QString& path, const ModelChoice& choice)
{
    LoadedProject loaded = loadProject(path);
    printProblems(loaded.warnings);
    loaded.project.timeModel = choice.timeModel.value_or(loaded.project.timeModel);
    loaded.project.stationModel = choice.stationModel.value_or(loaded.project.stationModel);
    Model model(std::move(loaded.project));
    printProblems(plausibilityWarnings(model));
    return model;
}

Model loadForAnalysis(const Invocation& invocation)
{
    ModelChoice choice{invocation.choice<StationModel>("station-model"),
                       invocation.choice<TimeModel>("model")};
    for (const char* option : {"method", "steps"}) {
        if (!invocation.has(option))
            continue;
        if (choice.timeModel == TimeModel::Queues)
            throw Refusal(
                Message::tr("--%1 is for the chain, so it cannot go with --model queues.").arg(option));
        choice.timeModel = TimeModel::Chain;
    }
    Model model = loadModel(invocation.argument(0), choice);
    if (!choice.timeModel && outgrowsChain(model.project())) {
        const Message hint =
            featuresBeyondChain(model.project()).empty()
                ? Message::tr("This project is on the chain. To use each activity's cv, give --model queues.")
                : Message::tr("This project is on the chain. To use all its entries, give --model queues.");
        printProblems({{Severity::Warning, hint}});
    }
    return model;
}

} // namespace dynpert::app
