#include "core/model/kinds.h"

#include <cmath>

namespace dynpert {

std::vector<Kind> kindsInUse(const Project& project)
{
    std::vector<Kind> kinds = project.kinds.empty() ? std::vector<Kind>(1) : project.kinds;
    double total = 0;
    for (const Kind& kind : kinds)
        total += std::max(0.0, kind.share);
    const bool canScale = total > 0 && std::isfinite(total);
    for (Kind& kind : kinds) {
        kind.share = canScale ? std::max(0.0, kind.share) / total : 1 / static_cast<double>(kinds.size());
        kind.deadline = kind.deadline.value_or(project.deadline);
    }
    return kinds;
}

bool hasOwnDeadlines(const Project& project)
{
    return std::ranges::any_of(project.kinds, [&](const Kind& kind) {
        return kind.deadline.value_or(project.deadline) != project.deadline;
    });
}

KindEntries entriesFor(const Activity& activity, const std::string& kind)
{
    const auto found = activity.byKind.find(kind);
    if (found == activity.byKind.end())
        return {activity.terms.meanTime, activity.cv, activity.chance};
    const KindTerms& own = found->second;
    return {own.meanTime ? *own.meanTime : activity.terms.meanTime, own.cv.value_or(activity.cv),
            own.chance.value_or(activity.chance)};
}

} // namespace dynpert
