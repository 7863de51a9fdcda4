#pragma once

#include <optional>
#include <string>
#include <vector>

namespace dynpert {

/// The candidate that `word` most likely is a misspelling of.
std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace dynpert
