#include "ui/views/reallocation/moves_report.h"

#include "core/model/baseline.h"
#include "core/optimize/numerical_tolerances.h"
#include "ui/widgets/text/resource_text.h"
#include "ui/widgets/text/text.h"

#include <QPointF>

#include <algorithm>
#include <unordered_map>

namespace dynpert::ui {

Sheet MovesReport::changes(const Project& project)
{
    std::unordered_map<std::string_view, std::string_view> labels;
    for (const std::vector<Activity>* activities : {&project.activities, &project.baseline->activities}) {
        for (const Activity& activity : *activities)
            labels.emplace(activity.id, activity.label());
    }
    const auto name = [&](const std::string& id) {
        return QString::fromStdString(std::string(labels.at(id)));
    };
    Sheet sheet{.columns = {{tr("Changes to the network")}}, .textColumns = 1};
    const auto add = [&](const QString& text, const std::string& id) {
        sheet.rows.push_back({{.text = text, .tip = text, .value = QString::fromStdString(id)}});
    };
    const Disruption disruption = disruptionOf(project);
    for (const std::string& id : disruption.inserted)
        add(tr("Inserted “%1”").arg(name(id)), id);
    for (const std::string& id : disruption.deleted)
        add(tr("Deleted “%1”").arg(name(id)), id);
    for (const std::string& id : disruption.altered)
        add(tr("Altered the work or cost of “%1”").arg(name(id)), id);
    for (const auto& [from, to] : disruption.addedLinks)
        add(tr("Linked %1 → %2").arg(name(from), name(to)), to);
    for (const auto& [from, to] : disruption.removedLinks)
        add(tr("Unlinked %1 → %2").arg(name(from), name(to)), to);
    if (sheet.rows.empty())
        add(tr("None since it was pinned"), {});
    return sheet;
}

Sheet MovesReport::moves(const Transfer& transfer)
{
    using Move = Transfer::Move;
    const auto differs = [](const Move& move) {
        return move.kind != Move::Kind::Kept || Text::number(move.before, 3) != Text::number(move.after, 3);
    };
    std::vector<Move> sorted = transfer.moves;
    std::stable_partition(sorted.begin(), sorted.end(), differs);
    double largest = std::numeric_limits<double>::min();
    for (const Move& move : sorted)
        largest = std::max({largest, move.before, move.after});

    const bool hasTeams = std::ranges::any_of(sorted, [](const Move& move) { return move.busy.has_value(); });
    Sheet sheet{
        .columns = {{hasTeams ? tr("Team") : tr("Activity")},
                    {tr("Before"), tr("In the baseline")},
                    {tr("After")},
                    {tr("Change cost"), tr("The activity's cost of each unit of change, times the units "
                                           "changed. Deleting costs nothing.")},
                    {tr("Before ▭  After ▬")}},
        .textColumns = 1};
    for (const Move& move : sorted) {
        const QString label = QString::fromStdString(move.label);
        const bool changed = differs(move);
        sheet.rows.push_back(
            {{label, label, changed, QString::fromStdString(move.id)},
             {move.kind == Move::Kind::Inserted ? tr("new") : Text::number(move.before, 3)},
             {.text = move.kind == Move::Kind::Deleted ? tr("deleted")
                                                       : Text::valueWithChange(move.before, move.after),
              .strong = changed},
             {changed ? Text::number(move.cost, 3) : QString()},
             {.tip = Text::change(move.before, move.after),
              .value = QPointF(move.before, move.after) / largest}});
    }
    return sheet;
}

Sheet MovesReport::flows(const Transfer& transfer, const Project& project)
{
    Sheet sheet{.columns = {{tr("Who goes where")}}, .textColumns = 1};
    const auto add = [&](const QString& text, bool strong) { sheet.rows.push_back({{text, text, strong}}); };
    const auto amount = [&](double size) {
        return project.mode == Mode::Servers ? ResourceText::counted(size, project.units)
                                             : Text::number(size, 3);
    };
    for (const Transfer::Flow& flow : transfer.flows) {
        const QString from = QString::fromStdString(flow.from);
        const QString to = QString::fromStdString(flow.to);
        if (flow.from.empty())
            add(tr("Add %1 to “%2”").arg(amount(flow.amount), to), true);
        else if (flow.to.empty())
            add(tr("Release %1 from “%2”").arg(amount(flow.amount), from), true);
        else
            add(tr("Move %1 from “%2” to “%3”").arg(amount(flow.amount), from, to), true);
    }
    if (sheet.rows.empty())
        add(tr("Nobody moves"), true);
    for (const Transfer::Move& move : transfer.moves) {
        if (!move.busy || Text::number(move.busy->first, 3) == Text::number(move.busy->second, 3))
            continue;
        add(tr("“%1” has enough work for %2 (in the baseline: %3)")
                .arg(QString::fromStdString(move.label),
                     ResourceText::counted(move.busy->second, project.units),
                     Text::number(move.busy->first, 3)),
            false);
    }
    return sheet;
}

QString MovesReport::totals(const Transfer& transfer, const Project& project)
{
    const auto amount = [](double value) {
        return Text::number(value < continuousOptimumAccuracy ? 0 : value);
    };
    return tr("%1 freed: %2 · Added: %3 · Change cost: %4")
        .arg(ResourceText::allocationTitle(project), amount(transfer.freed), amount(transfer.added),
             amount(transfer.cost));
}

} // namespace dynpert::ui
