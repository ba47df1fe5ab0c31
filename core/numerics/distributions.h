#pragma once
// Scalar distribution functions, by Boost.Math in double precision (relative error near 1e-14).

namespace beplan {

double normalCdf(double x);
double normalDensity(double x);
double normalQuantile(double probability);

double studentCdf(double t, double df);
/// t(α, df): the value that is exceeded with probability α.
double studentUpperQuantile(double alpha, double df);

double chiSquareCdf(double x, double df);
double chiSquareQuantile(double probability, double df);

double fisherUpperTail(double f, double dfNumerator, double dfDenominator);
double fisherQuantile(double probability, double dfNumerator, double dfDenominator);

/// ln Γ(x). Unlike std::lgamma it writes no global, so threads may share it.
double logGamma(double x);

} // namespace beplan
