#include "ui/document/project_patch.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// A copy without the activities, the baseline and today.
Project settingsOf(const Project& project)
{
    // The binding stops compiling when a project gains a member.
    const auto& [name, timeModel, mode, stationModel, arrivalRate, arrivalCv, deadline, rule, cap, budget,
                 otherModeBudget, epsilon, minUtilization, units, goals, kinds, teams, activities, baseline,
                 today, unknownKeys] = project;
    return {name,
            timeModel,
            mode,
            stationModel,
            arrivalRate,
            arrivalCv,
            deadline,
            rule,
            cap,
            budget,
            otherModeBudget,
            epsilon,
            minUtilization,
            units,
            goals,
            kinds,
            teams,
            {},
            {},
            {},
            unknownKeys};
}

constexpr auto pointToEqualValues = [](const auto* a, const auto* b) { return a == b || *a == *b; };

} // namespace

ProjectParts ProjectParts::of(const Project& project)
{
    ProjectParts parts{.settings = &project, .baseline = &project.baseline, .today = &project.today};
    parts.activities.reserve(project.activities.size());
    for (const Activity& activity : project.activities)
        parts.activities.push_back(&activity);
    return parts;
}

Project ProjectParts::copied() const
{
    Project project = settingsOf(*settings);
    project.activities.reserve(activities.size());
    for (const Activity* activity : activities)
        project.activities.push_back(*activity);
    project.baseline = *baseline;
    project.today = *today;
    return project;
}

ProjectPatch::ProjectPatch(const ProjectParts& project, const ProjectParts& reference)
    : m_unshared(settingsOf(*project.settings)),
      m_sharesBaseline(pointToEqualValues(project.baseline, reference.baseline)),
      m_sharesToday(pointToEqualValues(project.today, reference.today))
{
    const std::vector<const Activity*>& own = project.activities;
    const std::vector<const Activity*>& other = reference.activities;
    m_sharedHead = std::ranges::mismatch(own, other, pointToEqualValues).in1 - own.begin();
    const auto lastOwn = std::mismatch(own.rbegin(), own.rend() - m_sharedHead, other.rbegin(),
                                       other.rend() - m_sharedHead, pointToEqualValues)
                             .first;
    m_sharedTail = lastOwn - own.rbegin();
    m_unshared.activities.reserve(own.size() - m_sharedHead - m_sharedTail);
    std::for_each(own.begin() + m_sharedHead, lastOwn.base(),
                  [this](const Activity* activity) { m_unshared.activities.push_back(*activity); });
    if (!m_sharesBaseline)
        m_unshared.baseline = *project.baseline;
    if (!m_sharesToday)
        m_unshared.today = *project.today;
}

ProjectParts ProjectPatch::appliedTo(const ProjectParts& reference) const
{
    ProjectParts project = ProjectParts::of(m_unshared);
    const std::vector<const Activity*>& other = reference.activities;
    project.activities.insert(project.activities.begin(), other.begin(), other.begin() + m_sharedHead);
    project.activities.insert(project.activities.end(), other.end() - m_sharedTail, other.end());
    if (m_sharesBaseline)
        project.baseline = reference.baseline;
    if (m_sharesToday)
        project.today = reference.today;
    return project;
}

bool ProjectPatch::differsFrom(const Project& reference) const
{
    return !m_sharesBaseline || !m_sharesToday ||
           m_sharedHead + m_sharedTail != std::ssize(reference.activities) ||
           m_unshared != settingsOf(reference);
}

} // namespace dynpert::ui
