#include "core/simulation/block_math.h"

#include "core/numerics/distributions.h"

namespace beplan::simulation {

const FloatNormalQuantile& FloatNormalQuantile::shared() {
    static const FloatNormalQuantile quantile;
    return quantile;
}

FloatNormalQuantile::FloatNormalQuantile()
    : byDepth_([](double depth) { return -normalQuantile(std::exp(-0.5 * depth * depth)); },
               {std::sqrt(2 * std::numbers::ln2), std::sqrt(-2 * std::log(kSmallestTail))}) {}

} // namespace beplan::simulation
