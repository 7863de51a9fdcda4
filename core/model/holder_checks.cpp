#include "core/model/holder_checks.h"

#include "core/model/number_checks.h"
#include "core/support/rounding.h"
#include "core/support/spelling.h"

#include <functional>

namespace dynpert {
namespace {

/// Adds a problem of one holder, unless the condition holds.
using Requirement = std::function<void(bool, Field, const Message&)>;

Requirement requirementOf(const std::string& id, Problems& problems)
{
    return [&id, &problems](bool holds, Field field, const Message& message) {
        if (!holds)
            problems.push_back({Severity::Invalid, message, field, id});
    };
}

/// "Repair (light)", for an activity's entries for one kind.
std::string labelForKind(const Activity& activity, const Kind& kind)
{
    return activity.label() + " (" + kind.label() + ')';
}

template <typename Holder>
void checkAmounts(Mode mode, const Holder& holder, const Requirement& require)
{
    const auto& terms = holder.terms;
    const std::string& name = holder.label();
    require(isAmount(holder.changeCost), Field::ChangeCost,
            Message::tr("The change cost of “%1” must be 0 or more.").arg(name));
    require(isAmount(terms.min.value_or(0)), Field::Min,
            Message::tr("The minimum of “%1” must be 0 or more.").arg(name));
    require(isAmount(terms.max.value_or(0)), Field::Max,
            Message::tr("The maximum of “%1” must be 0 or more.").arg(name));
    require(isAmount(terms.allocation.value_or(0)), Field::Amount,
            Message::tr("The allocation of “%1” must be 0 or more.").arg(name));
    if (mode == Mode::Speed) {
        require(holder.servers == unlimited || isServerCount(holder.servers), Field::Servers,
                Message::tr("“%1” has %2 servers. Enter a whole number from 1 to 100,000, or “unlimited”.")
                    .arg(name)
                    .arg(holder.servers));
    } else {
        require(
            terms.min.value_or(1) <= limits::servers && terms.max.value_or(1) <= limits::servers,
            terms.min > limits::servers ? Field::Min : Field::Max,
            Message::tr("The bounds of “%1” exceed the limit of 100,000 servers at a station.").arg(name));
    }
}

template <typename Holder>
void checkAllocation(Mode mode, const Holder& holder, const AllocationResponse& response,
                     const Requirement& require)
{
    const std::string& name = holder.label();
    const double x = response.current();
    require(response.bounds().low <= response.bounds().high, Field::Max,
            Message::tr("No allocation lies between the minimum and the maximum of “%1”. Raise the maximum.")
                .arg(name));
    if (mode == Mode::Servers && response.takesResource())
        require(!holder.terms.allocation || isServerCount(x), Field::Amount,
                Message::tr("“%1” has %2 servers. Enter a whole number from 1 to 100,000.").arg(name).arg(x));
}

void checkCost(const std::string& name, const AllocationResponse& response, const Requirement& require)
{
    const double x = response.current();
    require(std::isfinite(response.cost(x)), Field::Cost,
            Message::tr("The cost of “%1” has no value at x = %2. Change the formula or the allocation.")
                .arg(name)
                .arg(x));
}

/// Checks one of an activity's mean times, whose value at the allocation `x` is `time`.
void checkTime(Mode mode, const std::string& name, Field field, double time, bool usesX, double x,
               const Requirement& require)
{
    require(mode == Mode::Speed || !usesX, field,
            Message::tr("The mean time of “%1” uses x, but x is the number of servers. Enter a fixed time, "
                        "or switch to the speed mode.")
                .arg(name));
    // The variance squares times and rates, which would overflow beyond these.
    constexpr double shortestTime = 1e-100;
    constexpr double longestTime = 1e100;
    const bool usable = time >= shortestTime && time <= longestTime;
    if (!std::isfinite(time) && !usesX)
        require(false, field,
                Message::tr("The mean time of “%1” has no value. Look for a division by 0, or the root or "
                            "logarithm of a number below 0.")
                    .arg(name));
    else if (!std::isfinite(time))
        require(
            mode == Mode::Servers, field,
            Message::tr("The mean time of “%1” has no value at x = %2. Change the formula or the allocation.")
                .arg(name)
                .arg(x));
    else if (time > 0 && !usable)
        require(false, field,
                Message::tr(
                    "The mean time of “%1” is %2, too extreme to compute with. Choose another unit of time.")
                    .arg(name)
                    .arg(time));
    else if (!usesX)
        require(usable || time == 0, field,
                Message::tr("The mean time of “%1” is %2. Enter a time above 0, or 0 for a milestone.")
                    .arg(name)
                    .arg(time));
    else if (mode == Mode::Speed)
        require(usable, field,
                Message::tr("The mean time of “%1” is %2 at x = %3. Change the formula or the allocation, so "
                            "that it is above 0.")
                    .arg(name)
                    .arg(time)
                    .arg(x));
}

void checkTimes(const Project& project, const Activity& activity, const AllocationResponse& response,
                const Requirement& require)
{
    const double x = response.current();
    bool isCommonChecked = false;
    for (std::size_t kind = 0; kind < std::max<std::size_t>(1, project.kinds.size()); ++kind) {
        const bool isOwn = response.hasOwnTime(kind);
        if (!isOwn) {
            if (isCommonChecked)
                continue;
            isCommonChecked = true;
        }
        checkTime(project.mode, isOwn ? labelForKind(activity, project.kinds[kind]) : activity.label(),
                  isOwn ? Field::ByKind : Field::MeanTime, response.meanTime(kind, x),
                  response.timeUsesX(kind), x, require);
    }
}

/// The id that the user probably meant by `word`: that of the entry with this name, or else a similar id.
template <typename Named>
std::optional<std::string> meantId(const std::vector<Named>& all, const std::string& word)
{
    std::vector<std::string> ids;
    for (const Named& each : all) {
        if (each.name == word)
            return each.id;
        ids.push_back(each.id);
    }
    return nearestWord(word, ids);
}

Problem unknownTeam(const Project& project, const Activity& activity)
{
    Problem problem{Severity::Invalid, {}, Field::Team, activity.id};
    if (const std::optional<std::string> meant = meantId(project.teams, activity.team)) {
        problem.message =
            Message::tr("“%1” is done by the team “%2”, but no team has that id. Did you mean “%3”?")
                .arg(activity.label())
                .arg(activity.team)
                .arg(*meant);
        problem.mend = mendActivity(Message::tr("Give it to “%1”").arg(*meant), activity.id,
                                    [meant](Activity& mended) { mended.team = *meant; });
        return problem;
    }
    problem.message =
        Message::tr("“%1” is done by the team “%2”, but no team has that id. Add it to the teams.")
            .arg(activity.label())
            .arg(activity.team);
    problem.mend =
        Mend{Message::tr("Add the team “%1”").arg(activity.team), [id = activity.team](Project& mended) {
                 if (!findById(mended.teams, id))
                     mended.teams.push_back({.id = id});
             }};
    return problem;
}

Problem unknownKind(const Project& project, const Activity& activity, const std::string& kind)
{
    const std::optional<std::string> meant = meantId(project.kinds, kind);
    const Message message =
        meant ? Message::tr("“%1” has entries for the kind “%2”, but no kind has that id. Did you mean “%3”?")
              : Message::tr("“%1” has entries for the kind “%2”, but no kind has that id. Add it to the "
                            "kinds, or remove the entries.");
    const auto mend = [kind, meant](Activity& mended) {
        const auto entries = mended.byKind.extract(kind);
        if (meant && entries)
            mended.byKind.emplace(*meant, entries.mapped());
    };
    return {
        Severity::Invalid, message.arg(activity.label()).arg(kind).arg(meant.value_or("")), Field::ByKind,
        activity.id,
        mendActivity(meant ? Message::tr("Use them for “%1”").arg(*meant) : Message::tr("Remove the entries"),
                     activity.id, mend)};
}

/// Checks an activity's cv, its chance, its entries for the kinds, and its team.
void checkKindsAndTeam(const Project& project, const Activity& activity, Problems& problems)
{
    const Requirement require = requirementOf(activity.id, problems);
    const auto checkShape = [&](const std::string& name, double cv, double chance, Field ofCv,
                                Field ofChance) {
        require(isCv(cv), ofCv, Message::tr("The cv of “%1” must be from 0 to 100.").arg(name));
        require(isChance(chance), ofChance,
                Message::tr("The chance of “%1” is %2. Enter a share from 0 to 1, such as 0.6.")
                    .arg(name)
                    .arg(chance));
    };
    checkShape(activity.label(), activity.cv, activity.chance, Field::Cv, Field::Chance);
    for (const auto& [id, own] : activity.byKind) {
        if (const Kind* kind = findById(project.kinds, id))
            checkShape(labelForKind(activity, *kind), own.cv.value_or(1), own.chance.value_or(1),
                       Field::ByKind, Field::ByKind);
        else
            problems.push_back(unknownKind(project, activity, id));
    }
    if (activity.team.empty())
        return;
    if (activity.isWait)
        problems.push_back(
            {Severity::Invalid,
             Message::tr(
                 "“%1” is a wait, which needs nobody, but it has the team “%2”. Remove one of the two.")
                 .arg(activity.label())
                 .arg(activity.team),
             Field::Team, activity.id,
             mendActivity(Message::tr("Remove its team"), activity.id,
                          [](Activity& mended) { mended.team.clear(); })});
    else if (!findById(project.teams, activity.team))
        problems.push_back(unknownTeam(project, activity));
}

Problem costWithoutX(const Activity& activity)
{
    const Message message =
        activity.isWait
            ? Message::tr("The cost of “%1” uses x, but a wait has no servers. Enter a fixed cost.")
            : Message::tr("The cost of “%1” uses x, but its servers are its team's. Enter a fixed cost, and "
                          "give the team the cost of its servers.");
    return {Severity::Invalid, message.arg(activity.label()), Field::Cost, activity.id,
            mendActivity(Message::tr("Set its own cost to 0"), activity.id,
                         [](Activity& mended) { mended.terms.cost = "0"; })};
}

/// Builds a holder's response with `make`, and runs `check` on it. The first `known` of `problems` are about
/// other holders. If this one has any so far, `check` is skipped, since it would only report their effects.
template <typename Make, typename Check>
std::optional<AllocationResponse> checkedResponse(const Project& project, std::size_t known,
                                                  Problems& problems, const Make& make, const Check& check)
{
    try {
        AllocationResponse response = make();
        if (problems.size() == known && isPositive(project.arrivalRate))
            check(response);
        if (problems.size() == known)
            return response;
    } catch (const Refusal& refusal) {
        problems.push_back(refusal.problems().front());
    }
    return std::nullopt;
}

} // namespace

std::optional<AllocationResponse> checkActivity(const Project& project, const Activity& activity,
                                                const std::vector<double>& passes, Problems& problems)
{
    const std::size_t known = problems.size();
    const Requirement require = requirementOf(activity.id, problems);
    checkAmounts(project.mode, activity, require);
    checkKindsAndTeam(project, activity, problems);
    if (const double most = passes.empty() ? 1 : std::ranges::max(passes);
        activity.rework && most > limits::passes * (1 + writtenDigitsTolerance))
        require(false, Field::Rework,
                Message::tr("With its rework, “%1” is done %2 times in a project, on average, and the limit "
                            "is 100. Lower the chance of rework.")
                    .arg(activity.label())
                    .arg(most));
    return checkedResponse(
        project, known, problems, [&] { return AllocationResponse(project, activity, passes); },
        [&](const AllocationResponse& response) {
            checkAllocation(project.mode, activity, response, require);
            checkTimes(project, activity, response, require);
            if (!activity.hasOwnServers() && project.mode == Mode::Servers && response.costUsesX())
                problems.push_back(costWithoutX(activity));
            else
                checkCost(activity.label(), response, require);
        });
}

std::optional<AllocationResponse> checkTeam(const Project& project, const Team& team, const Demand& work,
                                            Problems& problems)
{
    const std::size_t known = problems.size();
    const Requirement require = requirementOf(team.id, problems);
    checkAmounts(project.mode, team, require);
    return checkedResponse(
        project, known, problems, [&] { return AllocationResponse(project, team, work); },
        [&](const AllocationResponse& response) {
            checkAllocation(project.mode, team, response, require);
            checkCost(team.label(), response, require);
        });
}

} // namespace dynpert
