#include "core/exact/plane/sequel.h"

#include "core/exact/plane/tracing.h"

namespace beplan::exact {

Sequel::Sequel(const TwoStageScheme& scheme, int total)
    : varianceFactor(scheme.secondStage(total).varianceFactor), df(scheme.secondStageDf(total)), chi(std::max(df, 1)),
      scheme_(scheme) {
    if (const Staging& staging = scheme.staging(); staging.combines()) {
        const double weight = std::max(staging.weights.first, staging.weights.second.value_or(0));
        odds = weight / (1 - weight);
        return;
    }
    const double v1 = scheme.firstStage().varianceFactor;
    const double pooledDf = scheme.firstStage().df + df + 1;
    odds = varianceFactor / v1;
    unit = scheme.finalCritical(pooledDf) * std::sqrt(v1 * varianceFactor / (v1 + varianceFactor) / pooledDf);
    slant = v1 / std::sqrt(v1 + varianceFactor) / unit;
}

Tiles Sequel::cutAtKinks(Tiles tiles) const {
    if (!rough() || tiles.empty())
        return tiles;
    const Interval limits = scheme_.tests().limits;
    const StageShape& first = scheme_.firstStage();
    // Stage 1's standard error times this is the root of its sum of squares, times `unit`.
    const double perError = unit * std::sqrt(first.df / first.varianceFactor);
    // On an ellipse both limits bind at once, and on two lines one limit alone closes the window.
    const auto insideEllipse = [&](double estimate, double se) {
        return 1 - std::hypot((estimate - limits.middle()) / slant, perError * se) / (limits.width() / 2);
    };
    constexpr double kKinkPrecision = 1e-4;
    std::vector<Border> kinks{traceBorder(insideEllipse, tiles, {}, kKinkPrecision)};
    if (slant < 1)
        addEdges(limits, perError * std::sqrt(1 - slant * slant), kinks);
    return cutAlong(tiles, kinks);
}

} // namespace beplan::exact
