#pragma once

namespace dynpert {

/// Two figures that are equal in decimal arithmetic, and come from a few operations on doubles, differ by
/// less than this share. With it, 3 servers of mean time 0.3 are exactly full at 10 projects a year.
constexpr double lastBitsTolerance = 1e-12;
/// The same for figures that come from long sums, or that were written into a formula with ten or twelve
/// digits and read back. No user means a difference this small.
constexpr double writtenDigitsTolerance = 1e-9;

// Decimal rounding. Each result is exactly the double that its digits would be parsed as: 0.3, and not the
// 0.30000000000000004 that 3 × 0.1 gives.

enum class Rounding { Nearest, Down, Up };

/// The exponent of the leading digit: 2 for 345, and −2 for 0.05. `value` is finite, and not 0.
int magnitudeOf(double value);

/// Rounds to a multiple of 10^`exponent`. A value that misses a multiple only in its last bits is rounded to
/// that multiple, whichever way is asked for.
double roundedAt(double value, int exponent, Rounding way = Rounding::Nearest);

/// Rounds to `digits` significant digits. Zero, subnormal numbers, infinities and NaN stay as they are.
double toDigits(double value, int digits, Rounding way = Rounding::Nearest);

} // namespace dynpert
