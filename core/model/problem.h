#pragma once

#include "core/model/project.h"
#include "core/support/message.h"

#include <functional>
#include <optional>
#include <stdexcept>

namespace dynpert {

enum class Severity {
    Warning,
    NoAnswer, ///< the project is valid but overloaded or infeasible: exit status 1
    Invalid,  ///< bad input: exit status 2
};

/// The entry that a problem is about.
enum class Field {
    None,
    ArrivalRate,
    Deadline,
    Budget,
    Epsilon,
    MinUtilization,
    Goal,
    Id,
    After,
    MeanTime,
    Cost,
    Amount, ///< an activity's allocation
    Min,
    Max,
    Servers,
    ChangeCost,
    Cv,
    Team,
    Chance,
    Rework,
    ByKind,
    Kinds,
    ArrivalCv,
    Rule,
    Cap,
    Model, ///< what the chain leaves out
    Today, ///< the calendar, and the projects under way
};

/// An edit that solves a problem, and that the user can apply with one click.
struct Mend {
    Message label;
    std::function<void(Project&)> apply;
};

struct Problem {
    Severity severity = Severity::Invalid;
    Message message;
    Field field = Field::None;
    std::string activity; ///< the id of an activity or a team; empty for the project as a whole
    std::optional<Mend> mend;
};
using Problems = std::vector<Problem>;

/// The gravest severity among `problems`; Warning when there are none.
Severity gravest(const Problems& problems);

/// Thrown when the engine cannot answer, with every reason that it found.
class Refusal : public std::runtime_error {
public:
    explicit Refusal(Problems problems);
    explicit Refusal(const Message& message, Severity severity = Severity::Invalid,
                     Field field = Field::None);

    const Problems& problems() const { return m_problems; }

private:
    Problems m_problems;
};

/// Throws a Refusal with the problems that are graver than warnings, if there are any.
void refuseErrors(const Problems& problems);

/// A mend that changes the activity `id`, if it still exists.
Mend mendActivity(Message label, std::string id, std::function<void(Activity&)> change);

/// A mend that changes the activity or the team `id`, if it still exists. `change` must accept both types.
template <typename Change>
Mend mendHolder(Message label, std::string id, Change change)
{
    return {std::move(label), [id = std::move(id), change](Project& project) {
                if (const std::optional<std::size_t> holder = findHolder(project, id))
                    visitHolder(project, *holder, change);
            }};
}

} // namespace dynpert
