#include "core/forecast/distribution.h"

#include "core/support/bisection.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// Maps `t` from the piece's interval to [-1, 1]. A later time gives 1.
double placeIn(const Distribution::Piece& piece, double t)
{
    return std::min(1.0, 2 * (t - piece.start) / (piece.end - piece.start) - 1);
}

} // namespace

LegendreSeries Distribution::Piece::within(double from, double to) const
{
    return restricted(cdf, placeIn(*this, from), placeIn(*this, to));
}

Distribution::Distribution(std::vector<Piece> pieces, double error)
    : m_pieces(std::move(pieces)), m_error(error)
{
}

Distribution Distribution::through(const std::vector<double>& times, const std::vector<double>& probabilities)
{
    std::vector<Piece> pieces;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double low = probabilities[i - 1];
        const double high = probabilities[i];
        const bool isJumpAtEnd = i + 1 == times.size() && times[i] == times[i - 1] && times[i] > 0;
        if (times[i] > times[i - 1])
            pieces.push_back({times[i - 1], times[i], {(low + high) / 2, (high - low) / 2}});
        else if (isJumpAtEnd) // No later piece would start at the higher value, so it gets the shortest one.
            pieces.push_back({times[i], std::nextafter(times[i], INFINITY), {high}});
    }
    return {std::move(pieces), 0};
}

const Distribution::Piece& Distribution::pieceAt(double t) const
{
    return *std::ranges::upper_bound(m_pieces.begin(), m_pieces.end() - 1, t, {}, &Piece::end);
}

double Distribution::cdf(double t) const
{
    if (m_pieces.empty())
        return t < 0 ? 0 : 1;
    if (t <= m_pieces.front().start)
        return 0;
    const Piece& piece = pieceAt(t);
    return std::clamp(valueAt(piece.cdf, placeIn(piece, t)), 0.0, 1.0);
}

double Distribution::density(double t) const
{
    if (t >= horizon() || m_pieces.empty() || t < m_pieces.front().start)
        return 0;
    const Piece& piece = pieceAt(t);
    return std::max(0.0, valueAt(derivative(piece.cdf), placeIn(piece, t)) * 2 / (piece.end - piece.start));
}

double Distribution::quantile(double p) const
{
    if (m_pieces.empty())
        return 0;
    const auto piece =
        std::ranges::partition_point(m_pieces, [p](const Piece& each) { return valueAt(each.cdf, 1) < p; });
    if (piece == m_pieces.end())
        return NAN;
    // One halving for each bit of a double's mantissa.
    constexpr int halvings = 52;
    const auto isReached = [&](double s) { return !(valueAt(piece->cdf, s) < p); };
    const double place = bisectedBoundary(1, -1, halvings, isReached);
    return piece->start + (place + 1) / 2 * (piece->end - piece->start);
}

} // namespace dynpert
