#pragma once

#include <QStringList>

#include <optional>

namespace dynpert::importing {

// What the words in a table's cells mean, in the languages that DynPERT knows.

/// Whether `text` stands for "nothing here", as "-" and "none" do.
bool isPlaceholder(const QString& text);
bool isTotalWord(const QString& text);
/// Whether `text` contains a word for a total, as "Total days" and "Gesamtdauer" do. That alone proves
/// little: "Total station survey" does too.
bool mentionsTotal(const QString& text);
/// Whether it means "and", in a language where that is short enough to be taken for an id.
bool isConjunction(const QString& text);
bool isMilestoneWord(const QString& text);
bool isSummaryWord(const QString& text);
/// "Start" or "End", as the first and last nodes of a network are often called.
bool isEndpointWord(const QString& text);
/// Whether it names a dummy: an arc that takes no time, and only keeps the order.
bool isDummyWord(const QString& text);

/// True for "yes", "x" and their like, false for "no" and its like, and empty for anything else.
std::optional<bool> flagIn(const QString& text);

enum class WorkStatus { NotBegun, Begun, Done };
std::optional<WorkStatus> workStatusIn(const QString& text);

/// Whether `text` is like "A", "12" or "T-3" rather than a name.
bool looksLikeId(const QString& text);
/// "A", "B" for the names "A Survey", "B: Design". Empty unless every name begins with a code, and the codes
/// rise.
QStringList codesLeading(const QStringList& names);
/// Whether the code `one` sorts before `other`, as "B" before "C" and "9" before "10".
bool isEarlierCode(const QString& one, const QString& other);
/// "1.2" for the "1.2000000000000002" that adding 0.1 to an id leaves. Any other text stays as it is.
QString withoutRoundingNoise(const QString& text);

} // namespace dynpert::importing
