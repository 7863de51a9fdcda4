#include "dynpert/engine.h"

#include "core/export/result_keywords.h"
#include "core/io/project_file.h"
#include "core/model/diagnosis.h"
#include "core/simulate/simulation.h"

namespace dynpert::engine {
namespace {

Answer answerOf(const Model& model, const Forecast& result, Problems warnings)
{
    const Distribution& distribution = result.distribution;
    Answer answer{.method = keyword(result.method),
                  .cost = result.figures[Objective::Cost],
                  .change = result.figures[Objective::Change],
                  .mean = result.figures[Objective::Mean],
                  .variance = result.figures[Objective::Variance],
                  .onTime = result.figures[Objective::OnTime],
                  .meanError = result.errors[Objective::Mean],
                  .onTimeError = result.errors[Objective::OnTime],
                  .cdf = [distribution](double time) { return distribution.cdf(time); },
                  .quantile = [distribution](double share) { return distribution.quantile(share); }};
    for (std::size_t holder = 0; holder < model.holderCount(); ++holder) {
        if (model.reportsAllocation(holder))
            answer.allocation[holderId(model.project(), holder)] = result.allocation[holder];
    }
    for (const Problems& more :
         {plausibilityWarnings(model), allocationProblems(model, result.allocation), result.warnings})
        warnings.insert(warnings.end(), more.begin(), more.end());
    for (const Problem& warning : warnings)
        answer.warnings.push_back(warning.message.english());
    return answer;
}

/// Reads the project, hands it to `work`, and lets only the public kind of exception out.
template <typename Work>
auto withModel(std::string_view text, const Options& options, const Work& work)
{
    try {
        LoadedProject loaded = parseProject(QByteArray(text.data(), std::ssize(text)));
        for (const auto& [id, x] : options.allocation) {
            const std::optional<std::size_t> holder = findHolder(loaded.project, id);
            if (!holder)
                throw Error(Error::Kind::BadInput,
                            "The allocation names “" + id + "”, which is not an activity's id or a team's.");
            if (loaded.project.mode == Mode::Speed && *holder >= loaded.project.activities.size())
                findById(loaded.project.teams, id)->servers = x;
            else
                visitHolder(loaded.project, *holder,
                            [amount = x](auto& each) { each.terms.allocation = amount; });
        }
        return work(Model(std::move(loaded.project)), loaded.warnings);
    } catch (const Refusal& refusal) {
        std::string lines;
        for (const Problem& problem : refusal.problems())
            lines += (lines.empty() ? "" : "\n") + problem.message.english();
        throw Error(gravest(refusal.problems()) == Severity::NoAnswer ? Error::Kind::NoAnswer
                                                                      : Error::Kind::BadInput,
                    lines);
    } catch (const Cancelled&) {
        throw Error(Error::Kind::Stopped, "Stopped.");
    }
}

} // namespace

Error::Error(Kind kind, const std::string& message) : std::runtime_error(message), m_kind(kind) {}

Answer evaluate(std::string_view project, const Options& options)
{
    return withModel(project, options, [&](const Model& model, const Problems& warnings) {
        return answerOf(
            model,
            dynpert::evaluate(model, model.currentAllocation(), {.seed = options.seed}, {options.stop}),
            warnings);
    });
}

Optimum optimize(std::string_view project, const Options& options)
{
    return withModel(project, options, [&](const Model& model, const Problems& warnings) {
        const Proposal proposal =
            dynpert::optimize(model, {{.seed = options.seed}, options.timeLimit}, {options.stop});
        return Optimum{answerOf(model, proposal.forecast, warnings), keyword(proposal.status),
                       proposal.attainment.z, proposal.boundIsSampled ? std::nullopt : proposal.bound};
    });
}

Breakdown breakdown(std::string_view project, const Options& options)
{
    return withModel(project, options, [&](const Model& model, const Problems& warnings) {
        const Forecast result =
            dynpert::evaluate(model, model.currentAllocation(), {.seed = options.seed}, {options.stop});
        Breakdown parts{answerOf(model, result, warnings)};
        for (std::size_t t = 0; t < result.teams.size(); ++t) {
            const TeamForecast& team = result.teams[t];
            parts.teams.push_back({model.project().teams[t].id, team.station.servers, team.station.load(),
                                   team.wait.value, team.wait.error});
        }
        for (std::size_t k = 0; k < result.kinds.size(); ++k) {
            const Forecast& kind = result.kinds[k];
            parts.kinds.push_back(
                {model.project().kinds[k].id, kind.figures[Objective::Mean], kind.figures[Objective::OnTime],
                 kind.errors[Objective::Mean], kind.errors[Objective::OnTime],
                 [distribution = kind.distribution](double share) { return distribution.quantile(share); }});
        }
        return parts;
    });
}

Answer simulate(std::string_view project, const Options& options)
{
    return withModel(project, options, [&](const Model& model, const Problems& warnings) {
        const Forecast simulation =
            dynpert::simulate(model, model.currentAllocation(), {.seed = options.seed}, {options.stop});
        return answerOf(model, simulation, warnings);
    });
}

} // namespace dynpert::engine
