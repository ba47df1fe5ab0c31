#pragma once
// The chi distribution (the root of a chi-square). Its density is a bell of width near 0.7 whatever the df, and has
// no singularity at zero, which is why the engines integrate over it rather than over the variance.

#include "core/numerics/interval.h"

namespace beplan {

struct ChiLaw {
    explicit ChiLaw(double degrees);

    /// A range with at most the probability of a normal tail beyond `deviate` on each side. From the cube-root
    /// approximation of Wilson and Hilferty (1931), which errs outwards in the far tails.
    [[nodiscard]] Interval range(double deviate) const;

    double df;
    double centre;           ///< √df
    double logCentreDensity; ///< the density is evaluated relative to this point, to keep its digits at large df
};

/// A normal deviate as a function of the chi variable s.
struct Line {
    double intercept = 0;
    double slope = 0;

    double operator()(double s) const { return intercept + slope * s; }
};

/// Bound on the absolute error of expectNormalMass() for whole df.
inline constexpr double kChiExpectationError = 1e-9;

/// E[Φ(upper(s)) − Φ(lower(s)); s ≤ limit]. Owen's Q function and the central and non-central t are special cases.
double expectNormalMass(const ChiLaw& law, Line lower, Line upper, double limit = kInfinity);

/// The α quantile of the non-central t distribution.
double noncentralStudentQuantile(double alpha, double df, double noncentrality);

} // namespace beplan
