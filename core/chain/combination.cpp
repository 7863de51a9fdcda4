#include "core/chain/combination.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

using CdfPieces = std::vector<Distribution::Piece>;

/// A product is split into at most 2^6 pieces. What is then still cut off goes into the error bound.
constexpr int mostProductHalvings = 6;

/// The CDF on an interval that lies within one piece, or beyond the horizon.
LegendreSeries seriesOn(const Distribution& distribution, double from, double to)
{
    if (from >= distribution.horizon())
        return {valueAt(distribution.pieces().back().cdf, 1)};
    return distribution.pieceAt(from).within(from, to);
}

/// Appends the product of the CDFs on an interval, which is halved until the terms that are cut off are
/// within `tolerance`. Returns the largest error that they cause.
double appendProduct(const Distribution& a, const Distribution& b, double from, double to, double tolerance,
                     CdfPieces& pieces, int halvings = mostProductHalvings)
{
    double dropped = 0;
    const LegendreSeries series = product(seriesOn(a, from, to), seriesOn(b, from, to), dropped);
    if (dropped <= tolerance || halvings == 0) {
        pieces.push_back({from, to, series});
        return dropped;
    }
    const double middle = (from + to) / 2;
    const double early = appendProduct(a, b, from, middle, tolerance, pieces, halvings - 1);
    return std::max(early, appendProduct(a, b, middle, to, tolerance, pieces, halvings - 1));
}

/// The convolution ∫ b(t − s) da(s), exactly for the polynomials. As s walks forward through the pieces of
/// `a`, t − s walks backward through those of `b`. On each interval where neither changes piece, the
/// orthogonality of the Legendre polynomials makes the integral a short sum.
double convolutionAt(const Distribution& a, const Distribution& b, double t)
{
    double sum = 0;
    double reached = 0;
    auto other = std::ranges::lower_bound(b.pieces(), t, {}, &Distribution::Piece::end);
    const LegendreSeries beyond{valueAt(b.pieces().back().cdf, 1)};
    for (const Distribution::Piece& piece : a.pieces()) {
        // A jump of `a` at the start of the piece is a point mass, which counts once.
        double jump = valueAt(piece.cdf, -1) - reached;
        reached = valueAt(piece.cdf, 1);
        for (double from = piece.start; from < std::min(piece.end, t);) {
            const bool isBeyond = other == b.pieces().end();
            const double edge = t - (isBeyond ? b.horizon() : other->start);
            const double to = std::min(piece.end, edge);
            if (to > from) {
                const LegendreSeries density = derivative(piece.within(from, to));
                const LegendreSeries late = isBeyond ? beyond : other->within(t - to, t - from);
                sum += jump * valueAt(late, 1);
                jump = 0;
                for (std::size_t k = 0; k < seriesTerms; ++k)
                    sum += density[k] * late[k] * (k % 2 == 0 ? 2 : -2) / (2.0 * k + 1);
                from = to;
            }
            if (edge <= from && other != b.pieces().begin())
                --other;
        }
    }
    return sum;
}

/// The largest ratio of a piece's end to its start at which interpolation errs by at most `tolerance`.
///
/// The CDF of a chain with n phases is analytic, and within an angle θ of the positive real axis its absolute
/// value is at most sec^n θ. By Bernstein's theorem, the error of interpolation then falls as ρ^-degree,
/// where ρ is the size of the largest Bernstein ellipse around the piece that fits within that angle.
double safeGrowth(int phases, double tolerance)
{
    const auto bound = [&](double rho, double angle) {
        return (1 + convolutionMagnification) * 2 * std::pow(std::cos(angle), -phases) *
               std::pow(rho, 1.0 - seriesTerms) / (rho - 1);
    };
    const double angle = std::atan(std::sqrt(static_cast<double>(seriesTerms) / (phases + seriesTerms)));
    // The least ρ that is enough, to within 2%.
    constexpr double leastRho = 2;
    constexpr double rhoGrowth = 1.02;
    double rho = leastRho;
    while (bound(rho, angle) > tolerance)
        rho *= rhoGrowth;
    // In half-lengths of the piece, the ellipse's centre must be this far from 0.
    const double centre = std::hypot((rho + 1 / rho) / 2, (rho - 1 / rho) / 2 / std::tan(angle));
    return (centre + 1) / (centre - 1);
}

} // namespace

Distribution maxOfIndependent(const Distribution& a, const Distribution& b, double tolerance)
{
    // Terms this small are rounding, which no halving removes.
    constexpr double leastTolerance = 2e-14;
    std::vector<double> ends;
    for (const Distribution* factor : {&a, &b}) {
        for (const Distribution::Piece& piece : factor->pieces())
            ends.push_back(piece.end);
    }
    std::ranges::sort(ends);
    CdfPieces pieces;
    double dropped = 0;
    double from = 0;
    for (const double to : ends) {
        if (to > from)
            dropped =
                std::max(dropped, appendProduct(a, b, from, to, std::max(tolerance, leastTolerance), pieces));
        from = to;
    }
    return {std::move(pieces), a.error() + b.error() + a.error() * b.error() + dropped};
}

Distribution sumOfIndependent(const Distribution& a, const Distribution& b, int phases, double tolerance,
                              const Control& control)
{
    // The sum is below t only if both times are, so the product of the CDFs bounds the sum's CDF. Until
    // `early` that product is within the tolerance, and the first piece can be 0.
    constexpr double shrinkage = 0.9;
    const double horizon = a.horizon() + b.horizon();
    double early = horizon;
    while (a.cdf(early) * b.cdf(early) > tolerance)
        early *= shrinkage;
    CdfPieces pieces{{0, early}};
    const double growth = safeGrowth(phases, tolerance);
    while (pieces.back().end < horizon)
        pieces.push_back({pieces.back().end, std::min(horizon, pieces.back().end * growth)});

    parallelFor(pieces.size() - 1, control, [&](std::size_t i) {
        Distribution::Piece& piece = pieces[i + 1];
        GaussValues values = gaussNodes();
        for (double& value : values)
            value = convolutionAt(a, b, piece.start + (value + 1) / 2 * (piece.end - piece.start));
        piece.cdf = interpolate(values);
    });
    return {std::move(pieces), convolutionMagnification * (a.error() + b.error()) + tolerance};
}

MeanAndVariance momentsOf(const Distribution& distribution)
{
    // E T = ∫ (1 − F) and E T² = ∫ 2t (1 − F). The CDF's last value is used in place of 1. Otherwise the
    // little probability that the solver dropped would count over the whole horizon.
    const double whole = valueAt(distribution.pieces().back().cdf, 1);
    double mean = 0;
    double square = 0;
    for (const auto& [start, end, cdf] : distribution.pieces()) {
        const double length = end - start;
        mean += length * (whole - cdf[0]);
        square += length * ((start + end) * (whole - cdf[0]) - length * cdf[1] / 3);
    }
    return {mean, square - mean * mean};
}

} // namespace dynpert
