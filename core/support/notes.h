#pragma once

#include "core/support/message.h"

namespace dynpert {

/// Something that the reading of a file changed, assumed or left out.
struct Note {
    Message text;
    std::vector<std::string> places; ///< the activities, links, rows or columns that it concerns
};

class Notes {
public:
    /// Notes with the same text become one, with all their places.
    void add(const Message& text, const std::string& place = {});
    /// Appends `others` as they are, without merging equal texts.
    void add(const Notes& others);
    const std::vector<Note>& all() const { return m_notes; }

private:
    std::vector<Note> m_notes;
    std::vector<std::string> m_english; ///< each note's text in English, by which equal notes are found
};

} // namespace dynpert
