#include "core/analysis/models/blocked_groups.h"

#include "core/input/input_error.h"
#include "core/numerics/roots.h"

namespace beplan::analysis {
namespace {

/// The blocks' differences T − R, averaged by their precision under given variances of the two treatments.
struct Weighted {
    double estimate = 0;
    double variance = 0;
    double squares = 0; ///< of all that is left, each in units of its variance
    double logDeterminant = 0;
    int df = -1;

    [[nodiscard]] double deviance() const { return logDeterminant + squares; }
};

Weighted weighted(std::span<const GroupBlock> blocks, double ofTest, double ofReference) {
    Weighted found;
    double precision = 0;
    for (const auto& [test, reference] : blocks) {
        for (const auto& [group, variance] : {std::pair{test, ofTest}, {reference, ofReference}}) {
            found.squares += group.squares / variance;
            found.logDeterminant += std::max(0, group.n - 1) * std::log(variance);
            found.df += std::max(0, group.n - 1);
        }
        if (test.n == 0 || reference.n == 0)
            continue;
        const double variance = ofTest / test.n + ofReference / reference.n;
        const double gap = test.mean - reference.mean - found.estimate;
        const double share = 1 / (1 + precision * variance);
        found.squares += precision * share * gap * gap;
        found.estimate += share * gap;
        found.logDeterminant += std::log(variance);
        ++found.df;
        precision += 1 / variance;
    }
    found.variance = 1 / precision;
    found.logDeterminant += std::log(precision);
    return found;
}

} // namespace

StageResult compareBlocks(std::span<const GroupBlock> blocks, ParallelTest test) {
    if (blocks.size() == 1)
        return compareGroups(blocks.front().test, blocks.front().reference, test);
    const Weighted equal = weighted(blocks, 1, 1);
    const StageResult pooled = StageSums{equal.estimate, equal.squares, equal.variance, equal.df}.result();
    if (test != ParallelTest::Welch)
        return pooled;

    // Given the ratio of the variances, their scale has a closed form.
    constexpr double kStep = 1e-4;
    const auto profile = [&](double logRatio) {
        const Weighted at = weighted(blocks, std::exp(logRatio), 1);
        return at.logDeterminant + at.df * std::log(at.squares);
    };
    const auto slope = [&](double logRatio) { return profile(logRatio + kStep) - profile(logRatio - kStep); };
    constexpr Interval kLogRatios{-20, 20};
    if (!(slope(kLogRatios.lower) < 0 && slope(kLogRatios.upper) > 0))
        throw InputError(Field::DataFile,
                         Message::tr("Within the dosing groups one treatment shows no variance. Check the "
                                     "data, or choose the t-test."));
    const double logRatio = findRoot(slope, kLogRatios, 1e-10);
    const double scale = weighted(blocks, std::exp(logRatio), 1).squares / equal.df;
    const auto moved = [&](double ofTest, double ofReference) {
        return weighted(blocks, scale * std::exp(logRatio + kStep * ofTest), scale * std::exp(kStep * ofReference));
    };
    const Weighted fit = moved(0, 0);
    const auto curvature = [&](double t, double r) {
        return moved(t, r).deviance() + moved(-t, -r).deviance() - 2 * fit.deviance();
    };
    const auto change = [&](double t, double r) { return (moved(t, r).variance - moved(-t, -r).variance) / 2; };
    const double tt = curvature(1, 0);
    const double rr = curvature(0, 1);
    const double tr = (curvature(1, 1) - tt - rr) / 2;
    const double t = change(1, 0);
    const double r = change(0, 1);
    // The variance of the estimate's variance is 2·g'H⁻¹g for the deviance's Hessian H, and the step cancels.
    const double spread = 2 * (t * t * rr - 2 * t * r * tr + r * r * tt) / (tt * rr - tr * tr);
    return {fit.estimate, std::sqrt(fit.variance), 2 * fit.variance * fit.variance / spread, pooled.variance};
}

} // namespace beplan::analysis
