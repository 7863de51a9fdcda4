#include "core/support/notes.h"

#include <algorithm>

namespace dynpert {

void Notes::add(const Message& text, const std::string& place)
{
    const std::string english = text.english();
    const std::size_t index = std::ranges::find(m_english, english) - m_english.begin();
    if (index == m_notes.size()) {
        m_notes.push_back({text, {}});
        m_english.push_back(english);
    }
    if (!place.empty())
        m_notes[index].places.push_back(place);
}

void Notes::add(const Notes& others)
{
    m_notes.insert(m_notes.end(), others.m_notes.begin(), others.m_notes.end());
    m_english.insert(m_english.end(), others.m_english.begin(), others.m_english.end());
}

} // namespace dynpert
