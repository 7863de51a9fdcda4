#include "core/model/problem.h"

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

Severity gravest(const Problems& problems)
{
    Severity severity = Severity::Warning;
    for (const Problem& problem : problems)
        severity = std::max(severity, problem.severity);
    return severity;
}

Refusal::Refusal(Problems problems)
    : std::runtime_error(problems.at(0).message.english()), m_problems(std::move(problems))
{
}

Refusal::Refusal(const Message& message, Severity severity, Field field)
    : Refusal(Problems{{severity, message, field}})
{
}

void refuseErrors(const Problems& problems)
{
    Problems errors;
    std::ranges::copy_if(problems, std::back_inserter(errors),
                         [](const Problem& problem) { return problem.severity != Severity::Warning; });
    if (!errors.empty())
        throw Refusal(std::move(errors));
}

Mend mendActivity(Message label, std::string id, std::function<void(Activity&)> change)
{
    return {std::move(label), [id = std::move(id), change = std::move(change)](Project& project) {
                if (Activity* activity = findActivity(project.activities, id))
                    change(*activity);
            }};
}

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
