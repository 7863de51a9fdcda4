#pragma once

#include <optional>
#include <vector>

namespace dynpert {

/// The time that a project took or, if it is unfinished, the time that it has taken so far.
struct SurvivalTime {
    double time = 0;
    bool isCensored = false;
};

/// The share of projects that are done by each time, by the product-limit estimator of Kaplan and Meier
/// (1958). An unfinished project is right-censored: it counts among those at risk for as long as it was seen.
/// Leaving it out would favour the quick projects.
///
/// It gives the distribution function, which is 1 less the textbook's survival curve. It has no Greenwood
/// intervals, since those need independent projects; see ModelCheck.
class KaplanMeier {
public:
    struct Step {
        double time = 0;
        double done = 0; ///< the share that is done, from that time on
    };

    KaplanMeier() = default;
    explicit KaplanMeier(std::vector<SurvivalTime> durations);

    /// Empty where no project is finished.
    const std::vector<Step>& steps() const { return m_steps; }
    /// The longest time that any project was seen for. The curve says nothing beyond it.
    double horizon() const { return m_horizon; }
    /// Whether the curve reaches 100%. If not, the project that was seen longest is unfinished.
    bool isComplete() const { return !m_steps.empty() && m_steps.back().done == 1; }

    double cdf(double time) const;
    /// Empty where the curve does not reach `share`.
    std::optional<double> quantile(double share) const;
    /// The restricted mean: the mean time if every project were cut off at `limit`. It is the area above the
    /// curve up to there.
    double meanUpTo(double limit) const;

private:
    std::vector<Step> m_steps;
    double m_horizon = 0;
};

} // namespace dynpert
