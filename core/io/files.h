#pragma once

#include "core/model/project.h"
#include "core/support/control.h"

#include <QByteArray>
#include <QString>

namespace dynpert {

/// The whole file. Throws a Refusal that names the file and the cause, also when it is over the size limit.
QByteArray readFile(const QString& path, std::size_t mostBytes = limits::fileBytes);
/// A size limit in whole megabytes of 2^20 bytes, for a message.
constexpr std::size_t inMegabytes(std::size_t bytes)
{
    return bytes >> 20U;
}

/// Whether both paths lead to one file, by whatever links.
bool isSameFile(const QString& one, const QString& other);

/// Throws a Refusal for a folder, and for a read-only file. Call it before long work, to fail early.
void checkWritable(const QString& path);

/// Every file that the window or a command writes goes through here. Only the target's content changes: it
/// keeps its kind, its links, its owner and its permissions.
///
/// An ordinary file is replaced in one step, so a failure leaves it as it was. Where that would change more
/// than the content, or the folder allows no new file, it is overwritten in place, after the disk has been
/// found to have room. A pipe or a device is written into, and a stop request ends the wait for a pipe's
/// reader. Throws a Refusal.
void writeFile(const QString& path, const QByteArray& bytes, const Control& control = {});

} // namespace dynpert
