#pragma once

#include "core/import/quantities.h"

#include <QStringList>

#include <array>
#include <vector>

namespace dynpert::importing {

/// What a column of a table holds.
enum class ColumnRole {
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
    Allocation,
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

/// The names of the roles in the command's options, in the enum's order.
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
static_assert(columnWords.size() == static_cast<std::size_t>(ColumnRole::ByKind) + 1);

inline constexpr std::array estimateColumns{ColumnRole::Optimistic, ColumnRole::Likely,
                                            ColumnRole::Pessimistic};
inline constexpr std::array timeColumns{ColumnRole::Duration, ColumnRole::Optimistic, ColumnRole::Likely,
                                        ColumnRole::Pessimistic};
inline constexpr std::array linkColumns{ColumnRole::Predecessors, ColumnRole::Successors};

constexpr bool isAmong(ColumnRole role, const auto& roles)
{
    return std::ranges::find(roles, role) != roles.end();
}

/// Whether a table may have several columns in this role.
constexpr bool mayRepeat(ColumnRole role)
{
    return isAmong(role, linkColumns) || role == ColumnRole::ByKind;
}

/// A longer text is no title.
constexpr qsizetype longestTitle = 100;

/// What a title says of its column.
struct TitleMeaning {
    /// From this rank on a title is tentative: it only suggests its role, and the column's cells must fit
    /// that.
    static constexpr int tentativeRank = 1000;

    ColumnRole role = ColumnRole::Unused;
    int rank = 0;        ///< where two columns have one role, the lower rank gets it
    bool isKnown = true; ///< a known title with no role, such as "Slack", is never guessed to hold another

    bool isTentative() const { return rank >= tentativeRank; }
};

/// What the titles of a header, in any language that DynPERT knows, say of their columns. Case, accents,
/// punctuation and a unit at the end of a title are ignored. Each title is tried, in this order, as:
///
/// 1. a title by kind, such as "For kind light: cv";
/// 2. a listed title, or its plural;
/// 3. a unit of time, such as "Days", which heads durations;
/// 4. a numbered title of links, such as "Pred 2";
/// 5. a phrase with a telling word, such as "Est. duration".
///
/// Letters such as a, m and b, or i and j, have a meaning only when the header has all of the set.
std::vector<TitleMeaning> meaningsOfTitles(const QStringList& titles);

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
    ColumnRole entry = ColumnRole::Duration; ///< or Cv, or Chance
};
std::optional<KindTitle> kindTitleOf(const QString& title);

/// What a title holds in brackets, such as "k$".
QString bracketedIn(const QString& title);

/// From "Duration (days)" or "Time in weeks".
std::optional<TimeUnit> timeUnitIn(const QString& title);

} // namespace dynpert::importing
