#pragma once

#include "core/import/quantities.h"

#include <QStringList>

#include <array>
#include <vector>

namespace dynpert::importing {

/// What a column of a table holds.
enum class Column {
    Unused,
    Id,
    Name,
    Predecessors,
    Successors,
    Duration,
    Optimistic,
    Likely,
    Pessimistic,
    Unit, ///< of the row's times
    Start,
    Finish,
    Team,
    Progress,
    Servers,
    Amount, ///< the allocation
    Min,
    Max,
    Cost,
    ServerCost, ///< the cost of each unit of x
    ChangeCost,
    Cv,
    LinkType,
    Lag,
    Events, ///< "1-2": the two ends of an arc, in an activity-on-arc table
    FromEvent,
    ToEvent,
    Wbs,
    Level,
    Parent,
    Active,
    Milestone,
    Summary,
    Type, ///< says "milestone" or "summary"
    Wait,
    Chance,
    ReworkChance,
    ReworkFrom,
    X,
    Y,
    Mode,   ///< marks a table that DynPERT wrote
    ByKind, ///< its title names the kind and the entry
};

/// Their names in the command's options, in the enum's order.
inline constexpr std::array columnWords{"unused",        "id",          "name",       "predecessors",
                                        "successors",    "duration",    "optimistic", "likely",
                                        "pessimistic",   "unit",        "start",      "finish",
                                        "team",          "progress",    "servers",    "allocation",
                                        "min",           "max",         "cost",       "server-cost",
                                        "change-cost",   "cv",          "link-type",  "lag",
                                        "events",        "from-event",  "to-event",   "wbs",
                                        "level",         "parent",      "active",     "milestone",
                                        "summary",       "type",        "wait",       "chance",
                                        "rework-chance", "rework-from", "x",          "y",
                                        "mode",          "by-kind"};
static_assert(columnWords.size() == static_cast<std::size_t>(Column::ByKind) + 1);

inline constexpr std::array estimateColumns{Column::Optimistic, Column::Likely, Column::Pessimistic};
inline constexpr std::array timeColumns{Column::Duration, Column::Optimistic, Column::Likely,
                                        Column::Pessimistic};
inline constexpr std::array linkColumns{Column::Predecessors, Column::Successors};

constexpr bool isAmong(Column role, const auto& roles)
{
    return std::ranges::find(roles, role) != roles.end();
}

/// Whether a table may have several columns in this role.
constexpr bool mayRepeat(Column role)
{
    return isAmong(role, linkColumns) || role == Column::ByKind;
}

struct Meaning {
    /// From this rank on a title only suggests its role, and the column's content must bear that out.
    static constexpr int looseRank = 1000;

    Column role = Column::Unused;
    int rank = 0;        ///< where two columns have one role, the lower rank gets it
    bool isKnown = true; ///< a known title with no role, such as "Slack", is never guessed to hold another

    bool isLoose() const { return rank >= looseRank; }
};

/// What the titles of a header, in any language that DynPERT knows, say of their columns.
std::vector<Meaning> meaningsOfTitles(const QStringList& titles);

/// Whether two titles differ only by a number or a last letter, as "Pred 1" and "Pred 2" do, or "Dep A" and
/// "Dep B".
bool differOnlyByMark(const QString& one, const QString& other);
/// Whether it is like "Staff", which heads counts of servers or else the names of teams.
bool mayHeadTeams(const QString& title);

/// Whether it is like "Inactive", which asks the opposite of "Active".
bool headsInactivity(const QString& title);

/// What a title such as "For kind light: mean time" says.
struct KindTitle {
    QString kind;
    Column entry = Column::Duration; ///< or Cv, or Chance
};
std::optional<KindTitle> kindTitleOf(const QString& title);

/// What a title holds in brackets, such as "k$".
QString bracketedIn(const QString& title);

/// From "Duration (days)" or "Time in weeks".
std::optional<TimeUnit> timeUnitIn(const QString& title);

} // namespace dynpert::importing
