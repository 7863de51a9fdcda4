#pragma once

#include "core/model/links.h"

#include <QString>

namespace dynpert::importing {

// An activity-on-arc table names each activity by the events at its two ends.

struct EventPair {
    QString from;
    QString to;

    /// "1-2".
    QString id() const { return from + u'-' + to; }
};

/// Of "1-2", "(1, 2)", "A → B" or "Dig (1-2)".
std::optional<EventPair> eventPairIn(const QString& text);
/// Of two cells. Empty unless both name an event.
std::optional<EventPair> eventPairOf(const QString& from, const QString& to);

/// For each arc, those that end where it begins. An empty entry is no arc. Throws a Refusal at the limit of
/// links.
Links arcsBefore(const std::vector<std::optional<EventPair>>& arcs);

/// Whether the pairs form no cycle, and some lead on from others. With `isClosed`, they must also have one
/// first and one last event.
bool formsArcNetwork(const std::vector<EventPair>& arcs, bool isClosed);

} // namespace dynpert::importing
