#pragma once

#include <QByteArray>
#include <QJsonObject>

namespace dynpert {

/// The JSON object in a file's bytes, which may be UTF-8, UTF-16 or UTF-32, with or without a byte-order
/// mark. Throws a Refusal that names the line, also for a repeated key, of which Qt would silently keep one.
QJsonObject parseJsonObject(const QByteArray& bytes);

/// `value` as JSON on one line.
QByteArray compactJson(const QJsonValue& value);

} // namespace dynpert
