#include "core/design/combination_test.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"
#include "core/numerics/gauss_rules.h"
#include "core/numerics/roots.h"

namespace beplan {

double combinedStatistic(const CombinationWeights& weights, double z1, double z2) {
    const auto with = [=](double w) { return std::sqrt(w) * z1 + std::sqrt(1 - w) * z2; };
    return std::max(with(weights.first), with(weights.second.value_or(weights.first)));
}

double conditionalCritical(const CombinationWeights& weights, double critical, double z1) {
    return ConditionalCritical<double>(weights, critical)(z1);
}

double weightsMeetAt(const CombinationWeights& weights, double critical) {
    // The two weights' boundaries cross on the bisector of their directions.
    const double a = std::acos(std::sqrt(weights.first));
    const double b = std::acos(std::sqrt(weights.second.value_or(weights.first)));
    return critical * std::cos((a + b) / 2) / std::cos((a - b) / 2);
}

double combinationSize(const CombinationWeights& weights, double alpha1, double alpha2) {
    const double first = -normalQuantile(alpha1);
    const double second = -normalQuantile(alpha2);
    const double kink = std::min(first, weightsMeetAt(weights, second));
    double size = alpha1;
    for (const Interval part : {Interval{-9, kink}, Interval{kink, first}})
        forEachLegendreNode(part.lower, part.upper, 2 * kMaxGaussOrder, [&](double z1, double weight) {
            size += weight * normalDensity(z1) * normalCdf(-conditionalCritical(weights, second, z1));
        });
    return size;
}

double combinationLevel(const CombinationWeights& weights, double nominal) {
    check(weights);
    checkAlpha(Field::NominalAlpha, nominal);
    const double level = findRoot([&](double alpha) { return combinationSize(weights, alpha, alpha) - nominal; },
                                  {nominal / 3, nominal}, 1e-14);
    // Cut to ten decimals, so that every processor arrives at the same catalogue entry.
    return std::floor(level * 1e10) / 1e10;
}

} // namespace beplan
