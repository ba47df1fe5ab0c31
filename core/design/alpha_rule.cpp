#include "core/design/alpha_rule.h"

namespace beplan {

Coverage Coverage::of(const Scenario& assumed, std::optional<Interval> varianceRatios, double dropout) {
    // Rounded, so that one ratio of the variances is one question from whichever CV it was carried here.
    const double ratio = std::exp(std::round(1e9 * std::log(assumed.varianceRatio())) / 1e9);
    return {ratio, varianceRatios, varianceRatios ? dropout : 0};
}

Interval Coverage::ratioRange() const {
    const Interval range = varianceRatios.value_or(Interval{assumedRatio, assumedRatio});
    return {std::min(range.lower, assumedRatio), std::max(range.upper, assumedRatio)};
}

double roundedAlpha(double alpha) {
    const double scale = std::pow(10.0, 3 - std::floor(std::log10(alpha)));
    return std::floor(alpha * scale + 1e-9) / scale;
}

} // namespace beplan
