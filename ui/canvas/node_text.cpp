#include "ui/canvas/node_text.h"

#include "core/io/wording.h"
#include "ui/common/text.h"

#include <array>

namespace dynpert::ui::canvas {

QString NodeText::amount(double value)
{
    return Text::number(value, 3);
}

QString NodeText::unit(const NodeLook& node)
{
    const bool isOne = node.proposed.value_or(node.amount.value_or(0)) == 1;
    if (node.mode == Mode::Servers)
        return isOne ? tr("server") : tr("servers");
    return isOne ? tr("unit") : tr("units");
}

QString NodeText::tag(Revision revision)
{
    const std::array tags{QString(), tr("new"), tr("changed"), tr("deleted")};
    return tags[static_cast<std::size_t>(revision)];
}

QString NodeText::tag(Standing standing)
{
    const std::array tags{QString(),      tr("active"),         tr("active, phase 2"),
                          tr("dormant*"), tr("idle, finished"), tr("idle, not started")};
    return tags[static_cast<std::size_t>(standing)];
}

QString NodeText::description(const NodeLook& node, const Problems& problems)
{
    const QString id = QString::fromStdString(node.id);
    const std::array revisions{QString(), tr("Added since the baseline was pinned."),
                               tr("Its time, cost or servers changed since the baseline was pinned."),
                               tr("Deleted since the baseline was pinned.")};
    QStringList lines{node.label == id ? tr("Activity %1").arg(id) : tr("%1 (id %2)").arg(node.label, id),
                      revisions[static_cast<std::size_t>(node.revision)]};
    if (node.isMilestone)
        lines += tr("A milestone: it takes no time and no resource.");
    else if (node.amount)
        lines +=
            (node.mode == Mode::Servers ? tr("Servers: %1") : tr("Resource: %1")).arg(amount(*node.amount));
    if (node.load)
        lines += tr("Load, ρ = λ/(mμ): %1").arg(Text::load(*node.load));
    if (node.proposed) {
        lines += (node.proposalIsCurrent ? tr("Proposed: %1") : tr("Proposed before the last edit: %1"))
                     .arg(amount(*node.proposed));
    }
    if (node.standing != Standing::None)
        lines += tr("In the selected state: %1").arg(tag(node.standing));
    for (const Problem& problem : problems) {
        if (problem.activity == node.id)
            lines += translated(problem.message);
    }
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace dynpert::ui::canvas
