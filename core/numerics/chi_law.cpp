#include "core/numerics/chi_law.h"

#include "core/numerics/distributions.h"
#include "core/numerics/kernels.h"
#include "core/numerics/roots.h"

#include <array>
#include <cmath>
#include <numbers>

namespace beplan {
namespace {

/// ln Γ(a + 1) less Stirling's approximation of it.
double stirlingRemainder(double a) {
    if (a < 15)
        return logGamma(a + 1) - (a + 0.5) * std::log(a) + a - 0.5 * std::log(2 * std::numbers::pi);
    const double r = 1 / (a * a);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
}

} // namespace

ChiLaw::ChiLaw(double degrees)
    : df(degrees), centre(std::sqrt(degrees)),
      logCentreDensity(std::log(std::numbers::inv_sqrtpi) - stirlingRemainder(degrees / 2)) {}

Interval ChiLaw::range(double deviate) const {
    const double variance = 2 / (9 * df);
    const auto quantile = [&](double z) {
        const double root = std::max(0.0, 1 - variance + z * std::sqrt(variance));
        return centre * root * std::sqrt(root);
    };
    return {quantile(-deviate), quantile(deviate)};
}

double expectNormalMass(const ChiLaw& law, Line lower, Line upper, double limit) {
    constexpr double kTail = 6.6;
    const Interval range = law.range(kTail).intersected({0, limit});
    if (range.width() <= 0)
        return 0;

    // Lines that are flat against the bell of s need only a vector or two of the law's own Gauss nodes. Each df keeps
    // its rules for good, so not all may have them.
    constexpr double kMostDfWithRules = 2000;
    const double steepest = std::max(std::abs(lower.slope), std::abs(upper.slope));
    if (steepest <= 1 && range.upper < limit && law.df <= kMostDfWithRules && law.df == std::floor(law.df))
        return kernels::normalMass(chiRule(static_cast<int>(law.df), steepest <= 0.5 ? 8 : 16), lower, upper);

    // A steep Φ moves only inside a window, which becomes a panel of its own.
    std::array<double, 6> cuts{range.lower, range.upper};
    std::size_t count = 2;
    for (const Line& line : {lower, upper})
        if (std::abs(line.slope) > 1)
            for (const double edge : {-kTail, kTail})
                if (const double s = (edge - line.intercept) / line.slope; range.contains(s))
                    cuts[count++] = s;
    sortFew(cuts.data(), count);

    double sum = 0;
    for (std::size_t panel = 1; panel < count; ++panel) {
        const Interval part{cuts[panel - 1], cuts[panel]};
        double slope = 0;
        for (const Line& line : {lower, upper})
            if (std::abs(line.slope) <= 1 || std::abs(line(part.middle())) < kTail)
                slope = std::max(slope, std::abs(line.slope));
        const int nodes = 4 * static_cast<int>(std::ceil(1.5 + 0.48 * part.width() * std::sqrt(2 + slope * slope)));
        sum += kernels::chiNormalMass(law, part, legendreRule(std::min(nodes, kMaxGaussOrder)), lower, upper);
    }
    return sum;
}

double noncentralStudentQuantile(double alpha, double df, double noncentrality) {
    const ChiLaw law(df);
    const auto excess = [&](double t) {
        return alpha - expectNormalMass(law, {-40, 0}, {-noncentrality, t / law.centre});
    };
    const double spread = std::sqrt(1 + noncentrality * noncentrality / (2 * df));
    return findRootOfDecreasing(excess, noncentrality + normalQuantile(alpha) * spread, 0.25 * spread, 1e-10 * spread);
}

} // namespace beplan
