#pragma once
// The power of the two one-sided tests, with an absolute error below 1e-9.

#include "core/numerics/interval.h"

namespace beplan {

enum class PowerMethod {
    Exact,       ///< Owen's Q (Phillips 1990)
    NoncentralT, ///< ignores that the interval can be wider than the limits
    ShiftedT     ///< the shifted central t of Potvin et al. (2008)
};

/// The two tests, which may have different critical values.
struct Tost {
    Interval limits; ///< logarithmic
    double df = 0;
    double tLower = 0;
    double tUpper = 0;

    static Tost at(double alpha, Interval limits, double df);
};

/// `mean` and `sd` are those of the estimate. An approximation below zero is zero.
double tostPower(PowerMethod method, const Tost& tost, double mean, double sd);

/// The same, but an approximation may be negative, so that a search for a power near zero meets no corner.
double signedTostPower(PowerMethod method, const Tost& tost, double mean, double sd);

/// The standard error up to which the power at `mean` (inside the limits) reaches `target`.
double largestStandardError(PowerMethod method, const Tost& tost, double mean, double target);

/// The same in the normal approximation, with the critical values taken as normal deviates. A start for searches.
double approximateStandardError(const Tost& tost, double mean, double target);

} // namespace beplan
