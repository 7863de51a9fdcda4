#include "core/model/mode_switch.h"

#include "core/model/baseline.h"
#include "core/model/chain_limits.h"
#include "core/model/problem.h"
#include "core/model/response.h"
#include "core/support/rounding.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// The digits of a number that is written into a converted formula. Read back, it is well within
/// writtenDigitsTolerance.
constexpr int derivedDigits = 12;

Mode opposite(Mode mode)
{
    return mode == Mode::Servers ? Mode::Speed : Mode::Servers;
}

/// The values of an activity's Terms at their own allocation.
struct TermValues {
    double x = 0;
    double meanTime = 0;
    double cost = 0;
    bool timeUsesX = false;

    bool isMilestone() const { return meanTime == 0 && !timeUsesX; }
};

/// The value of a formula that is valid and does not use x.
std::optional<double> fixedValue(const std::string& text)
{
    try {
        const Formula formula(text);
        return formula.usesX() ? std::nullopt : std::optional(formula(0));
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// The formula in brackets, unless it is a plain number.
std::string asFactor(const std::string& formula)
{
    return formula.find_first_not_of("0123456789.") == std::string::npos ? formula : '(' + formula + ')';
}

/// Converts activities and teams from the project's mode into the other one.
///
/// Terms are *derived* when they were computed from the other mode's, and not edited since. Those that the
/// user has entered are set aside in Activity::otherMode, and come back at the next switch.
class ModeConverter {
public:
    explicit ModeConverter(const Project& project)
        : m_from(project.mode), m_to(opposite(project.mode)), m_arrivalRate(project.arrivalRate),
          m_epsilon(project.epsilon)
    {
    }

    void convert(Activity& activity) const
    {
        const Terms previous = activity.terms;
        if (activity.hasOwnServers())
            convertWithServers(activity);
        else
            convertWithoutServers(activity);
        for (auto& [kind, own] : activity.byKind) {
            if (own.meanTime)
                convertKindTime(own, previous, activity);
        }
    }

    void convert(Team& team, double held) const
    {
        if (m_to == Mode::Speed) {
            team.servers = held;
            return;
        }
        // Unlimited servers become the least that are stable.
        team.terms.allocation = team.servers == unlimited ? std::nullopt : std::optional(team.servers);
        team.servers = 1;
    }

    void convertWithServers(Activity& activity) const
    {
        const Terms previous = activity.terms;
        // Derived terms are not set aside. They are derived again at the next switch, and so follow later
        // edits.
        const bool wereDerived =
            activity.otherMode && derived(m_to, *activity.otherMode, activity.servers) == previous;
        const bool stoppedBeingMilestone = activity.otherMode &&
                                           fixedValue(activity.otherMode->meanTime) == 0.0 &&
                                           fixedValue(previous.meanTime) != 0.0;
        const bool restores = activity.otherMode && !stoppedBeingMilestone;
        activity.terms = restores ? withEdits(activity) : derived(m_from, previous, activity.servers);
        carryServers(activity, previous, restores);
        activity.otherMode = wereDerived ? std::nullopt : std::optional(previous);
        activity.atSwitch = wereDerived ? std::nullopt : std::optional(activity.terms);
        if (wereDerived && m_to == Mode::Servers)
            activity.servers = 1;
    }

    /// For a wait, or an activity of a team. Formulas without x mean the same in both modes. Servers mode
    /// allows no x here, so there a formula with x is replaced by its value, and set aside for a switch back.
    void convertWithoutServers(Activity& activity) const
    {
        const auto fixed = [&](const Terms& terms) {
            const std::optional<TermValues> now = valuesOf(Mode::Speed, terms, unlimited);
            if (!now || (fixedValue(terms.meanTime) && fixedValue(terms.cost)))
                return terms;
            return Terms{now->timeUsesX ? plainNumber(now->meanTime, derivedDigits) : terms.meanTime,
                         fixedValue(terms.cost) ? terms.cost : plainNumber(now->cost, derivedDigits)};
        };
        const Terms previous = activity.terms;
        if (m_to == Mode::Servers)
            activity.terms = fixed(previous);
        else if (activity.otherMode)
            activity.terms = withEdits(activity);
        const bool isKept = m_to == Mode::Servers && activity.terms != previous;
        activity.otherMode = isKept ? std::optional(previous) : std::nullopt;
        activity.atSwitch = isKept ? std::optional(activity.terms) : std::nullopt;
    }

    /// Converts a kind's own mean time, so that it keeps its ratio to the activity's. `activity` already has
    /// the new mode's terms, and had `previous` before.
    void convertKindTime(KindTerms& own, const Terms& previous, const Activity& activity) const
    {
        const auto ratio = [&](Mode mode, Terms terms, const std::string& time) -> std::optional<double> {
            const std::optional<TermValues> common = valuesOf(mode, terms, activity.servers);
            terms.allocation = common ? common->x : 0;
            terms.meanTime = time;
            const std::optional<TermValues> forKind = valuesOf(mode, terms, activity.servers);
            return common && forKind && common->meanTime > 0
                       ? std::optional(forKind->meanTime / common->meanTime)
                       : std::nullopt;
        };
        const std::optional<double> wanted = ratio(m_from, previous, *own.meanTime);
        const std::optional<double> earlier =
            own.otherModeTime ? ratio(m_to, activity.terms, *own.otherModeTime) : std::nullopt;
        const std::optional<double> common = fixedValue(activity.terms.meanTime);
        std::string time = *own.meanTime;
        if (wanted && earlier && std::abs(*wanted - *earlier) <= writtenDigitsTolerance * *wanted)
            time = *own.otherModeTime;
        else if (wanted && common && !fixedValue(time))
            time = plainNumber(*wanted * *common, derivedDigits);
        else if (wanted > 0.0 && !common)
            time = plainNumber(*wanted, derivedDigits) + '*' + asFactor(activity.terms.meanTime);
        // A formula that was only derived is not kept.
        const bool wasDerived = wanted && *own.meanTime == plainNumber(*wanted, derivedDigits) + '*' +
                                                               asFactor(previous.meanTime);
        own.otherModeTime = time == *own.meanTime || wasDerived ? std::nullopt : own.meanTime;
        own.meanTime = time;
    }

    /// Converts a budget from `mode` into the other mode, so that the same share of it stays unspent. From
    /// servers mode it stays as it is, because each x keeps its value.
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
            const std::optional<TermValues> now =
                terms ? valuesOf(mode, *terms, activity.servers) : std::nullopt;
            if (now && !now->isMilestone()) {
                resource += now->x;
                servers += finiteServers(activity.servers, now->meanTime);
            }
        }
        return resource > 0 ? std::floor(*budget * servers / resource + writtenDigitsTolerance) : *budget;
    }

private:
    std::optional<TermValues> valuesOf(Mode mode, const Terms& terms, double servers) const
    {
        try {
            const AllocationResponse response(
                {.mode = mode, .arrivalRate = m_arrivalRate, .epsilon = m_epsilon},
                {.terms = terms, .servers = servers});
            const double x = response.current();
            const TermValues result{x, response.station(x).meanTime, response.cost(x), response.timeUsesX()};
            return std::isfinite(result.meanTime + result.cost) ? std::optional(result) : std::nullopt;
        } catch (const Refusal&) {
            return std::nullopt;
        }
    }

    /// A finite number of servers for `servers`. Unlimited ones become so many that Erlang's C is below 1e-9,
    /// by square-root staffing: the offered load plus seven standard deviations, and seven more for small
    /// loads.
    double finiteServers(double servers, double meanTime) const
    {
        if (servers != unlimited)
            return servers;
        constexpr double safety = 7;
        const double busy = std::max(0.0, m_arrivalRate * meanTime);
        return std::min(limits::servers, std::ceil(busy + safety * std::sqrt(busy) + safety));
    }

    /// `terms` belong to `mode`. Returns the terms that give the same station and cost in the other mode.
    Terms derived(Mode mode, Terms terms, double servers) const
    {
        const std::optional<TermValues> now = valuesOf(mode, terms, servers);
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
        const double count = finiteServers(servers, now ? now->meanTime : 0);
        Terms result{terms.meanTime, terms.cost, count};
        if (now && now->timeUsesX)
            result.meanTime = plainNumber(now->meanTime, derivedDigits);
        if (now && !fixedValue(terms.cost))
            result.cost = plainNumber(now->cost / count, derivedDigits) + "*x";
        return result;
    }

    /// The terms that `activity` has set aside, updated with the edits of the mean time and the cost that
    /// were made since, as far as they apply in both modes.
    Terms withEdits(const Activity& activity) const
    {
        Terms terms = *activity.otherMode;
        const Terms& previous = activity.terms;
        const Terms& arrived = activity.atSwitch ? *activity.atSwitch : previous;
        const std::optional<double> time = fixedValue(previous.meanTime);
        if (time && time != fixedValue(arrived.meanTime)) {
            const std::optional<TermValues> was = valuesOf(m_to, terms, activity.servers);
            if (*time > 0 && was && was->timeUsesX && was->meanTime > 0) {
                terms.meanTime =
                    plainNumber(*time / was->meanTime, derivedDigits) + '*' + asFactor(terms.meanTime);
                terms.allocation = was->x;
            } else {
                terms.meanTime = previous.meanTime;
            }
        }
        if (previous.cost != arrived.cost && (fixedValue(previous.cost) || terms.cost == arrived.cost))
            terms.cost = previous.cost;
        return terms;
    }

    /// Makes the number of servers the same in the new mode as in the old. `activity` already has the new
    /// mode's terms, and had `previous` before. `restores` tells whether the new ones had been set aside.
    void carryServers(Activity& activity, const Terms& previous, bool restores) const
    {
        const std::optional<TermValues> counted =
            valuesOf(Mode::Servers, m_to == Mode::Servers ? activity.terms : previous, 1);
        if (!counted || counted->isMilestone())
            return;
        const double count = finiteServers(activity.servers, counted->meanTime);
        // Unlimited servers stay unlimited, unless the number that stood for them was edited down.
        if (activity.servers == unlimited && restores) {
            const bool untouched = m_to == Mode::Speed && activity.atSwitch &&
                                   activity.atSwitch->allocation == previous.allocation;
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

/// Converts the teams, and returns the total of their servers. `held` comes from amountsHeld().
double convertTeams(Project& project, const ModeConverter& converter,
                    const std::vector<std::optional<double>>& held)
{
    double servers = 0;
    for (std::size_t t = 0; t < project.teams.size(); ++t) {
        Team& team = project.teams[t];
        converter.convert(team, held[project.activities.size() + t].value_or(1));
        servers += project.mode == Mode::Servers ? team.servers : team.terms.allocation.value_or(0);
    }
    if (project.baseline) {
        for (Team& team : project.baseline->teams)
            converter.convert(team, team.terms.allocation.value_or(1));
    }
    return servers;
}

bool hasTermsSetAside(const std::vector<Activity>& activities)
{
    return std::ranges::any_of(activities, [](const Activity& a) { return a.otherMode.has_value(); });
}

} // namespace

Activity inOtherMode(const Project& project, Activity activity)
{
    ModeConverter(project).convert(activity);
    return activity;
}

void switchMode(Project& project, Mode mode)
{
    if (mode == project.mode)
        return;
    const ModeConverter converter(project);
    const std::vector<std::optional<double>> held = amountsHeld(project);
    // The converter sees each activity alone. With kinds, chances or rework it would find another least
    // stable allocation than the whole project has, so the allocations are written down first.
    if (!featuresBeyondChain(project).empty()) {
        for (std::size_t a = 0; a < project.activities.size(); ++a) {
            if (held[a].value_or(0) > 0)
                project.activities[a].terms.allocation = held[a];
        }
    }
    const double inTeams = convertTeams(project, converter, held);
    const bool nothingWasSetAside = !hasTermsSetAside(project.activities);
    const std::optional<double> previous = project.budget;
    // Only in servers mode do the teams count against the budget.
    const auto convertBudget = [&](Mode from, std::optional<double> budget) -> std::optional<double> {
        const std::optional<double> scaled = converter.budgetFrom(from, budget, project.activities);
        if (!scaled)
            return std::nullopt;
        return std::max(0.0, from == Mode::Servers ? *scaled - inTeams : *scaled + inTeams);
    };
    const std::optional<double> converted = convertBudget(project.mode, previous);
    const bool budgetWasDerived = previous == convertBudget(mode, project.otherModeBudget);

    for (Activity& activity : project.activities)
        converter.convert(activity);
    if (project.baseline) {
        for (Activity& activity : project.baseline->activities)
            converter.convert(activity);
    }

    // Each mode keeps a budget of its own only while the modes have terms of their own. Otherwise the budget
    // is converted, unless it is itself the unedited conversion of the one that was set aside.
    const bool modesDiffer = hasTermsSetAside(project.activities);
    const bool usesConverted = nothingWasSetAside || (!modesDiffer && !budgetWasDerived);
    project.budget = usesConverted ? converted : project.otherModeBudget;
    project.otherModeBudget = modesDiffer ? previous : std::nullopt;
    project.mode = mode;
}

} // namespace dynpert
