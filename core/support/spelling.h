#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dynpert {

/// The candidate that `word` is most likely a misspelling of: the nearest by edit distance, whatever the
/// letter case. Empty when even the nearest needs more edits than half the letters of `word`.
std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace dynpert
