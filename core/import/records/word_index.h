#pragma once

#include <QHash>
#include <QString>

#include <cstdint>
#include <string>
#include <vector>

namespace dynpert::importing {

/// Numbers the different words of a column, in the order in which they first appear. Spellings that look the
/// same are one word: they differ only in spaces, in invisible characters, or in how accents are encoded.
class WordIndex {
public:
    /// A new word gets the next number.
    std::uint32_t numberOf(const QString& word);
    /// By number.
    std::vector<std::string>& words() { return m_words; }

private:
    QHash<QString, std::uint32_t> m_numbers; ///< by each spelling that was seen
    std::vector<std::string> m_words;
};

} // namespace dynpert::importing
