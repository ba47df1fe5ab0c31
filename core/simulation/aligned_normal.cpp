#include "core/simulation/aligned_normal.h"

#include "core/simulation/block_math.h"

namespace beplan::simulation {

std::optional<AlignedNormal> AlignedNormal::suitedTo(const Windows& windows) {
    constexpr double kLeastShare = 0.003;
    double inside = 0;
    double outside = 0;
    for (const double mass : windows.masses()) {
        inside += mass * mass;
        outside += (1 - mass) * (1 - mass);
    }
    // This share gives the weights the least variance. The points are spread best over sixteenths.
    const double share = std::sqrt(inside) / (std::sqrt(inside) + std::sqrt(outside));
    if (std::min(share, 1 - share) < kLeastShare)
        return std::nullopt;
    return AlignedNormal(static_cast<float>(std::clamp(std::round(16 * share), 1.0, 15.0) / 16));
}

Block<float> AlignedNormal::place(const Windows& windows, Block<float>& normals) const {
    Block<float> weights;
    eachPoint([&, share = share_, perInside = 1 / share_, perOutside = 1 / (1 - share_)](std::size_t at) {
        const float below = floatNormalCdf(windows.lower[at]);
        const float inside = std::max(0.0F, floatNormalCdf(windows.upper[at]) - below);
        const float beyond = floatNormalCdf(normals[at]) - share;
        weights[at] = beyond < 0 ? inside * perInside : (1 - inside) * perOutside;
        // The estimates outside run up from the interval, and on from −∞. The study fails at both ends.
        const float probability = below + inside + beyond * weights[at];
        normals[at] = probability > 1 ? probability - 1 : probability;
    });
    eachPoint(
        [&normals, quantile = FloatNormalQuantile::shared()](std::size_t at) { normals[at] = quantile(normals[at]); });
    return weights;
}

} // namespace beplan::simulation
