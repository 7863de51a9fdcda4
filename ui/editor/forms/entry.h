#pragma once

#include "core/model/edits.h"
#include "ui/widgets/text/number_text.h"

namespace dynpert::ui {

/// What a user can enter for an activity, a team or a kind.
enum class Entry {
    // Texts
    Id,
    Name,
    After,
    Team,
    ReworkFrom,
    // Formulas
    MeanTime,
    Cost,
    // Numbers. Entries::isNumber() relies on their coming last.
    Amount, ///< the allocation x
    Min,
    Max,
    Servers, ///< the fixed number of servers, in speed mode
    ChangeCost,
    Cv,
    Chance,
    Rework,
    Share,
    Deadline,
    Priority
};

/// The list of the project that an entry is in: its activities, its teams or its kinds.
enum class Owner { Activity, Team, Kind };

/// The activities, teams or kinds that an editor works on. It shows the entry of the first, and an edit goes
/// to all of them.
struct EntryTarget {
    Owner owner = Owner::Activity;
    /// Indices into the project's list. A sorted table shows them in other rows.
    std::vector<int> places;
    /// Unless it is empty, an activity's mean time, cv and chance are those that it has for this kind.
    std::string kind;

    /// Whether `entry` is read and written for `kind` alone, and not for all kinds.
    bool isForKind(Entry entry) const;
};

/// How each entry is worded, shown and stored: the same in the forms and in the tables.
class Entries {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Entries)

public:
    /// For objectName().
    static const char* key(Entry entry);
    static QString label(Entry entry, const Project& project);
    static QString unit(Entry entry, const Units& units);
    /// "Mean time (weeks)".
    static QString labelWithUnit(Entry entry, const Project& project);
    static QString help(Entry entry, Owner owner, const Project& project);
    /// Explains the load, which stands beside the entries in the form and in the tables.
    static QString loadHelp(const Units& units);
    /// The field under which the entry's problems are reported. A name has none, and gives Field::None.
    static Field field(Entry entry);

    static bool isNumber(Entry entry) { return entry >= Entry::Amount; }
    static bool isFormula(Entry entry) { return entry == Entry::MeanTime || entry == Entry::Cost; }
    static bool isPercentage(Entry entry) { return entry == Entry::Chance || entry == Entry::Rework; }
    static NumberRule rule(Entry entry, Mode mode, const EntryTarget& target);

    /// Nothing where the entry is empty, as it is for unlimited servers. Chances are in percent.
    static std::optional<double> number(Entry entry, const Project& project, const EntryTarget& target);
    static void setNumber(Entry entry, Project& project, const EntryTarget& target,
                          std::optional<double> value);

    static QString text(Entry entry, const Project& project, const EntryTarget& target);
    /// Stores `typed` in an entry that is a text or a formula, or gives the reason why not. A formula that
    /// cannot be read is stored all the same, so that it can be finished later.
    static QString setText(Entry entry, Project& project, const EntryTarget& target, const QString& typed);

    /// An id or a name as the project stores it: trimmed, and with accents in their composed form.
    static std::string storedWord(const QString& typed);

private:
    static QString activityHelp(Entry entry, const Project& project);
    static QString setName(Project& project, const EntryTarget& target, const std::string& name);
    static QString setFormula(Entry entry, Project& project, const EntryTarget& target, const QString& typed);
    static QString setReworkStart(Project& project, const EntryTarget& target, const QString& typed);
};

/// A coefficient of variation above this is refused by the project's checks.
constexpr double largestEnteredCv = 100;

/// How many activities, teams or kinds the project has.
int rowCountOf(Owner owner, const Project& project);
const std::string& idAt(Owner owner, const Project& project, int place);
Ids idsOf(const Project& project, const EntryTarget& target);
/// The index in an Allocation of an activity or a team.
std::size_t holderAt(Owner owner, const Project& project, int place);
/// The stored formula that holds for the mean time or the cost of the first of `target`.
const std::string& formulaOf(Entry entry, const Project& project, const EntryTarget& target);

} // namespace dynpert::ui
