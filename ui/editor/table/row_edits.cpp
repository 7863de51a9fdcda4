#include "ui/editor/table/row_edits.h"

#include "core/model/flow_edits.h"
#include "core/model/team_edits.h"
#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// `pattern` with the first number after the count of `all` that gives a name which none of them has.
template <typename Named>
std::string freeNumberedName(const std::vector<Named>& all, const QString& pattern)
{
    for (std::size_t number = all.size() + 1;; ++number) {
        std::string name = pattern.arg(Text::number(static_cast<double>(number))).toStdString();
        if (std::ranges::none_of(all, [&](const Named& each) { return each.label() == name; }))
            return name;
    }
}

} // namespace

void RowEdits::append(Owner owner, Project& project)
{
    if (owner == Owner::Activity) {
        addActivity(project);
    } else if (owner == Owner::Team) {
        addTeam(project, freeNumberedName(project.teams, tr("Team %1")));
        project.teams.back().terms.cost = "x";
    } else {
        const double share = project.kinds.empty() ? 1 : project.kinds.back().share;
        addKind(project, freeNumberedName(project.kinds, tr("Kind %1")), share);
    }
}

void RowEdits::remove(Project& project, const EntryTarget& target, Bridging bridging)
{
    const Ids ids = idsOf(project, target);
    if (target.owner == Owner::Activity) {
        removeActivities(project, ids, bridging);
        return;
    }
    for (const std::string& id : ids) {
        if (target.owner == Owner::Team)
            removeTeam(project, id);
        else
            removeKind(project, id);
    }
}

} // namespace dynpert::ui
