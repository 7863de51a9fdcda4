#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace dynpert {

/// A value, and the half-width of its 95% interval.
struct Estimate {
    double value = 0;
    double error = 0;
};

/// A sample is dealt into this many groups. Projects within one may be correlated, but the groups are
/// independent, so their spread gives honest intervals. It divides evenly among most counts of cores.
constexpr std::size_t groupCount = 24;
using PerGroup = std::array<double, groupCount>;

/// The half-width of a normal 95% interval, in standard errors.
double normalPoint();

/// The mean of independent `values`, with Student's interval. That of a single value is infinite.
Estimate sampleMean(const std::vector<double>& values);

/// The mean of many independent values, each of which comes with a control variate whose true mean is 0. It
/// is the regression of the values on the controls, read where those are 0.
class ControlledMean {
public:
    void add(double value, double control);
    /// It needs a few values. The interval is the normal one.
    Estimate estimate() const;

private:
    double m_count = 0;
    double m_value = 0; ///< the means so far
    double m_control = 0;
    double m_valueSquares = 0; ///< the sums of products about those
    double m_controlSquares = 0;
    double m_products = 0;
};

/// The mean of what is left of a gamma time that has outlasted `spent`. Empty where that is too unlikely to
/// work out. `mean` and `cv` are above 0.
std::optional<double> meanResidualOfGamma(double spent, double mean, double cv);

/// The mean of `values`, with Student's interval, widened for their skewness.
Estimate pooled(const PerGroup& values);

/// Estimates with control variates: each figure is regressed on quantities that were measured in the same
/// groups and whose true mean is 0, and read where those are 0 (Lavenberg and Welch, 1981). So a run that met
/// more work than usual is corrected for it. With no controls these are plain means.
class ControlVariates {
public:
    static constexpr std::size_t mostControls = 4;

    /// A control that the others explain, or that does not vary, is left out.
    explicit ControlVariates(const std::vector<PerGroup>& controls = {});

    /// The mean of `values`, with Student's interval from what the controls leave unexplained.
    Estimate symmetricMean(const PerGroup& values) const;
    /// The same, with the interval widened for skewness.
    Estimate mean(const PerGroup& values) const;
    /// Σ `sums` / Σ `counts`, likewise.
    Estimate ratio(const PerGroup& sums, const PerGroup& counts) const;
    /// `values` with what the controls explain taken out. Their plain mean is that of mean().
    PerGroup adjusted(const PerGroup& values) const;

private:
    struct Control {
        PerGroup direction{}; ///< centred, of length 1, and orthogonal to the others
        double offset = 0;    ///< its mean before centring, on the same scale
    };
    std::vector<Control> m_controls;
};

/// The half-width of a 95% interval for a share, given that of the symmetric interval, `spread`. Near 0 or 1
/// the spread understates the error, and it is 0 where the rarer outcome was never seen. So this is the
/// longer arm of Wilson's score interval, for a sample that is worth `independent` independent projects.
double shareError(double share, double spread, double independent);

} // namespace dynpert
