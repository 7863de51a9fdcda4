#include "core/chain/combination.h"

#include "core/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dynpert {
namespace {

using Pieces = std::vector<Distribution::Piece>;

/// On a stretch that lies within one piece, or beyond them all.
Series seriesOn(const Distribution& distribution, double from, double to)
{
    if (from >= distribution.horizon())
        return {valueAt(distribution.pieces().back().cdf, 1)};
    return distribution.pieceAt(from).within(from, to);
}

/// Appends the product on a stretch, halved until the terms that do not fit are small. Returns their size.
double multiply(const Distribution& a, const Distribution& b, double from, double to, double tolerance,
                Pieces& pieces, int halvings = 6)
{
    double dropped = 0;
    const Series series = product(seriesOn(a, from, to), seriesOn(b, from, to), dropped);
    if (dropped <= tolerance || halvings == 0) {
        pieces.push_back({from, to, series});
        return dropped;
    }
    const double middle = (from + to) / 2;
    const double early = multiply(a, b, from, middle, tolerance, pieces, halvings - 1);
    return std::max(early, multiply(a, b, middle, to, tolerance, pieces, halvings - 1));
}

/// ∫ b(t − s) da(s), exactly for the polynomials: Gauss's rule has enough points for their product.
double convolutionAt(const Distribution& a, const Distribution& b, double t)
{
    double sum = 0;
    double reached = 0;
    auto other = std::ranges::lower_bound(b.pieces(), t, {}, &Distribution::Piece::end);
    const Series beyond{valueAt(b.pieces().back().cdf, 1)};
    for (const Distribution::Piece& piece : a.pieces()) {
        double jump = valueAt(piece.cdf, -1) - std::exchange(reached, valueAt(piece.cdf, 1));
        for (double from = piece.start; from < std::min(piece.end, t);) {
            const bool isBeyond = other == b.pieces().end();
            const double edge = t - (isBeyond ? b.horizon() : other->start);
            const double to = std::min(piece.end, edge);
            if (to > from) {
                const Series density = derivative(piece.within(from, to));
                const Series late = isBeyond ? beyond : other->within(t - to, t - from);
                sum += std::exchange(jump, 0) * valueAt(late, 1);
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

/// The ratio of a piece's end to its start at which interpolation errs by at most `tolerance`. At an angle θ
/// in the complex plane, the CDF of a chain with n levels is at most sec^n θ. Bernstein's theorem, for the
/// largest ellipse round the piece within that angle, does the rest.
double safeGrowth(int phases, double tolerance)
{
    const auto bound = [&](double rho, double angle) {
        return (1 + sumMagnifies) * 2 * std::pow(std::cos(angle), -phases) *
               std::pow(rho, 1.0 - seriesTerms) / (rho - 1);
    };
    const double angle = std::atan(std::sqrt(static_cast<double>(seriesTerms) / (phases + seriesTerms)));
    double rho = 2;
    while (bound(rho, angle) > tolerance)
        rho *= 1.02;
    // In half-lengths of the piece, the ellipse's centre must be this far from 0.
    const double centre = std::hypot((rho + 1 / rho) / 2, (rho - 1 / rho) / 2 / std::tan(angle));
    return (centre + 1) / (centre - 1);
}

} // namespace

Distribution laterOf(const Distribution& a, const Distribution& b, double tolerance)
{
    std::vector<double> ends;
    for (const Distribution* factor : {&a, &b}) {
        for (const Distribution::Piece& piece : factor->pieces())
            ends.push_back(piece.end);
    }
    std::ranges::sort(ends);
    Pieces pieces;
    double dropped = 0;
    double from = 0;
    for (const double to : ends) {
        if (to > from)
            dropped = std::max(dropped, multiply(a, b, from, to, std::max(tolerance, 2e-14), pieces));
        from = to;
    }
    return {std::move(pieces), a.error() + b.error() + a.error() * b.error() + dropped};
}

Distribution sumOf(const Distribution& a, const Distribution& b, int phases, double tolerance,
                   const Control& control)
{
    // Until `early`, both times must be short for the sum to be, so 0 stands for the CDF.
    const double horizon = a.horizon() + b.horizon();
    double early = horizon;
    while (a.cdf(early) * b.cdf(early) > tolerance)
        early *= 0.9;
    Pieces pieces{{0, early}};
    const double growth = safeGrowth(phases, tolerance);
    while (pieces.back().end < horizon)
        pieces.push_back({pieces.back().end, std::min(horizon, pieces.back().end * growth)});

    parallelFor(pieces.size() - 1, control, [&](std::size_t i) {
        Distribution::Piece& piece = pieces[i + 1];
        Series values = gaussRule().points;
        for (double& value : values)
            value = convolutionAt(a, b, piece.start + (value + 1) / 2 * (piece.end - piece.start));
        piece.cdf = interpolate(values);
    });
    return {std::move(pieces), sumMagnifies * (a.error() + b.error()) + tolerance};
}

MeanAndVariance momentsOf(const Distribution& distribution)
{
    // E T = ∫ (1 − F) and E T² = ∫ 2t (1 − F). The last value stands for 1, or the probability that was let
    // go would count for the whole horizon.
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
