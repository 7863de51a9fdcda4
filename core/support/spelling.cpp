#include "core/support/spelling.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace dynpert {
namespace {

/// The Levenshtein distance, ignoring letter case. Only one row of the usual table is kept.
std::size_t editDistance(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 0; i < a.size(); ++i) {
        std::size_t diagonal = row[0];
        row[0] = i + 1;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const std::size_t above = row[j + 1];
            const std::size_t replaced = diagonal + (lower(a[i]) == lower(b[j]) ? 0 : 1);
            row[j + 1] = std::min({replaced, row[j] + 1, above + 1});
            diagonal = above;
        }
    }
    return row.back();
}

} // namespace

std::optional<std::string> nearestWord(std::string_view word, const std::vector<std::string>& candidates)
{
    // Nobody types a longer word, and the time of a comparison grows with the product of the lengths.
    constexpr std::size_t longest = 64;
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
