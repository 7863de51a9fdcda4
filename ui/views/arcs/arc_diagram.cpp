#include "ui/views/arcs/arc_diagram.h"

#include "core/chain/sojourn.h"
#include "core/model/staffing.h"
#include "core/model/validation.h"
#include "ui/widgets/text/text.h"

namespace dynpert::ui {
namespace {

constexpr int longestArcName = 24;

/// By activity. One whose entries cannot be read yet is drawn with one.
std::vector<int> phasesOf(const Project& project)
{
    const Staffing staffing = Staffing::ignoringCosts(project);
    std::vector<int> phases;
    for (const Station& station : staffing.stations(staffing.current()))
        phases.push_back(staffing.response(phases.size()) ? phaseCount(station) : 1);
    return phases;
}

void refuseBadLinks(const Project& project, const AdjacencyLists& predecessors)
{
    Problems problems = checkProject(project, predecessors);
    std::erase_if(problems, [](const Problem& problem) {
        return problem.field != Field::None && problem.field != Field::Id && problem.field != Field::After;
    });
    refuseErrors(problems);
}

} // namespace

ArcDiagram ArcDiagram::of(const Project& project, Form form, const Control& control)
{
    const AdjacencyLists predecessors = predecessorsOf(project.activities);
    refuseBadLinks(project, predecessors);
    const std::vector<int> phases = phasesOf(project);
    ArcDiagram drawn{.network = arcNetwork(predecessors, phases, control)};
    if (form.withPhases)
        drawn.network = phaseExpanded(drawn.network, phases, project.stationModel);

    for (int event = 1; event <= drawn.network.events; ++event) {
        const bool isSink = event == drawn.network.events;
        QString tip = tr("Event %1: all arcs that end here are done");
        if (event == 1)
            tip = tr("Event %1: a project arrives");
        else if (isSink)
            tip = tr("Event %1: the project is done");
        drawn.diagram.nodes.push_back({Text::number(event), tip.arg(Text::number(event)), isSink});
    }
    int dummies = 0;
    for (const Arc& arc : drawn.network.arcs) {
        //: The name of a dummy arc.
        QString name = arc.activity < 0 ? tr("d%1").arg(++dummies)
                                        : QString::fromStdString(project.activities[arc.activity].id);
        if (arc.takesTime() && arc.kind != Arc::Kind::Whole)
            name += u':' + QString::number(arc.phase() + 1);
        drawn.arcNames << name;
        drawn.diagram.edges.push_back(edgeFor(arc, name, project, form));
    }
    drawn.diagram.arrange(control);

    drawn.cuts = uniformlyDirectedCuts(drawn.network, mostCuts + 1);
    drawn.hasMoreCuts = drawn.cuts.size() > mostCuts;
    if (drawn.hasMoreCuts)
        drawn.cuts.pop_back();
    return drawn;
}

Diagram::Edge ArcDiagram::edgeFor(const Arc& arc, const QString& name, const Project& project, Form form)
{
    Diagram::Edge edge{arc.from, arc.to, Text::abridged(name, longestArcName)};
    if (arc.kind == Arc::Kind::Dummy) {
        edge.style = Qt::DashLine;
        edge.tip = tr("A dummy arc. It takes no time, and only keeps the order.");
        return edge;
    }
    const Activity& activity = project.activities[arc.activity];
    const QString label = QString::fromStdString(activity.label());
    if (form.withNames && activity.label() != activity.id && arc.phase() == 0)
        edge.text +=
            (label.isRightToLeft() ? u'\n' : u' ') + Text::abridged(label.simplified(), longestArcName);
    switch (arc.kind) {
    case Arc::Kind::FirstPhase:
        edge.tip = tr("“%1”, first phase").arg(label);
        break;
    case Arc::Kind::SecondPhase:
        edge.tip = tr("“%1”, second phase").arg(label);
        break;
    case Arc::Kind::OptionalPhase:
        edge.style = Qt::DotLine;
        edge.text = tr("%1\noptional").arg(edge.text);
        edge.tip =
            tr("“%1”, second phase. It is skipped unless the project has to wait for a server.").arg(label);
        break;
    case Arc::Kind::Milestone:
        edge.text.prepend(QStringLiteral("◆ "));
        edge.tip = tr("“%1”, a milestone. It takes no time.").arg(label);
        break;
    default:
        edge.tip = label;
    }
    return edge;
}

QString ArcDiagram::label(const Partition& partition) const
{
    Cut cut;
    std::ranges::merge(partition.active, partition.dormant, std::back_inserter(cut));
    QStringList names;
    for (const int arc : cut)
        names << (std::ranges::binary_search(partition.dormant, arc) ? arcNames[arc] + u'*' : arcNames[arc]);
    return u'(' + names.join(u',') + u')';
}

} // namespace dynpert::ui
