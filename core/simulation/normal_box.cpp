#include "core/simulation/normal_box.h"

#include "core/simulation/block_math.h"

namespace beplan::simulation {

Block<float> Windows::masses() const {
    Block<float> found;
    eachPoint([&](std::size_t point) { found[point] = floatNormalMass(lower[point], upper[point]); });
    return found;
}

NormalBoxes::NormalBoxes(const Mixing& mixing, Variates& source)
    : mixing_(mixing), sides_(mixing.metrics, {blockOf(-kInfinityOf<float>), blockOf(kInfinityOf<float>)}) {
    for (std::size_t metric = 0; metric + 1 < mixing.metrics; ++metric)
        source.normals(placings_[metric]);
}

void NormalBoxes::narrow(std::size_t metric, const Windows& windows) {
    eachPoint([&side = sides_[metric], &windows](std::size_t point) {
        side.set(point, side.at(point).intersected(windows.at(point)));
    });
}

Block<float> NormalBoxes::probabilities() const {
    Block<float> product = blockOf(1.0F);
    MetricBlocks placed;
    for (std::size_t row = 0; row < sides_.size(); ++row) {
        Block<float> mean{};
        for (std::size_t before = 0; before < row; ++before)
            addMultiple(mean, static_cast<float>(mixing_.lower[row][before]), placed[before]);
        Block<float> below;
        Block<float> inside;
        eachPoint(
            [&, &side = sides_[row], precision = static_cast<float>(1 / mixing_.lower[row][row])](std::size_t at) {
                below[at] = floatNormalCdf((side.lower[at] - mean[at]) * precision);
                inside[at] = std::max(0.0F, floatNormalCdf((side.upper[at] - mean[at]) * precision) - below[at]);
                product[at] *= inside[at];
            });
        if (row + 1 < sides_.size())
            eachPoint([&, &own = placed[row], &placing = placings_[row],
                       quantile = FloatNormalQuantile::shared()](std::size_t at) {
                own[at] = quantile(below[at] + inside[at] * floatNormalCdf(placing[at]));
            });
    }
    return product;
}

} // namespace beplan::simulation
