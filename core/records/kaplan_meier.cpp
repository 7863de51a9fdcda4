#include "core/records/kaplan_meier.h"

#include <algorithm>

namespace dynpert {

KaplanMeier::KaplanMeier(std::vector<SurvivalTime> durations)
{
    // By the usual convention, a project that is censored at the time when another ends is still at risk
    // then.
    std::ranges::sort(durations, {},
                      [](const SurvivalTime& each) { return std::pair(each.time, each.isCensored); });
    double unfinished = 1;
    auto atRisk = static_cast<double>(durations.size());
    for (const auto& [time, isCensored] : durations) {
        if (!isCensored) {
            unfinished *= (atRisk - 1) / atRisk;
            if (!m_steps.empty() && m_steps.back().time == time)
                m_steps.pop_back();
            m_steps.push_back({time, 1 - unfinished});
        }
        --atRisk;
        m_horizon = time;
    }
}

double KaplanMeier::cdf(double time) const
{
    const auto later = std::ranges::upper_bound(m_steps, time, {}, &Step::time);
    return later == m_steps.begin() ? 0 : std::prev(later)->done;
}

std::optional<double> KaplanMeier::quantile(double share) const
{
    constexpr double roundingOfProduct = 1e-10; // 4 of 5 projects must reach a share of 0.8
    const auto reached = std::ranges::lower_bound(m_steps, share - roundingOfProduct, {}, &Step::done);
    return reached == m_steps.end() ? std::nullopt : std::optional(reached->time);
}

double KaplanMeier::meanUpTo(double limit) const
{
    double area = 0;
    Step last;
    for (const Step& step : m_steps) {
        if (step.time >= limit)
            break;
        area += (1 - last.done) * (step.time - last.time);
        last = step;
    }
    if (last.done == 1) // `limit` may then be infinite
        return area;
    return area + (1 - last.done) * (limit - last.time);
}

} // namespace dynpert
