#pragma once

#include "core/model/problem.h"
#include "ui/widgets/text/number_text.h"

namespace dynpert::ui {

/// What a user can enter for an activity, a team or a kind: texts, then formulas, then numbers.
enum class Entry {
    Id,
    Name,
    After,
    Team,
    ReworkFrom,
    MeanTime,
    Cost,
    Amount,
    Min,
    Max,
    Servers,
    ChangeCost,
    Cv,
    Chance,
    Rework,
    Share,
    Deadline,
    Priority
};

/// Whose entries they are.
enum class Owner { Activity, Team, Kind };

/// Some of the project's activities, teams or kinds. What is shown is the first one's, and an edit goes to
/// all.
struct Rows {
    Owner owner = Owner::Activity;
    std::vector<int> places;
    /// Unless it is empty, an activity's mean time, cv and chance are those that it has for this kind.
    std::string kind;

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
    static QString help(Entry entry, Owner owner, Mode mode);
    /// Field::None for the name, which has no problems.
    static Field field(Entry entry);

    static bool isNumber(Entry entry) { return entry >= Entry::Amount; }
    static bool isFormula(Entry entry) { return entry == Entry::MeanTime || entry == Entry::Cost; }
    static NumberRule rule(Entry entry, Mode mode, const Rows& rows);

    /// Unlimited servers are an absent count, and chances are in percent.
    static std::optional<double> number(Entry entry, const Project& project, const Rows& rows);
    static void setNumber(Entry entry, Project& project, const Rows& rows, std::optional<double> value);

    static QString text(Entry entry, const Project& project, const Rows& rows);
    /// Stores `typed`, or gives the reason why not. A formula that cannot be read is stored all the same, so
    /// that it can be finished later.
    static QString setText(Entry entry, Project& project, const Rows& rows, const QString& typed);

private:
    static QString setName(Project& project, const Rows& rows, const std::string& name);
    static QString setFormula(Entry entry, Project& project, const Rows& rows, const QString& typed);
    static QString setReworkStart(Project& project, const Rows& rows, const QString& typed);
};

/// How many `owner`s the project has.
int rowCountOf(Owner owner, const Project& project);
const std::string& idAt(Owner owner, const Project& project, int place);

} // namespace dynpert::ui
