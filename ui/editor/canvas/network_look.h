#pragma once

#include "core/model/progress.h"
#include "ui/document/document.h"
#include "ui/editor/canvas/placement.h"

#include <QRectF>

namespace dynpert::ui::canvas {

/// How an activity or a link differs from the baseline.
enum class Revision { None, Inserted, Altered, Deleted };

/// Where an activity stands in the selected Markov state, or in the marked project under way.
enum class Standing {
    None,
    Active,
    SecondPhase,
    Dormant,
    Finished, ///< the paper calls this and the next idle
    NotStarted,
    // The rest are of a project under way.
    Waiting,
    InHand,
    Done,
    Skipped,
};

/// How an activity or a link is drawn while critical paths are lit.
enum class Lighting { None, Lit, Faded };

using LinkSet = std::set<Link>;

struct TeamLook {
    std::string id;
    QString label;
    std::size_t place = 0; ///< in the project, for its colour
    bool operator==(const TeamLook&) const = default;
};

/// All that a node shows.
struct NodeLook {
    std::string id;
    QString label;
    QPointF centre;
    Mode mode = Mode::Servers;
    Units units;
    bool isMilestone = false;
    std::optional<double> waitTime; ///< set for a wait; NaN where it cannot be read
    std::optional<TeamLook> team;
    double chance = 1;
    /// The id of the holder whose x `amount` is: its own or its team's. Empty where it shows none.
    std::string holder;
    std::optional<double> amount; ///< none where the entries cannot be read
    std::optional<double> load;   ///< ρ; none with unlimited servers too
    Revision revision = Revision::None;

    std::optional<double> proposed; ///< only where it differs from `amount` as shown
    bool proposalIsCurrent = true;
    Standing standing = Standing::None;
    std::optional<double> criticality; ///< while critical paths are lit
    bool criticalityIsCurrent = true;
    Lighting lighting = Lighting::None;
    std::optional<Severity> severity; ///< of the gravest problem

    QRectF box() const { return boxAround(centre, isMilestone ? milestoneSize : nodeSize); }
    bool isGhost() const { return revision == Revision::Deleted; }
    bool operator==(const NodeLook&) const = default;
};

using NodeLooks = std::vector<NodeLook>;

struct LinkLook {
    Link link;
    std::size_t tail = 0; ///< among the nodes
    std::size_t head = 0;
    Revision revision = Revision::None;
    bool isOnCycle = false;
    std::optional<double> lane;   ///< see linkPath() and reworkPath()
    std::optional<double> rework; ///< the chance, where it leads from a check back to the start of its loop
    Lighting lighting = Lighting::None;

    bool isGhost() const { return revision == Revision::Deleted; }
    bool operator==(const LinkLook&) const = default;
};

/// The activity-on-node network as plain values, which a NetworkScene draws.
struct NetworkLook {
    NodeLooks nodes;
    std::vector<LinkLook> links;
};

/// `project` may be half drawn or wrong. Unless `kind` is empty, the chances and the waits are that kind's.
NetworkLook lookOf(const Project& project, const Places& places, const std::string& kind = {},
                   const Control& control = {});

/// Gives a lane to each link that would otherwise pass behind a node. Arrows of rework keep theirs.
void routeAroundNodes(NetworkLook& network, const Control& control = {});

/// `allocation` is for the holders of `planned`, which may be an earlier version of the network's project.
void markProposal(NodeLooks& nodes, const Project& planned, const Allocation& allocation, bool isCurrent);
void markProblems(NodeLooks& nodes, const Problems& problems);
void markState(NodeLooks& nodes, const StateMarks& marks);
/// `progress` is on the network of `nodes`.
void markProgress(NodeLooks& nodes, const Progress& progress);

} // namespace dynpert::ui::canvas
