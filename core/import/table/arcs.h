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

/// The two events in a cell such as "1-2", "(1, 2)", "A → B" or "Dig (1-2)".
std::optional<EventPair> eventPairIn(const QString& text);
/// The events in two cells. Empty unless both name an event.
std::optional<EventPair> eventPairOf(const QString& from, const QString& to);

/// For each arc, those that end where it begins. An empty entry is no arc. Throws a Refusal at the limit of
/// links.
AdjacencyLists arcsBefore(const std::vector<std::optional<EventPair>>& arcs);

/// How many first and last events a network may have.
enum class NetworkEnds { Any, OneStartAndOneEnd };
/// Whether the arcs form no cycle, some begin where others end, and their network has such `ends`.
bool formsArcNetwork(const std::vector<EventPair>& arcs, NetworkEnds ends);

} // namespace dynpert::importing
