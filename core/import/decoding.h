#pragma once

#include "core/support/notes.h"

#include <QString>

namespace dynpert::importing {

/// The text of a file, with "\n" for every line end. The encoding is the first of these that applies:
///
/// 1. the one that a byte-order mark names;
/// 2. UTF-16, if many of the even bytes or many of the odd bytes are zero;
/// 3. UTF-8, if the bytes are valid UTF-8;
/// 4. `codePage`, if one is given;
/// 5. the code page that uchardet guesses. The guess is added to `notes`.
///
/// Throws a Refusal if the file is not text, or is Unicode with damaged characters.
QString decodeText(const QByteArray& bytes, const QByteArray& codePage, Notes& notes);

} // namespace dynpert::importing
