#pragma once

#include "core/model/project.h"

#include <QByteArray>
#include <QString>

namespace dynpert {

/// The whole file. Throws a Refusal that names the file and the cause, also when it is over the size limit.
QByteArray readFile(const QString& path, std::size_t mostBytes = limits::fileBytes);
/// A size limit for a message.
constexpr std::size_t inMegabytes(std::size_t bytes)
{
    return bytes >> 20U;
}

/// Replaces the file in one step, or throws a Refusal and leaves it as it was.
void writeFile(const QString& path, const QByteArray& bytes);

} // namespace dynpert
