#pragma once

#include "core/model/problem.h"

#include <QByteArray>
#include <QString>

namespace dynpert {

/// The newest version of the format that this release reads. A project is written in the oldest version
/// that can hold it.
constexpr int formatVersion = 2;

struct LoadedProject {
    Project project;
    Problems warnings; ///< such as of unknown keys
};

/// Throws a Refusal for what a Project cannot hold: broken JSON, a value of the wrong kind, a repeated id.
/// What it can hold, such as a cycle or a bad formula, is read, so that it can be mended in the window.
LoadedProject parseProject(const QByteArray& bytes);
/// parseProject() on a file, with the file's name in any Refusal.
LoadedProject loadProject(const QString& path);

/// UTF-8 JSON, with one activity to a line so that a diff of two saves is easy to read.
QByteArray serializeProject(const Project& project);
void saveProject(const Project& project, const QString& path);

} // namespace dynpert
