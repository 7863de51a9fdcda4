#pragma once

namespace dynpert {

/// Bisection for the boundary of a condition. `holds` is true at `inside` and false at `outside`, and either
/// may be the larger. Returns the point nearest to `outside` at which the condition was seen to hold, after
/// the interval has been halved `halvings` times.
template <typename Condition>
double bisectedBoundary(double inside, double outside, int halvings, const Condition& holds)
{
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (inside + outside) / 2;
        if (holds(middle))
            inside = middle;
        else
            outside = middle;
    }
    return inside;
}

} // namespace dynpert
