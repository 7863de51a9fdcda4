#pragma once

#include "core/io/project_file.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/exchange/files/disk_watch.h"

class QWidget;

namespace dynpert::ui {

// Both work on `worker`, while `window` stays painted. They give nothing if the user cancels, and throw a
// Refusal if they fail.

struct OpenedFile {
    LoadedProject loaded;
    Origin origin;
};

std::optional<OpenedFile> openedFile(const QString& path, Worker& worker, QWidget* window);

/// After a cancel the file is as it was, unless the disk was already at work: then it is whole, old or new.
std::optional<Origin> writtenFile(const Snapshot& project, const QString& path, Worker& worker,
                                  QWidget* window);

} // namespace dynpert::ui
