#include "core/import/records/word_index.h"

namespace dynpert::importing {

std::uint32_t WordIndex::numberOf(const QString& word)
{
    if (const auto found = m_numbers.constFind(word); found != m_numbers.cend())
        return *found;
    constexpr QChar zeroWidthSpace(u'\u200b');
    QString clean = word.simplified().normalized(QString::NormalizationForm_C);
    clean.remove(QChar::ByteOrderMark).remove(zeroWidthSpace);
    if (!m_numbers.contains(clean)) {
        m_numbers.insert(clean, static_cast<std::uint32_t>(m_words.size()));
        m_words.push_back(clean.toStdString());
    }
    const std::uint32_t number = m_numbers.value(clean);
    m_numbers.insert(word, number);
    return number;
}

} // namespace dynpert::importing
