#include "core/model/mode_switch.h"

#include "core/model/baseline.h"
#include "core/model/chain_limits.h"
#include "core/model/problem.h"
#include "core/model/response.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

constexpr int derivedDigits = 12;

Mode opposite(Mode mode)
{
    return mode == Mode::Servers ? Mode::Speed : Mode::Servers;
}

/// What a set of entries comes to at its own allocation.
struct Outcome {
    double x = 0;
    double meanTime = 0;
    double cost = 0;
    bool timeUsesX = false;

    bool isMilestone() const { return meanTime == 0 && !timeUsesX; }
};

std::optional<double> fixedValue(const std::string& text)
{
    try {
        const Formula formula(text);
        return formula.usesX() ? std::nullopt : std::optional(formula(0));
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

std::string asFactor(const std::string& formula)
{
    return formula.find_first_not_of("0123456789.") == std::string::npos ? formula : '(' + formula + ')';
}

/// Carries activities from one mode into the other.
class Crossing {
public:
    explicit Crossing(const Project& project)
        : m_from(project.mode), m_to(opposite(project.mode)), m_arrivalRate(project.arrivalRate),
          m_epsilon(project.epsilon)
    {
    }

    void cross(Activity& activity) const
    {
        const Terms left = activity.terms;
        if (activity.hasOwnServers())
            crossWithServers(activity);
        else
            crossWithoutServers(activity);
        for (auto& [kind, own] : activity.byKind) {
            if (own.meanTime)
                crossKindTime(own, left, activity);
        }
    }

    void cross(Team& team, double held) const
    {
        if (m_to == Mode::Speed) {
            team.servers = held;
            return;
        }
        // Unlimited servers become the least that are stable.
        team.terms.allocation = team.servers == unlimited ? std::nullopt : std::optional(team.servers);
        team.servers = 1;
    }

    void crossWithServers(Activity& activity) const
    {
        const Terms left = activity.terms;
        // Entries that were only derived are not kept: derived afresh, they follow later edits.
        const bool wereDerived =
            activity.otherMode && derived(m_to, *activity.otherMode, activity.servers) == left;
        const bool returns = activity.otherMode && !(fixedValue(activity.otherMode->meanTime) == 0.0 &&
                                                     fixedValue(left.meanTime) != 0.0);
        activity.terms = returns ? withEdits(activity) : derived(m_from, left, activity.servers);
        carryServers(activity, left, returns);
        activity.otherMode = wereDerived ? std::nullopt : std::optional(left);
        activity.atSwitch = wereDerived ? std::nullopt : std::optional(activity.terms);
        if (wereDerived && m_to == Mode::Servers)
            activity.servers = 1;
    }

    /// Entries without x mean the same in both modes. Those with x wait for a switch back.
    void crossWithoutServers(Activity& activity) const
    {
        const auto fixed = [&](const Terms& terms) {
            const std::optional<Outcome> now = outcome(Mode::Speed, terms, unlimited);
            if (!now || (fixedValue(terms.meanTime) && fixedValue(terms.cost)))
                return terms;
            return Terms{now->timeUsesX ? plainNumber(now->meanTime, derivedDigits) : terms.meanTime,
                         fixedValue(terms.cost) ? terms.cost : plainNumber(now->cost, derivedDigits)};
        };
        const Terms left = activity.terms;
        if (m_to == Mode::Servers)
            activity.terms = fixed(left);
        else if (activity.otherMode)
            activity.terms = withEdits(activity);
        const bool isKept = m_to == Mode::Servers && activity.terms != left;
        activity.otherMode = isKept ? std::optional(left) : std::nullopt;
        activity.atSwitch = isKept ? std::optional(activity.terms) : std::nullopt;
    }

    /// `activity` already has the new mode's entries, and had `left`.
    void crossKindTime(KindTerms& own, const Terms& left, const Activity& activity) const
    {
        const auto ratio = [&](Mode mode, Terms terms, const std::string& time) -> std::optional<double> {
            const std::optional<Outcome> common = outcome(mode, terms, activity.servers);
            terms.allocation = common ? common->x : 0;
            terms.meanTime = time;
            const std::optional<Outcome> forKind = outcome(mode, terms, activity.servers);
            return common && forKind && common->meanTime > 0
                       ? std::optional(forKind->meanTime / common->meanTime)
                       : std::nullopt;
        };
        const std::optional<double> wanted = ratio(m_from, left, *own.meanTime);
        const std::optional<double> earlier =
            own.otherModeTime ? ratio(m_to, activity.terms, *own.otherModeTime) : std::nullopt;
        const std::optional<double> common = fixedValue(activity.terms.meanTime);
        constexpr double rounding = 1e-9;
        std::string time = *own.meanTime;
        if (wanted && earlier && std::abs(*wanted - *earlier) <= rounding * *wanted)
            time = *own.otherModeTime;
        else if (wanted && common && !fixedValue(time))
            time = plainNumber(*wanted * *common, derivedDigits);
        else if (wanted > 0.0 && !common)
            time = plainNumber(*wanted, derivedDigits) + '*' + asFactor(activity.terms.meanTime);
        // A formula that was only derived is not kept.
        const bool wasDerived =
            wanted && *own.meanTime == plainNumber(*wanted, derivedDigits) + '*' + asFactor(left.meanTime);
        own.otherModeTime = time == *own.meanTime || wasDerived ? std::nullopt : own.meanTime;
        own.meanTime = time;
    }

    /// The other mode's budget that leaves the same share unspent as `budget` does with the entries of
    /// `mode`.
    std::optional<double> budgetFrom(Mode mode, std::optional<double> budget,
                                     const std::vector<Activity>& activities) const
    {
        if (!budget || mode == Mode::Servers)
            return budget;
        double resource = 0;
        double servers = 0;
        for (const Activity& activity : activities) {
            if (!activity.hasOwnServers())
                continue;
            const std::optional<Terms> terms = mode == m_from ? activity.terms : activity.otherMode;
            const std::optional<Outcome> now = terms ? outcome(mode, *terms, activity.servers) : std::nullopt;
            if (now && !now->isMilestone()) {
                resource += now->x;
                servers += countFor(activity.servers, now->meanTime);
            }
        }
        return resource > 0 ? std::floor(*budget * servers / resource + 1e-9) : *budget;
    }

private:
    std::optional<Outcome> outcome(Mode mode, const Terms& terms, double servers) const
    {
        try {
            const Response response({.mode = mode, .arrivalRate = m_arrivalRate, .epsilon = m_epsilon},
                                    {.terms = terms, .servers = servers});
            const double x = response.current();
            const Outcome result{x, response.station(x).meanTime, response.cost(x), response.timeUsesX()};
            return std::isfinite(result.meanTime + result.cost) ? std::optional(result) : std::nullopt;
        } catch (const Refusal&) {
            return std::nullopt;
        }
    }

    /// For unlimited servers, seven standard deviations and seven more than are busy on average: Erlang's C
    /// is then below 1e-9.
    double countFor(double servers, double meanTime) const
    {
        if (servers != unlimited)
            return servers;
        const double busy = std::max(0.0, m_arrivalRate * meanTime);
        return std::min(limits::servers, std::ceil(busy + 7 * std::sqrt(busy) + 7));
    }

    /// The equivalent in the other mode of `terms` in `mode`.
    Terms derived(Mode mode, Terms terms, double servers) const
    {
        const std::optional<Outcome> now = outcome(mode, terms, servers);
        if (now && now->isMilestone())
            return terms;
        if (mode == Mode::Servers) {
            if (now && !now->timeUsesX) {
                terms.meanTime = now->x == 1 ? asFactor(terms.meanTime) + "/x"
                                             : asFactor(terms.meanTime) + '*' + plainNumber(now->x) + "/x";
                terms.allocation = now->x;
            }
            return terms;
        }
        const double count = countFor(servers, now ? now->meanTime : 0);
        Terms result{terms.meanTime, terms.cost, count};
        if (now && now->timeUsesX)
            result.meanTime = plainNumber(now->meanTime, derivedDigits);
        if (now && !fixedValue(terms.cost))
            result.cost = plainNumber(now->cost / count, derivedDigits) + "*x";
        return result;
    }

    /// The entries that wait in `activity`, with the edits of mean time and cost that apply to them too.
    Terms withEdits(const Activity& activity) const
    {
        Terms terms = *activity.otherMode;
        const Terms& left = activity.terms;
        const Terms& arrived = activity.atSwitch ? *activity.atSwitch : left;
        const std::optional<double> time = fixedValue(left.meanTime);
        if (time && time != fixedValue(arrived.meanTime)) {
            const std::optional<Outcome> was = outcome(m_to, terms, activity.servers);
            if (*time > 0 && was && was->timeUsesX && was->meanTime > 0) {
                terms.meanTime =
                    plainNumber(*time / was->meanTime, derivedDigits) + '*' + asFactor(terms.meanTime);
                terms.allocation = was->x;
            } else {
                terms.meanTime = left.meanTime;
            }
        }
        if (left.cost != arrived.cost && (fixedValue(left.cost) || terms.cost == arrived.cost))
            terms.cost = left.cost;
        return terms;
    }

    /// `activity` already has the new mode's entries.
    void carryServers(Activity& activity, const Terms& left, bool returns) const
    {
        const std::optional<Outcome> counted =
            outcome(Mode::Servers, m_to == Mode::Servers ? activity.terms : left, 1);
        if (!counted || counted->isMilestone())
            return;
        const double count = countFor(activity.servers, counted->meanTime);
        if (activity.servers == unlimited && returns) {
            const bool untouched =
                m_to == Mode::Speed && activity.atSwitch && activity.atSwitch->allocation == left.allocation;
            if (untouched || counted->x >= count)
                return;
        }
        if (m_to == Mode::Speed)
            activity.servers = counted->x;
        else if (counted->x != count)
            activity.terms.allocation = count;
    }

    Mode m_from;
    Mode m_to;
    double m_arrivalRate;
    std::optional<double> m_epsilon;
};

/// Returns the servers that the project's teams have. `held` is as amountsHeld() gives it.
double crossTeams(Project& project, const Crossing& crossing, const std::vector<std::optional<double>>& held)
{
    double servers = 0;
    for (std::size_t t = 0; t < project.teams.size(); ++t) {
        Team& team = project.teams[t];
        crossing.cross(team, held[project.activities.size() + t].value_or(1));
        servers += project.mode == Mode::Servers ? team.servers : team.terms.allocation.value_or(0);
    }
    if (project.baseline) {
        for (Team& team : project.baseline->teams)
            crossing.cross(team, team.terms.allocation.value_or(1));
    }
    return servers;
}

bool holdsOtherMode(const std::vector<Activity>& activities)
{
    return std::ranges::any_of(activities, [](const Activity& a) { return a.otherMode.has_value(); });
}

} // namespace

Activity inOtherMode(const Project& project, Activity activity)
{
    Crossing(project).cross(activity);
    return activity;
}

void switchMode(Project& project, Mode mode)
{
    if (mode == project.mode)
        return;
    const Crossing crossing(project);
    const std::vector<std::optional<double>> held = amountsHeld(project);
    // The least that is stable is then not that of the activity by itself, which is all that a Crossing sees.
    const bool hasFlow = !beyondChain(project).empty();
    for (std::size_t a = 0; a < project.activities.size() && hasFlow; ++a) {
        if (held[a].value_or(0) > 0)
            project.activities[a].terms.allocation = held[a];
    }
    const double inTeams = crossTeams(project, crossing, held);
    const bool isFirst = !holdsOtherMode(project.activities);
    const std::optional<double> left = project.budget;
    // Only in servers mode do the teams count against the budget.
    const auto convert = [&](Mode from, std::optional<double> budget) {
        budget = crossing.budgetFrom(from, budget, project.activities);
        return budget ? std::optional(std::max(0.0, *budget + (from == Mode::Servers ? -inTeams : inTeams)))
                      : budget;
    };
    const std::optional<double> converted = convert(project.mode, left);
    const bool budgetWasDerived = left == convert(mode, project.otherModeBudget);

    for (Activity& activity : project.activities)
        crossing.cross(activity);
    if (project.baseline) {
        for (Activity& activity : project.baseline->activities)
            crossing.cross(activity);
    }

    // While one mode is only derived from the other, they share a budget too.
    const bool modesDiffer = holdsOtherMode(project.activities);
    project.budget = isFirst || (!modesDiffer && !budgetWasDerived) ? converted : project.otherModeBudget;
    project.otherModeBudget = modesDiffer ? left : std::nullopt;
    project.mode = mode;
}

} // namespace dynpert
