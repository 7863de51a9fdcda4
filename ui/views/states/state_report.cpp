#include "ui/views/states/state_report.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

#include <QLocale>

namespace dynpert::ui {

QString StateReport::number(std::size_t index)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(qulonglong{index + 1});
}

QString StateReport::title(std::size_t index) const
{
    return number(index) + QStringLiteral(". ") + QString::fromStdString(space->label(space->state(index)));
}

QString StateReport::nameOf(int activity) const
{
    return QString::fromStdString(project->activities[activity].label());
}

QString StateReport::description(std::size_t index) const
{
    const StateSpace::State state = space->state(index);
    if (state.active.empty())
        return tr("The project is done.");
    QStringList active;
    for (const auto& [activity, phase] : state.active) {
        active << (space->phases(activity) < 2 ? nameOf(activity)
                                               : tr("%1 (phase %2)").arg(nameOf(activity), number(phase)));
    }
    QStringList dormant;
    for (const int activity : state.dormant)
        dormant << nameOf(activity);
    const QLocale locale;
    if (dormant.isEmpty())
        return tr("Active: %1.").arg(locale.createSeparatedList(active));
    return tr("Active: %1. Dormant (done, and waiting for others): %2.")
        .arg(locale.createSeparatedList(active), locale.createSeparatedList(dormant));
}

QString StateReport::transitionLine(std::size_t index) const
{
    QStringList each;
    for (const StateSpace::Transition& transition : space->transitions(index))
        each << QStringLiteral("→%1 (%2)").arg(number(transition.to), Text::number(transition.rate, 3));
    return each.isEmpty() ? tr("absorbing") : each.join(QStringLiteral("  "));
}

QString StateReport::event(const StateSpace::Transition& transition) const
{
    return (transition.finishes ? tr("“%1” is done") : tr("“%1” enters phase 2"))
        .arg(nameOf(transition.from.activity));
}

Sheet StateReport::transitions(std::size_t index) const
{
    const QString unit = TimeUnitText::singular(project->units.time);
    Sheet sheet{.columns = {{tr("When")},
                            {tr("Next state"), tr("Double-click a row, or press Return, to go there")},
                            {tr("Rate"), unit.isEmpty() ? tr("Per unit of time") : tr("Per %1").arg(unit)},
                            {tr("Chance"), tr("The probability that this happens first")}},
                .textColumns = 2};
    const std::vector<StateSpace::Transition> all = space->transitions(index);
    double total = 0;
    for (const StateSpace::Transition& transition : all)
        total += transition.rate;
    for (const StateSpace::Transition& transition : all) {
        sheet.rows.push_back(
            {{.text = event(transition), .tip = event(transition), .value = static_cast<int>(transition.to)},
             {title(transition.to), description(transition.to)},
             {Text::number(transition.rate)},
             {Text::percent(transition.rate / total)}});
    }
    return sheet;
}

StateMarks StateReport::marks(std::size_t index) const
{
    const StateSpace::State state = space->state(index);
    StateMarks marks;
    for (const auto& [activity, phase] : state.active)
        marks.active.emplace(space->id(activity), phase);
    for (const int activity : state.dormant)
        marks.dormant.insert(space->id(activity));
    for (const int activity : state.finished)
        marks.finished.insert(space->id(activity));
    return marks;
}

Diagram StateReport::rateDiagram(const Control& control) const
{
    Diagram diagram{.roundNodes = false};
    for (int from = 0; from < size(); ++from) {
        diagram.nodes.push_back({title(from), description(from), from == size() - 1});
        for (const StateSpace::Transition& transition : space->transitions(from))
            diagram.edges.push_back(
                {from, static_cast<int>(transition.to), Text::number(transition.rate, 3), event(transition)});
    }
    diagram.arrange(control);
    return diagram;
}

} // namespace dynpert::ui
