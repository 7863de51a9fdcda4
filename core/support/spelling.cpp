#include "core/support/spelling.h"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

namespace dynpert {
namespace {

/// Levenshtein's distance, blind to letter case.
std::size_t editDistance(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 0; i < a.size(); ++i) {
        std::size_t diagonal = std::exchange(row[0], i + 1);
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t replaced = diagonal + (lower(a[i]) == lower(b[j]) ? 0 : 1);
            diagonal = std::exchange(row[j + 1], std::min({replaced, row[j] + 1, row[j + 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates)
{
    constexpr std::size_t longest = 64; // of a word that someone typed; comparing is quadratic
    std::optional<std::string> nearest;
    std::size_t least = word.size() / 2 + 1;
    for (const std::string& candidate : candidates) {
        if (word.size() > longest || candidate.size() > longest)
            continue;
        if (const std::size_t distance = editDistance(word, candidate); distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace dynpert
