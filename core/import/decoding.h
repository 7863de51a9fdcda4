#pragma once

#include "core/support/notes.h"

#include <QString>

namespace dynpert::importing {

/// The text of a file, with "\n" for every line end. Unicode is told by its byte-order mark or its form.
/// Anything else is read in `codePage` or, without one, in a guess that `notes` gets. Throws a Refusal for
/// what is not text.
QString decodeText(const QByteArray& bytes, const QByteArray& codePage, Notes& notes);

} // namespace dynpert::importing
