#include "core/export/dot.h"

#include "core/chain/sojourn.h"
#include "core/network/arc_network.h"

namespace dynpert::exporting {
namespace {

/// `text` for a quoted label, in which Graphviz would expand \N and its like, and HTML's entities.
std::string dotEscaped(const std::string& text)
{
    std::string escaped;
    for (const char c : text) {
        if (c == '"' || c == '\\')
            escaped += {'\\', c};
        else if (c == '&')
            escaped += "&amp;";
        else if (static_cast<unsigned char>(c) < ' ')
            escaped += ' ';
        else
            escaped += c;
    }
    return escaped;
}

/// The id, and the name on a second line.
std::string labelText(const Activity& activity)
{
    const std::string name = activity.label() == activity.id ? "" : "\\n" + dotEscaped(activity.name);
    return dotEscaped(activity.id) + name;
}

std::string labelAttribute(const std::string& escapedText)
{
    return "label=\"" + escapedText + '"';
}

std::string percentOf(double share)
{
    constexpr int digits = 3;
    return plainNumber(100 * share, digits) + '%';
}

/// The label, which also has the team and the chance, and an oval outline for a wait.
std::string nodeAttributes(const Project& project, const Activity& activity)
{
    std::string text = labelText(activity);
    if (const Team* team = findById(project.teams, activity.team))
        text += "\\n[" + dotEscaped(team->label()) + ']';
    if (activity.chance != 1)
        text += "\\n" + percentOf(activity.chance);
    return labelAttribute(text) + (activity.isWait ? ", shape=ellipse" : "");
}

QByteArray digraph(const Project& project, const std::string& nodeStyle, const std::string& statements)
{
    return QByteArray::fromStdString("digraph {\n  graph [rankdir=LR, labelloc=t, label=\"" +
                                     dotEscaped(project.name) + "\"];\n  node [" + nodeStyle + "];\n" +
                                     statements + "}\n");
}

} // namespace

QByteArray nodeNetworkDot(const Project& project)
{
    const auto nameOf = [](std::size_t activity) { return 'a' + std::to_string(activity + 1); };
    const AdjacencyLists predecessors = predecessorsOf(project.activities);
    std::string nodes;
    std::string edges;
    for (std::size_t a = 0; a < predecessors.size(); ++a) {
        nodes += "  " + nameOf(a) + " [" + nodeAttributes(project, project.activities[a]) + "];\n";
        if (const std::optional<Rework>& rework = project.activities[a].rework) {
            const Activity* start = findById(project.activities, rework->from);
            edges += "  " + nameOf(a) + " -> " + nameOf(start ? start - project.activities.data() : a) +
                     " [style=dashed, constraint=false, label=\"" + percentOf(rework->chance) + "\"];\n";
        }
        for (const int before : predecessors[a])
            edges += "  " + nameOf(before) + " -> " + nameOf(a) + ";\n";
    }
    return digraph(project, "shape=box, style=rounded", nodes + edges);
}

QByteArray arcNetworkDot(const Model& model, const Control& control)
{
    std::vector<int> phases;
    for (const Station& station : model.stations(model.currentAllocation()))
        phases.push_back(phaseCount(station));
    std::string edges;
    for (const Arc& arc : arcNetwork(model.predecessors(), phases, control).arcs) {
        const bool isDummy = arc.activity < 0;
        const std::string attributes =
            isDummy ? "style=dashed" : labelAttribute(labelText(model.project().activities[arc.activity]));
        edges += "  " + std::to_string(arc.from + 1) + " -> " + std::to_string(arc.to + 1) + " [" +
                 attributes + "];\n";
    }
    return digraph(model.project(), "shape=circle", edges);
}

} // namespace dynpert::exporting
