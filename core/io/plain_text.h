#pragma once

#include <QString>

namespace dynpert {

/// `text` with the ASCII forms of digits, signs and spaces, and no invisible marks or outer spaces.
QString plainText(QStringView text);

/// The letters and digits of `text`, in lower case and without accents: a key by which to look a
/// word up, however it was typed.
QString wordKey(QStringView text);

} // namespace dynpert
