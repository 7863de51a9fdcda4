#pragma once

#include "core/model/problem.h"
#include "core/model/station.h"
#include "ui/common/number_text.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// What a user can enter for an activity.
enum class Entry { Id, Name, After, MeanTime, Cost, Amount, Min, Max, Servers, ChangeCost, Cv };

/// How each entry is worded, shown and stored: the same in the form and in the table.
class Entries {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Entries)

public:
    /// For objectName().
    static const char* key(Entry entry);
    static QString label(Entry entry, Mode mode);
    static QString unit(Entry entry, const Units& units);
    static QString help(Entry entry, Mode mode);
    /// Field::None for the name, which has no problems.
    static Field field(Entry entry);

    static bool isNumber(Entry entry) { return entry >= Entry::Amount; }
    static bool isFormula(Entry entry) { return entry == Entry::MeanTime || entry == Entry::Cost; }
    static NumberRule rule(Entry entry, Mode mode);
    /// Unlimited servers are an absent count.
    static std::optional<double> number(Entry entry, const Activity& activity);
    static void setNumber(Entry entry, Activity& activity, std::optional<double> value);

    static QString text(Entry entry, const Activity& activity);
    /// Stores `typed` in the activities `rows`, or gives the reason why not. A formula that cannot be read is
    /// stored all the same, so that it can be finished later.
    static QString setText(Entry entry, Project& project, const std::vector<int>& rows, const QString& typed);
};

/// An activity's station at its allocation, as far as its entries tell.
struct Standing {
    Standing(const Project& project, const Activity& activity);

    /// Whether `entry` has a bearing on this activity.
    bool uses(Entry entry) const;
    /// What holds while `entry` is empty.
    QString placeholder(Entry entry) const;

    Mode mode;
    QString id;
    bool isMilestone = false;
    std::optional<double> x;
    std::optional<Station> station; ///< only when all entries are valid
    Range bounds{1, limits::servers};
    Problems faults;

    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Standing)
};

} // namespace dynpert::ui
