#include "core/analysis/combination_inference.h"

#include "core/design/combination_test.h"
#include "core/numerics/distributions.h"
#include "core/numerics/roots.h"

namespace beplan::analysis {
namespace {

double normalScore(double t, double df) {
    return std::copysign(normalQuantile(std::max(studentCdf(-std::abs(t), df), 1e-300)), t);
}

StageTests testsOfStage(const StageResult& stage, Interval limits) {
    const Sides t{(stage.estimate - limits.lower) / stage.se, (limits.upper - stage.estimate) / stage.se};
    return {{studentCdf(-t.lower, stage.df), studentCdf(-t.upper, stage.df)},
            {normalScore(t.lower, stage.df), normalScore(t.upper, stage.df)}};
}

/// The one-sided tests that the mean is above (side 1) or below (side −1) a value. Means are multiplied by the side,
/// so that both directions look for a lower bound.
struct OneSidedTest {
    const Plan& plan;
    const StageResult& stage1;
    const StageResult& stage2;
    double side;

    [[nodiscard]] double statistic(double mean) const {
        const auto z = [&](const StageResult& stage) {
            return normalScore((side * stage.estimate - mean) / stage.se, stage.df);
        };
        return combinedStatistic(plan.staging->weights, z(stage1), z(stage2));
    }

    [[nodiscard]] double zeroOf(const Function& decreasing) const {
        return side * findRootOfDecreasing(decreasing, side * stage1.estimate, stage1.se, 1e-10);
    }

    [[nodiscard]] double confidenceLimit() const {
        return zeroOf([this](double mean) { return statistic(mean) + normalQuantile(plan.alpha); });
    }

    [[nodiscard]] double median() const {
        const auto tail = [](double z) { return normalCdf(-std::clamp(z, -7.0, 7.0)); };
        return zeroOf([&](double mean) {
            const double boundary = -normalQuantile(plan.staging->alpha1) - mean / stage1.se;
            return 0.5 - combinationSize(plan.staging->weights, tail(boundary), tail(statistic(mean)));
        });
    }
};

} // namespace

CombinationTests combinationTests(const Plan& plan, const StageResult& stage1,
                                  const std::optional<StageResult>& stage2) {
    const CombinationWeights& weights = plan.staging.value().weights;
    const Interval limits = plan.rule.limits.logarithmic();
    CombinationTests tests{.stage1 = testsOfStage(stage1, limits),
                           .critical1 = -normalQuantile(plan.staging->alpha1),
                           .critical2 = -normalQuantile(plan.alpha)};
    const Sides z1 = tests.stage1.z;
    tests.conditionalError = {normalCdf(-conditionalCritical(weights, tests.critical2, z1.lower)),
                              normalCdf(-conditionalCritical(weights, tests.critical2, z1.upper))};
    if (stage2) {
        tests.stage2 = testsOfStage(*stage2, limits);
        tests.combined = {combinedStatistic(weights, z1.lower, tests.stage2->z.lower),
                          combinedStatistic(weights, z1.upper, tests.stage2->z.upper)};
    }
    return tests;
}

Interval repeatedInterval(const Plan& plan, const StageResult& stage1, const StageResult& stage2) {
    return {OneSidedTest{plan, stage1, stage2, 1}.confidenceLimit(),
            OneSidedTest{plan, stage1, stage2, -1}.confidenceLimit()};
}

double medianUnbiasedEstimate(const Plan& plan, const StageResult& stage1, const StageResult& stage2) {
    const double fromBelow = OneSidedTest{plan, stage1, stage2, 1}.median();
    const double fromAbove = OneSidedTest{plan, stage1, stage2, -1}.median();
    return std::abs(fromBelow) >= std::abs(fromAbove) ? fromBelow : fromAbove;
}

} // namespace beplan::analysis
