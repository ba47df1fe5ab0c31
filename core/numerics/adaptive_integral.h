#pragma once
// Clenshaw–Curtis quadrature with bisection, for an integrand that is smooth apart from kinks in unknown places.
// A panel's error is taken to be twice the largest of its last four Chebyshev coefficients. That is pessimistic where
// the integrand is smooth, but unlike the difference between two rules it does not vanish by accident at a kink.

#include "core/numerics/interval.h"

#include <functional>
#include <span>

namespace beplan {

/// A value and a bound on its error.
struct Bounded {
    double value = 0;
    double error = 0;
};

/// A range with the number of nodes that its integrand is expected to need.
struct IntegralPanel {
    Interval range;
    int nodes = 0;
};

/// Fills in the values at the nodes. The nodes keep just inside their panel, so the integrand may jump at its ends.
using BatchFunction = std::function<void(std::span<const double> nodes, std::span<Bounded> values)>;

struct AdaptiveIntegral {
    double value = 0;
    double error = 0;          ///< of the quadrature; above the tolerance only if 400 panels do not suffice
    double integrandError = 0; ///< the integral of the values' own errors
};

AdaptiveIntegral integrateAdaptively(const BatchFunction& f, std::span<const IntegralPanel> panels, double tolerance);
/// By Gauss–Legendre with the panels' nodes, and without an estimate of the error.
double integrateOnce(const BatchFunction& f, std::span<const IntegralPanel> panels);

} // namespace beplan
