#include "core/exact/fixed/welch.h"

#include "core/design/stage_statistics.h"
#include "core/numerics/adaptive_integral.h"
#include "core/numerics/distributions.h"
#include "core/numerics/kernels.h"

namespace beplan::exact {

Probability welchPassProbability(Limits limits, double alpha, DegreesOfFreedom df, const Scenario& scenario,
                                 double tolerance) {
    const ChiLaw test(df.test);
    const ChiLaw reference(df.reference);
    const ChiLaw radius(df.test + df.reference);
    const double sd =
        std::sqrt(scenario.testVariance() / (df.test + 1) + scenario.referenceVariance() / (df.reference + 1));

    // Both the density of the angle and the scale of SE are read at the central radius.
    const BatchFunction integrand = [&](std::span<const double> angles, std::span<Bounded> values) {
        std::vector<double> inTest;
        std::vector<double> inReference;
        for (const double angle : angles) {
            inTest.push_back(radius.centre * std::sin(angle));
            inReference.push_back(radius.centre * std::cos(angle));
        }
        std::vector<double> densities(angles.size(), radius.centre / std::exp(radius.logCentreDensity));
        kernels::weighByChiDensity(test, inTest, densities);
        kernels::weighByChiDensity(reference, inReference, densities);
        for (std::size_t node = 0; node < angles.size(); ++node) {
            const StageResult observed = compareGroups(
                {0, scenario.testVariance() * inTest[node] * inTest[node], df.test + 1},
                {0, scenario.referenceVariance() * inReference[node] * inReference[node], df.reference + 1},
                ParallelTest::Welch);
            const double t = studentUpperQuantile(alpha, observed.df) * observed.se / sd;
            const double power =
                tostPower(PowerMethod::Exact, {limits.logarithmic(), radius.df, t, t}, std::log(scenario.ratio), sd);
            values[node] = {densities[node] * power, densities[node] * kChiExpectationError};
        }
    };

    // The angles at which neither chi variable need be in a tail.
    const double floor = tolerance / 10;
    const double deviate = -normalQuantile(floor / 4);
    const Interval ofTest = test.range(deviate);
    const Interval ofReference = reference.range(deviate);
    const std::array panels{
        IntegralPanel{{std::atan2(ofTest.lower, ofReference.upper), std::atan2(ofTest.upper, ofReference.lower)},
                      static_cast<int>(9 * deviate)}};
    const AdaptiveIntegral found = integrateAdaptively(integrand, panels, 0.5 * tolerance);
    return {std::clamp(found.value, 0.0, 1.0), floor + found.error + found.integrandError};
}

} // namespace beplan::exact
