#pragma once

#include <QStringList>

#include <optional>

namespace dynpert::importing {

// What the words in a table's cells mean, in the languages that DynPERT knows.

/// Whether `text` stands for "nothing here", as "-" and "none" do.
bool isPlaceholder(const QString& text);
bool isTotalWord(const QString& text);
/// As "Total days" and "Gesamtdauer" do, but also "Total station survey".
bool mentionsTotal(const QString& text);
/// "and", in languages where it is short enough to be taken for an id.
bool isConjunction(const QString& text);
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
/// "A", "B" for the names "A Survey", "B: Design". None unless each begins with a code, and they rise.
QStringList codesLeading(const QStringList& names);
/// Whether the code `one` sorts before `other`, as "B" before "C" and "9" before "10".
bool isEarlierCode(const QString& one, const QString& other);
/// "1.2" for the "1.2000000000000002" that adding 0.1 to an id leaves. Any other text stays as it is.
QString withoutRoundingNoise(const QString& text);

} // namespace dynpert::importing
