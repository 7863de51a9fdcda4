#pragma once

#include <QString>

#include <optional>

namespace dynpert::importing {

// What the words in a table's cells mean, in the languages that DynPERT knows.

/// Whether `text` stands for "nothing here", as "-" and "none" do.
bool isPlaceholder(const QString& text);
bool isTotalWord(const QString& text);
bool isMilestoneWord(const QString& text);
bool isSummaryWord(const QString& text);
/// "Start" or "End", as the first and last nodes of a network are often called.
bool isEndpointWord(const QString& text);
/// An arc that takes no time, and only keeps the order.
bool isDummyWord(const QString& text);

/// Of "yes", "x", "FALSE" and their like.
std::optional<bool> flagIn(const QString& text);

enum class WorkStatus { NotBegun, Begun, Done };
std::optional<WorkStatus> workStatusIn(const QString& text);

/// Whether `text` is like "A", "12" or "T-3" rather than a name.
bool looksLikeId(const QString& text);
/// "1.2" for the "1.2000000000000002" that adding 0.1 to an id leaves. Any other text stays as it is.
QString withoutRoundingNoise(const QString& text);

} // namespace dynpert::importing
