#include "analysis_options.h"
#include "core/chain/state_space.h"
#include "core/io/json_text.h"
#include "terminal.h"

#include <QJsonArray>

#include <cstdio>

namespace dynpert::app {
namespace {

/// A million states are too many to hold as JSON values, so they are printed one at a time.
void printStatesJson(const StateSpace& space)
{
    std::printf(R"({"count": %zu, "states": [)", space.size());
    for (std::size_t index = 0; index < space.size(); ++index) {
        const StateSpace::State state = space.state(index);
        QJsonArray active;
        for (const StateSpace::Active each : state.active)
            active.append(QString::fromStdString(space.name(each)));
        QJsonArray dormant;
        for (const int activity : state.dormant)
            dormant.append(QString::fromStdString(space.id(activity)));
        std::printf("%s\n  {\"active\": %s, \"dormant\": %s}", index > 0 ? "," : "",
                    compactJson(active).constData(), compactJson(dormant).constData());
    }
    std::printf("\n]}\n");
}

void printStates(const StateSpace& space)
{
    print(
        Cli::tr("%1 states; * marks a dormant activity. Each is followed by its transitions and their rates.")
            .arg(space.size()) +
        '\n');
    for (std::size_t index = 0; index < space.size(); ++index) {
        QString line = QString::number(index + 1) + ". " +
                       printable(QString::fromStdString(space.label(space.state(index))));
        for (const StateSpace::Transition& transition : space.transitions(index))
            line = line.leftJustified(24) +
                   QStringLiteral("  → %1 (%2)").arg(transition.to + 1).arg(shown(transition.rate));
        print(line + '\n');
    }
}

void runStates(const Invocation& invocation)
{
    const StateSpace space(
        loadModel(invocation.argument(0), {invocation.choice<StationModel>("station-model")}));
    (invocation.wantsJson() ? printStatesJson : printStates)(space);
}

} // namespace

Command statesCommand()
{
    return {
        "states", Cli::tr("The states of the Markov chain."), {"FILE"}, {stationModelOption()}, runStates};
}

} // namespace dynpert::app
