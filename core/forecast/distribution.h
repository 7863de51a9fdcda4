#pragma once

#include "core/forecast/legendre.h"

#include <vector>

namespace dynpert {

/// The CDF of a completion time, as polynomials on consecutive stretches of time from 0. It keeps its last
/// value beyond them.
class Distribution {
public:
    struct Piece {
        double start = 0;
        double end = 0;
        Series cdf{}; ///< with [start, end] mapped to [-1, 1]

        /// The CDF from `from` to `to`, with that stretch mapped to [-1, 1].
        Series within(double from, double to) const;
    };

    /// A time that is always 0.
    Distribution() = default;
    /// `error` bounds the distance to the true CDF at every time that the pieces cover.
    Distribution(std::vector<Piece> pieces, double error);
    /// Straight lines between points of a CDF, whose times ascend.
    static Distribution through(const std::vector<double>& times, const std::vector<double>& probabilities);

    double cdf(double t) const;
    double density(double t) const;
    /// The time by which the share `p` of projects is done; NaN when the curve ends below `p`.
    double quantile(double p) const;

    double horizon() const { return m_pieces.empty() ? 0 : m_pieces.back().end; }
    double error() const { return m_error; }
    const std::vector<Piece>& pieces() const { return m_pieces; }
    /// The piece that holds `t`, or the one that starts there. There must be one before the horizon.
    const Piece& pieceAt(double t) const;

private:
    std::vector<Piece> m_pieces;
    double m_error = 0;
};

} // namespace dynpert
