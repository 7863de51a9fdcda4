#pragma once

#include "core/forecast/legendre.h"

#include <vector>

namespace dynpert {

/// The CDF of a completion time, as a piecewise polynomial. The pieces cover consecutive intervals of time up
/// to the horizon. The CDF is 0 before the first piece, and keeps its last value beyond the horizon.
class Distribution {
public:
    struct Piece {
        double start = 0;
        double end = 0;
        LegendreSeries cdf{}; ///< with [start, end] mapped to [-1, 1]

        /// The CDF from `from` to `to`, with that stretch mapped to [-1, 1].
        LegendreSeries within(double from, double to) const;
    };

    /// A time that is always 0.
    Distribution() = default;
    /// `error` bounds the distance to the true CDF at every time that the pieces cover.
    Distribution(std::vector<Piece> pieces, double error);
    /// The linear interpolation of points of a CDF. The times ascend, and a repeated time is a jump.
    static Distribution through(const std::vector<double>& times, const std::vector<double>& probabilities);

    double cdf(double t) const;
    double density(double t) const;
    /// The time by which the share `p` of projects is done; NaN when the curve ends below `p`.
    double quantile(double p) const;

    double horizon() const { return m_pieces.empty() ? 0 : m_pieces.back().end; }
    double error() const { return m_error; }
    const std::vector<Piece>& pieces() const { return m_pieces; }
    /// The piece that holds `t`: the later one where two meet, and the last one beyond the horizon. There
    /// must be at least one piece.
    const Piece& pieceAt(double t) const;

private:
    std::vector<Piece> m_pieces;
    double m_error = 0;
};

} // namespace dynpert
