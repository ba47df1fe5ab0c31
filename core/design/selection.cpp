#include "core/design/selection.h"

#include "core/design/two_stage_scheme.h"
#include "core/numerics/distributions.h"

#include <cmath>

namespace beplan {

double chanceOfChoosingFirst(const Plan& plan, const Scenario& scenario) {
    // |d1| < |d2| if their difference and their sum, which are independent, have one sign.
    const double variance = 2 * scenario.meanVariance() * checkedFirstStage(plan).varianceFactor;
    const double shared = candidatesCorrelation(scenario);
    const double first = std::log(scenario.ratio);
    const double second = std::log(scenario.ofProduct(1).ratio);
    const double ofDifference = normalCdf((second - first) / std::sqrt(variance * (1 - shared)));
    const double ofSum = normalCdf((second + first) / std::sqrt(variance * (1 + shared)));
    return ofDifference * ofSum + (1 - ofDifference) * (1 - ofSum);
}

} // namespace beplan
