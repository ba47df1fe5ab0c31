#include "core/simulation/stage_data.h"

namespace beplan::simulation {

StageShapes StageShapes::allAs(const StageShape& shape) {
    return {blockOf(shape.sizes.first), blockOf(shape.sizes.second), blockOf(static_cast<float>(shape.varianceFactor)),
            blockOf(shape.df), blockOf(shape.referenceDf)};
}

void StageData::moveTo(const TrueValues& truth) {
    eachPoint([&](std::size_t point) {
        const float scale = truth.scale[point];
        estimate[point] = truth.mean[point] + scale * estimate[point];
        slope[point] *= scale;
        squares[point] *= scale * scale;
        referenceSquares[point] *= scale * scale;
        referenceMean[point] *= scale;
        referenceSlope[point] *= scale;
    });
}

void StageData::complete(const Block<float>& x) {
    eachPoint([&](std::size_t point) {
        estimate[point] += slope[point] * x[point];
        referenceMean[point] += referenceSlope[point] * x[point];
    });
}

StageResults StageData::results(const StageShapes& shapes, const Plan& plan) const {
    StageResults found;
    const auto fill = [&found](const auto& resultAt) {
        eachPoint([&found, resultAt](std::size_t point) {
            const BasicStageResult<float> result = resultAt(point);
            found.estimate[point] = result.estimate;
            found.se[point] = result.se;
            found.df[point] = result.df;
            found.variance[point] = result.variance;
        });
    };
    if (plan.welch())
        fill([&](std::size_t at) {
            return compareGroups(testGroup(shapes, at), referenceGroup(shapes, at), ParallelTest::Welch);
        });
    else
        fill([&](std::size_t at) { return sums(shapes, at).result(); });
    return found;
}

} // namespace beplan::simulation
