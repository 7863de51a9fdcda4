#include "core/model/chain_limits.h"

namespace dynpert {
namespace {

bool hasOtherCv(const Activity& activity)
{
    return activity.cv != 1 && activity.terms.meanTime != "0";
}

/// Whether `is` differs both from `was` and from what the chain assumes.
template <typename Value>
bool isNewlyBeyondChain(const Value& is, const Value& was, const Value& assumed)
{
    return is != was && is != assumed;
}

bool hasNewEntry(const Activity& is, const Activity& was)
{
    const Activity plain;
    return (hasOtherCv(is) && is.cv != was.cv) || isNewlyBeyondChain(is.team, was.team, plain.team) ||
           isNewlyBeyondChain(is.chance, was.chance, plain.chance) ||
           isNewlyBeyondChain(is.rework, was.rework, plain.rework);
}

bool hasNewSetting(const Project& is, const Project& was)
{
    const Project plain;
    return isNewlyBeyondChain(is.arrivalCv, was.arrivalCv, plain.arrivalCv) ||
           isNewlyBeyondChain(is.rule, was.rule, plain.rule) ||
           isNewlyBeyondChain(is.cap, was.cap, plain.cap) || is.kinds.size() > was.kinds.size() ||
           is.teams.size() > was.teams.size();
}

} // namespace

std::vector<Message> featuresBeyondChain(const Project& project)
{
    std::vector<Message> phrases;
    const auto note = [&](bool isUsed, const Message& phrase) {
        if (isUsed)
            phrases.push_back(phrase);
    };
    const auto anyActivity = [&](const auto& test) { return std::ranges::any_of(project.activities, test); };
    note(!project.teams.empty(), Message::tr("how a team's activities compete"));
    note(anyActivity([](const Activity& each) { return each.chance != 1; }),
         Message::tr("the skipping of activities"));
    note(anyActivity([](const Activity& each) { return each.rework.has_value(); }),
         Message::tr("the time in rework"));
    note(!project.kinds.empty(), Message::tr("the kinds"));
    note(project.arrivalCv != 1, Message::tr("the cv of the arrivals"));
    note(project.rule != Rule::FirstCome, Message::tr("the rule"));
    note(project.cap.has_value(), Message::tr("the cap"));
    return phrases;
}

bool outgrowsChain(const Project& project)
{
    return project.timeModel == TimeModel::Chain &&
           (std::ranges::any_of(project.activities, hasOtherCv) || !featuresBeyondChain(project).empty());
}

bool moveToQueuesIfNeeded(Project& edited, const Project& before)
{
    if (before.timeModel != TimeModel::Chain || !outgrowsChain(edited))
        return false;
    const auto earlier = indexedById(before.activities);
    const Activity plain;
    const auto asItWas = [&](std::size_t index) -> const Activity& {
        if (const auto found = earlier.find(edited.activities[index].id); found != earlier.end())
            return *found->second;
        // An unknown id among as many activities as before is a changed id, and no new activity.
        return edited.activities.size() == before.activities.size() ? before.activities[index] : plain;
    };
    bool moves = hasNewSetting(edited, before);
    for (std::size_t index = 0; index < edited.activities.size() && !moves; ++index)
        moves = hasNewEntry(edited.activities[index], asItWas(index));
    if (moves)
        edited.timeModel = TimeModel::Queues;
    return moves;
}

} // namespace dynpert
