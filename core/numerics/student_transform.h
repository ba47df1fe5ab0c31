#pragma once

#include <algorithm>
// Between a t statistic and the normal deviate with the same tail probability, fast enough for a simulation's inner
// loop. Up to 40 df by interpolation, above by the expansion of Hill (1970, Algorithm 395). A deviate that is small
// against the df becomes t by a short series. The deviate is accurate to 1e-6 for |z| ≤ 8.

namespace beplan {

double studentToNormal(double t, double df);
double normalToStudent(double z, double df);

/// Hill's z/√y, with y = (df − ½)·ln(1 + t²/df). It is held constant beyond the range of the expansion.
template <class Real>
Real hillFactor(Real square, Real df) {
    const Real y = std::min(square, 8 * df);
    const Real b = 12 * (2 * df - 1) * (2 * df - 1);
    return ((((-4 * y - 33) * y - 240) * y - 855) / (8 * y * y + 1000 + 10 * b) + y + 3) / b + 1;
}

} // namespace beplan
