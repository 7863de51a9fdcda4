#pragma once

namespace dynpert {

// Each result is the very number that its decimal digits would be read as, which 3 × 0.1 is not.

enum class Rounding { Nearest, Down, Up };

/// The exponent of the leading digit: 2 for 345, and −2 for 0.05. `value` is finite, and not 0.
int magnitudeOf(double value);

/// To a multiple of ten to the `exponent`. A value that misses one by its last bits alone counts as on it.
double roundedAt(double value, int exponent, Rounding way = Rounding::Nearest);

/// To `digits` significant digits. What has none, such as 0, stays as it is.
double toDigits(double value, int digits, Rounding way = Rounding::Nearest);

} // namespace dynpert
