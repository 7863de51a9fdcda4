#include "analysis_options.h"
#include "core/chain/state_space.h"
#include "core/io/json_text.h"
#include "terminal.h"
#include "text_layout.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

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

QString stateLabel(const StateSpace& space, std::size_t index)
{
    return QString::fromStdString(space.label(space.state(index)));
}

/// The states are printed one at a time, so their column takes its width from the first of them.
qsizetype labelWidth(const StateSpace& space)
{
    constexpr std::size_t statesMeasured = 1000;
    qsizetype width = 0;
    for (std::size_t index = 0; index < std::min(space.size(), statesMeasured); ++index)
        width = std::max(width, stateLabel(space, index).size());
    return width;
}

void printStates(const StateSpace& space, const Units& units)
{
    const QString unit =
        units.time.empty() ? Cli::tr("unit of time") : ui::TimeUnitText::singular(units.time);
    print(asLines(
        {Cli::tr("%1 states; * marks a dormant activity. Each is followed by the states that it leads "
                 "to, with their rates per %2.")
             .arg(ui::Text::count(space.size()), unit)}));
    // A state's number is its name, as in the exported tables, and so it is written alike in every language.
    const qsizetype numberWidth = QString::number(space.size()).size();
    const qsizetype width = labelWidth(space);
    for (std::size_t index = 0; index < space.size(); ++index) {
        QString next;
        for (const StateSpace::Transition& transition : space.transitions(index))
            next +=
                "  → " + QString::number(transition.to + 1) + " (" + ui::Text::number(transition.rate) + ')';
        const QString label = stateLabel(space, index);
        print(asLines({QString::number(index + 1).rightJustified(numberWidth) + ". " +
                       (next.isEmpty() ? label : label.leftJustified(width) + next)}));
    }
}

void runStates(const Invocation& invocation)
{
    const Model model = loadModel(invocation.argument(0), {invocation.choice<StationModel>("station-model")});
    const StateSpace space(model);
    if (invocation.wantsJson())
        printStatesJson(space);
    else
        printStates(space, model.project().units);
}

} // namespace

Command statesCommand()
{
    return {
        "states", Cli::tr("The states of the Markov chain."), {"FILE"}, {stationModelOption()}, runStates};
}

} // namespace dynpert::app
