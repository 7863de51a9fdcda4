#include "core/model/problem.h"

#include <algorithm>
#include <utility>

namespace dynpert {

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
                if (Activity* activity = findById(project.activities, id))
                    change(*activity);
            }};
}

} // namespace dynpert
