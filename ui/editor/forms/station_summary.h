#pragma once

#include "core/model/staffing.h"
#include "ui/editor/forms/entry.h"

namespace dynpert::ui {

/// What the forms and the tables need to know of an activity's or a team's station at its present allocation.
/// It is worked out from the entries alone, so it is there at once, also in a project with problems.
struct StationSummary {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::StationSummary)

public:
    /// Whether `entry` has any effect here. The cv of a milestone, for example, has none.
    bool uses(Entry entry) const;
    /// The number that holds while `entry` is empty. This is the summary of the first of `target`.
    std::optional<double> impliedNumber(Entry entry, const Project& project, const EntryTarget& target) const;
    /// What an empty `entry` shows: the implied number, or words such as "the start".
    QString placeholder(Entry entry, const Project& project, const EntryTarget& target) const;

    Mode mode = Mode::Servers;
    bool isMilestone = false;
    bool hasOwnServers = true;
    bool takesResource = true;
    std::optional<double> x;
    std::optional<Station> station; ///< only where its entries, the cost aside, are valid
    Range bounds{1, limits::servers};
};

/// Works out only the summaries that are asked for, so that showing a few rows of a large project is quick.
class StationSummaries {
public:
    /// It refers to `project`.
    explicit StationSummaries(const Project& project) : m_project(&project) {}

    /// A kind has no station, and gets a default summary.
    const StationSummary& of(Owner owner, int place);

    /// For a caller that will ask for all: one reading of the whole project is quicker than one for each row.
    void readWholeProject();

private:
    /// A Staffing of the project or of a part of it, with its stations at the present allocation.
    struct Staffed {
        explicit Staffed(Staffing given);
        Staffing staffing;
        std::vector<Station> stations;
    };

    StationSummary summarise(std::size_t holder);
    StationSummary summarise(std::size_t holder, const Staffed& staffed) const;

    const Project* m_project;
    std::map<std::pair<Owner, int>, StationSummary> m_known;
    std::map<std::string, Staffed> m_teams; ///< by id
    std::optional<Staffed> m_whole;
};

} // namespace dynpert::ui
