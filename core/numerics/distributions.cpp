#include "core/numerics/distributions.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <numbers>

namespace beplan {
namespace {

namespace policies = boost::math::policies;
using Policy = policies::policy<policies::promote_double<false>, policies::overflow_error<policies::ignore_error>>;
using BoostStudent = boost::math::students_t_distribution<double, Policy>;
using BoostChiSquare = boost::math::chi_squared_distribution<double, Policy>;
using BoostFisher = boost::math::fisher_f_distribution<double, Policy>;

} // namespace

double normalCdf(double x) {
    return 0.5 * std::erfc(-x / std::numbers::sqrt2);
}

double normalDensity(double x) {
    return std::exp(-0.5 * x * x) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

double normalQuantile(double probability) {
    return quantile(boost::math::normal_distribution<double, Policy>(), probability);
}

double studentCdf(double t, double df) {
    return cdf(BoostStudent(df), t);
}

double studentUpperQuantile(double alpha, double df) {
    return quantile(complement(BoostStudent(df), alpha));
}

double chiSquareCdf(double x, double df) {
    return std::isinf(x) ? 1.0 : cdf(BoostChiSquare(df), x);
}

double chiSquareQuantile(double probability, double df) {
    return quantile(BoostChiSquare(df), probability);
}

double fisherUpperTail(double f, double dfNumerator, double dfDenominator) {
    return cdf(complement(BoostFisher(dfNumerator, dfDenominator), f));
}

double fisherQuantile(double probability, double dfNumerator, double dfDenominator) {
    return quantile(BoostFisher(dfNumerator, dfDenominator), probability);
}

double logGamma(double x) {
    return boost::math::lgamma(x, Policy());
}

} // namespace beplan
