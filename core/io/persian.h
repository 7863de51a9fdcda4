#pragma once

#include <QString>

namespace dynpert {

// Two habits of Persian typing, from keyboards that lack the proper signs.

/// `text` with the Persian yeh and keheh in place of their Arabic forms.
QString withPersianLetters(QString text);

/// `text` with the decimal mark "٫" in place of each slash that stands for it: one between Persian or Arabic
/// digits, as in "۳/۵", or after a lone 0. Any other slash stays, as do those of a date.
QString withSlashesAsDecimals(QString text);

} // namespace dynpert
