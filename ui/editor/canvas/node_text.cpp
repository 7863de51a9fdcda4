#include "ui/editor/canvas/node_text.h"

#include "core/io/wording.h"
#include "core/support/rounding.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <array>

namespace dynpert::ui::canvas {

QString NodeText::amount(double value)
{
    return Text::number(value, 3);
}

QString NodeText::unit(const NodeLook& node)
{
    if (node.waitTime && node.holder.empty())
        return tr("wait %1").arg(Text::figure(Objective::Mean, toDigits(*node.waitTime, 3), node.units));
    if (node.holder.empty())
        return {};
    const double count = node.proposed.value_or(node.amount.value_or(0));
    if (node.mode == Mode::Servers)
        return ResourceText::after(count, node.units);
    return count == 1 ? tr("unit") : tr("units");
}

QString NodeText::chance(double chance)
{
    if (chance == 1)
        return {};
    return chance == 0 ? tr("skipped") : tr("%1%").arg(Text::number(100 * chance, 3));
}

QString NodeText::rework(double chance, bool isShort)
{
    return (isShort ? tr("%1%") : tr("%1% rework")).arg(Text::number(100 * chance, 3));
}

QString NodeText::tag(Revision revision)
{
    const std::array tags{QString(), tr("new"), tr("changed"), tr("deleted")};
    return tags[static_cast<std::size_t>(revision)];
}

QString NodeText::tag(Standing standing)
{
    const std::array tags{QString(),      tr("active"),         tr("active, phase 2"),
                          tr("dormant*"), tr("idle, finished"), tr("idle, not started"),
                          tr("waiting"),  tr("in hand"),        tr("done"),
                          tr("skipped")};
    return tags[static_cast<std::size_t>(standing)];
}

QString NodeText::description(const NodeLook& node, const Problems& problems)
{
    const QString id = QString::fromStdString(node.id);
    const std::array revisions{QString(), tr("Added since the baseline was pinned."),
                               tr("Its work, cost or team changed since the baseline was pinned."),
                               tr("Deleted since the baseline was pinned.")};
    QStringList lines{node.label == id ? tr("Activity %1").arg(id) : tr("%1 (id %2)").arg(node.label, id),
                      revisions[static_cast<std::size_t>(node.revision)]};
    if (node.isMilestone)
        lines += tr("A milestone: it takes no time and no resource.");
    else if (node.waitTime)
        lines += tr("A wait: it takes time and needs nobody.");
    if (node.team)
        lines += tr("Team: %1").arg(node.team->label);
    if (node.chance != 1)
        lines += tr("Needed by %1% of projects.").arg(Text::number(100 * node.chance, 3));
    if (node.amount && !node.isMilestone)
        lines += tr("%1: %2").arg(ResourceText::allocationTitle({.mode = node.mode, .units = node.units}),
                                  amount(*node.amount));
    if (node.load)
        lines += tr("Load, ρ = λ/(mμ): %1").arg(Text::load(*node.load));
    if (node.proposed) {
        lines += (node.proposalIsCurrent ? tr("Proposed: %1") : tr("Proposed before the last edit: %1"))
                     .arg(amount(*node.proposed));
    }
    if (node.criticality)
        lines += tr("Critical in %1 of projects, simulated.").arg(Text::wholePercent(*node.criticality));
    if (node.standing >= Standing::Waiting)
        lines += tr("For the selected project: %1").arg(tag(node.standing));
    else if (node.standing != Standing::None)
        lines += tr("In the selected state: %1").arg(tag(node.standing));
    for (const Problem& problem : problems) {
        if (problem.activity == node.id || (node.team && problem.activity == node.team->id))
            lines += translated(problem.message);
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace dynpert::ui::canvas
