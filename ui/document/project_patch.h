#pragma once

#include "core/model/project.h"

namespace dynpert::ui {

/// A project as pointers to its parts, which others own and which must outlive it. Versions are compared and
/// joined in this form, so that an edit copies only the activities that it changed.
struct ProjectParts {
    static ProjectParts of(const Project& project);
    Project copied() const;

    const Project* settings = nullptr; ///< a project from which all but the three members below are taken
    std::vector<const Activity*> activities;
    const std::optional<Baseline>* baseline = nullptr;
    const Today* today = nullptr;
};

/// A project stored as its difference from a reference project. It leaves out the activities at the start and
/// at the end of the list that the two have in common, and a baseline or a today that is the same in both.
class ProjectPatch {
public:
    ProjectPatch(const ProjectParts& project, const ProjectParts& reference);

    ProjectParts appliedTo(const ProjectParts& reference) const;
    bool differsFrom(const Project& reference) const;

private:
    Project m_unshared;
    std::ptrdiff_t m_sharedHead = 0;
    std::ptrdiff_t m_sharedTail = 0;
    bool m_sharesBaseline;
    bool m_sharesToday;
};

} // namespace dynpert::ui
