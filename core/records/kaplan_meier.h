#pragma once

#include <optional>
#include <vector>

namespace dynpert {

/// The time that a project took or, if it is unfinished, the time that it has taken so far.
struct Duration {
    double time = 0;
    bool isCensored = false;
};

/// The share of projects that are done by each time, by the product-limit estimator of Kaplan and Meier
/// (1958). An unfinished project counts for as long as it was seen. Leaving it out would favour the quick
/// ones.
class KaplanMeier {
public:
    struct Step {
        double time = 0;
        double done = 0; ///< from that time on
    };

    KaplanMeier() = default;
    explicit KaplanMeier(std::vector<Duration> durations);

    /// Empty where no project is finished.
    const std::vector<Step>& steps() const { return m_steps; }
    /// The longest time that any project was seen for. The curve says nothing beyond it.
    double horizon() const { return m_horizon; }
    /// Whether the curve reaches 100%. If not, the project that was seen longest is unfinished.
    bool isComplete() const { return !m_steps.empty() && m_steps.back().done == 1; }

    double cdf(double time) const;
    /// Empty where the curve does not reach `share`.
    std::optional<double> quantile(double share) const;
    /// The area above the curve up to `limit`: the mean, were all projects cut off there.
    double meanUpTo(double limit) const;

private:
    std::vector<Step> m_steps;
    double m_horizon = 0;
};

} // namespace dynpert
