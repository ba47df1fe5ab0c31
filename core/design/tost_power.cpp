#include "core/design/tost_power.h"

#include "core/numerics/chi_law.h"
#include "core/numerics/distributions.h"
#include "core/numerics/roots.h"

#include <cmath>

namespace beplan {

Tost Tost::at(double alpha, Interval limits, double df) {
    const double t = studentUpperQuantile(alpha, df);
    return {limits, df, t, t};
}

double signedTostPower(PowerMethod method, const Tost& tost, double mean, double sd) {
    const ChiLaw law(tost.df);
    const double lower = (tost.limits.lower - mean) / sd;
    const double upper = (tost.limits.upper - mean) / sd;
    if (method == PowerMethod::ShiftedT)
        return expectNormalMass(law, {0, (lower + tost.tLower) / law.centre}, {0, (upper - tost.tUpper) / law.centre});
    const double narrowing = (tost.tLower + tost.tUpper) / law.centre;
    const double closes = method == PowerMethod::Exact && narrowing > 0 ? (upper - lower) / narrowing : kInfinity;
    return expectNormalMass(law, {lower, tost.tLower / law.centre}, {upper, -tost.tUpper / law.centre}, closes);
}

double tostPower(PowerMethod method, const Tost& tost, double mean, double sd) {
    return std::clamp(signedTostPower(method, tost, mean, sd), 0.0, 1.0);
}

double approximateStandardError(const Tost& tost, double mean, double target) {
    const double below = mean - tost.limits.lower;
    const double above = tost.limits.upper - mean;
    const double deviate = normalQuantile(std::max(target, 1e-6));
    // Newton's method on the precision 1/SE, from where the harder test alone has the power.
    double precision = std::max({(tost.tLower + deviate) / below, (tost.tUpper + deviate) / above, 1e-3});
    for (int step = 0; step < 2; ++step) {
        const double lower = below * precision - tost.tLower;
        const double upper = above * precision - tost.tUpper;
        const double slope = below * normalDensity(lower) + above * normalDensity(upper);
        const double shortfall = target + 1 - normalCdf(lower) - normalCdf(upper);
        precision *= std::clamp(1 + shortfall / (slope * precision + 1e-12), 0.5, 2.0);
    }
    return 1 / precision;
}

double largestStandardError(PowerMethod method, const Tost& tost, double mean, double target) {
    const auto surplus = [&](double logSe) { return tostPower(method, tost, mean, std::exp(logSe)) - target; };
    const double guess = std::log(approximateStandardError(tost, mean, target));
    return std::exp(findRootOfDecreasing(surplus, guess, 0.002 + 0.5 / tost.df, 1e-11));
}

} // namespace beplan
