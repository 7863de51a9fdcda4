#pragma once

#include "core/model/project.h"

namespace dynpert::ui {

/// A project whose parts lie elsewhere, and outlive it. Versions are compared and joined in this form, so
/// that an edit copies only the activities that it changed.
struct ProjectParts {
    static ProjectParts of(const Project& project);
    Project copied() const;

    const Project* settings = nullptr; ///< stands for all but the three below
    std::vector<const Activity*> activities;
    const std::optional<Baseline>* baseline = nullptr;
    const Today* today = nullptr;
};

/// A project, told by how it differs from a reference: it lacks the activities that both start and end with.
class ProjectPatch {
public:
    ProjectPatch(const ProjectParts& project, const ProjectParts& reference);

    ProjectParts appliedTo(const ProjectParts& reference) const;
    bool changes(const Project& reference) const;

private:
    Project m_rest;
    std::ptrdiff_t m_sharedHead = 0;
    std::ptrdiff_t m_sharedTail = 0;
    bool m_sharesBaseline;
    bool m_sharesToday;
};

} // namespace dynpert::ui
