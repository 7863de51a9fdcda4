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

/// A sample is split into this many independent groups. The projects within a group may be correlated, as
/// those of one simulated run are, so intervals come from the spread between the groups: the method of
/// independent replications. 24 groups divide evenly among most numbers of cores.
constexpr std::size_t groupCount = 24;
using PerGroup = std::array<double, groupCount>;

/// The critical value of a normal 95% interval, about 1.96: its half-width in standard errors.
double normalCriticalValue();

/// The mean of independent `values`, with Student's t interval. A single value has an infinite error.
Estimate sampleMean(const std::vector<double>& values);

/// A running mean with one control variate. Each value comes with a control, which is correlated with it and
/// has a true mean of 0. The estimate is the intercept of the least-squares line of the values on the
/// controls. It is meant for many independent values, so its interval is the normal one, and leaves out the
/// error of the fitted slope. ControlVariates is the counterpart for a few groups and several controls.
class ControlledMean {
public:
    void add(double value, double control);
    /// Needs at least three values.
    Estimate estimate() const;

private:
    double m_count = 0;
    double m_valueMean = 0;
    double m_controlMean = 0;
    // The sums of squares and of products of the deviations from those two means.
    double m_valueSquares = 0;
    double m_controlSquares = 0;
    double m_products = 0;
};

/// The mean residual life E[X − spent | X > spent] of a gamma time X, whose `mean` and `cv` are above 0.
/// Empty where outlasting `spent` is too unlikely, or the time too nearly fixed, for it to be computed.
std::optional<double> meanResidualOfGamma(double spent, double mean, double cv);

/// The plain mean of the groups' `values`, with Student's t interval widened for their skewness.
Estimate meanOfGroups(const PerGroup& values);

/// The method of control variates (Lavenberg and Welch, 1981). A control is a quantity that is measured in
/// each group and whose true mean is 0, such as the work that arrived less the work that was expected. A
/// figure is regressed on the controls, and the intercept is its estimate. So a run that met more work than
/// usual is corrected for it. With no controls, the estimates are plain means.
///
/// The textbook solves the normal equations for each figure. Here the controls are orthonormalised once, so
/// that each figure needs only dot products. And mean() widens the textbook's interval for skewness.
class ControlVariates {
public:
    static constexpr std::size_t mostControls = 4;

    /// A control that is a linear combination of the others, or that does not vary, is left out.
    explicit ControlVariates(const std::vector<PerGroup>& controls = {});

    /// The mean of `values`, with Student's t interval from the residuals of the regression.
    Estimate symmetricMean(const PerGroup& values) const;
    /// Like symmetricMean(), with the interval widened for the skewness of the residuals.
    Estimate mean(const PerGroup& values) const;
    /// The ratio estimator Σ `sums` / Σ `counts`. It is linearised (the delta method), and handed to mean().
    Estimate ratio(const PerGroup& sums, const PerGroup& counts) const;
    /// `values` less what the controls explain of them. The plain mean of the result is mean().value.
    PerGroup adjusted(const PerGroup& values) const;

private:
    struct OrthonormalControl {
        PerGroup direction{}; ///< centred, of length 1, and orthogonal to the other controls
        double offset = 0;    ///< the control's sample mean before centring, on the scale of `direction`
    };
    std::vector<OrthonormalControl> m_controls;
};

/// The half-width of a 95% interval for a proportion `share`, after Wilson's score interval.
///
/// The usual symmetric interval understates the error near 0 or 1, and has no width at all where the rarer
/// outcome was never seen. Wilson's interval has two arms of different lengths, and this is the longer one.
/// It departs from the textbook to allow for correlated projects: the measured `symmetricError` stands for
/// the binomial term, and `effectiveSize` is the number of independent projects that the sample is worth.
/// Wilson's divisor 1 + z²/n is left out, which errs on the wide side.
double wilsonHalfWidth(double share, double symmetricError, double effectiveSize);

} // namespace dynpert
