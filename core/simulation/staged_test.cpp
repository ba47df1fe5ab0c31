#include "core/simulation/staged_test.h"

#include "core/design/combination_test.h"
#include "core/exact/plane/interim_table.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/chi_law.h"
#include "core/numerics/distributions.h"
#include "core/numerics/student_transform.h"

#include <numbers>

namespace beplan::simulation {
namespace {

/// Beyond these the tables would be read too rarely to pay: a normal deviate of stage 1's variance, and a df.
constexpr double kTabulatedDeviate = 3.5;
constexpr std::size_t kTabulatedDf = 200;

/// A pooled analysis as stage 2's estimate moves: the estimate is centre + y, and its SE² is least + growth·y².
struct PooledCurve {
    double centre = 0;
    double least = 0;
    double growth = 0;

    /// The y for which y + t·SE ≤ room.
    [[nodiscard]] Interval below(double room, double t) const {
        const double bend = t * t * growth;
        const double floor = t * t * least;
        const double discriminant = bend * room * room + (1 - bend) * floor;
        if (bend >= 1 && (room <= 0 || discriminant < 0))
            return {kInfinity, -kInfinity};
        const double root = std::sqrt(discriminant);
        return {bend > 1 ? (room + root) / (1 - bend) : -kInfinity,
                room > 0 ? (room * room - floor) / (room + root) : (room - root) / (1 - bend)};
    }

    [[nodiscard]] Interval passing(Interval limits, double t) const {
        const Interval mirrored = below(centre - limits.lower, t);
        return below(limits.upper - centre, t).intersected({-mirrored.upper, -mirrored.lower});
    }
};

StageVariates shiftedBy(StageVariates stage, double x) {
    stage.normals = {stage.normals[0] + x / std::numbers::sqrt2, stage.normals[1] - x / std::numbers::sqrt2};
    return stage;
}

} // namespace

StagedTest::StagedTest(const TwoStageScheme& scheme, const Scenario& scenario, std::size_t ofMetric)
    : metric(ofMetric), scheme_(&scheme), scenario_(scenario),
      mean_(std::log(scenario.ratio)), variances_{scenario.testVariance(), scenario.referenceVariance()},
      parallel_(scheme.plan().layout.parallel()), role_(scheme.plan().rule.role()),
      combinationCritical_(-normalQuantile(scheme.plan().alpha)) {
    unitResult_ = resultOf({scheme.firstStage(), {1}, {1}});
    if (scheme.plan().mayReplicate())
        replicate_ = exact::ReplicateStage::shared(scheme);
    if (!role_.steersStages() || scheme.plan().welch())
        return;
    criticalByDf_.resize(kTabulatedDf);
    for (std::size_t df = 1; df < kTabulatedDf; ++df)
        criticalByDf_[df] = scheme.finalCritical(static_cast<double>(df));
    if (!scheme.dependsOnVarianceOnly()) {
        if (scheme.sizeRisesWithVariance())
            table_ = std::make_shared<const exact::InterimTable>(scheme);
        return;
    }
    const ChiLaw law(scheme.firstStage().df);
    const double largest = std::pow(law.range(kTabulatedDeviate).upper, 2) / law.df;
    steps_ = scheme.sizeSteps({0, largest * 0.5 * (variances_[0] + variances_[1])});
    if (!replicate_)
        return;
    // A size beyond this table costs a thousand times as much, so it reaches further.
    const Interval roots = law.range(kTabulatedDeviate + 0.5).intersected({0.05, kInfinity});
    const double perChiSquare = scenario.meanVariance() / law.df;
    replicateVariances_ = {perChiSquare * roots.lower * roots.lower, perChiSquare * roots.upper * roots.upper};
    replicateSteps_ = replicate_->sizeSteps(replicateVariances_);
}

GroupSums StagedTest::groupOf(const StageVariates& stage, std::size_t group) const {
    const int n = group == 0 ? stage.shape.sizes.first : stage.shape.sizes.second;
    const double variance = variances_[group];
    return {(group == 0 ? mean_ : 0) + std::sqrt(variance / n) * stage.normals[group],
            variance * stage.chiSquares[group], n};
}

StageSums StagedTest::sumsOf(const StageVariates& stage) const {
    if (parallel_)
        return sumsOfGroups(groupOf(stage, 0), groupOf(stage, 1));
    const double variance = 0.5 * (variances_[0] + variances_[1]);
    const double factor = stage.shape.varianceFactor;
    return {mean_ + std::sqrt(variance * factor) * stage.normals[0],
            variance * stage.chiSquares[0] + variances_[1] * stage.chiSquares[1] + variances_[0] * stage.chiSquares[2],
            factor, stage.shape.df};
}

StageResult StagedTest::resultOf(const StageVariates& stage) const {
    if (parallel_)
        return compareGroups(groupOf(stage, 0), groupOf(stage, 1), scheme_->plan().test);
    return sumsOf(stage).result();
}

StageResult StagedTest::pooled(const StageVariates& first, const StageVariates& second) const {
    if (scheme_->plan().stageInModel())
        return pool(sumsOf(first), sumsOf(second)).result();
    return compareGroups(merge(groupOf(first, 0), groupOf(second, 0)), merge(groupOf(first, 1), groupOf(second, 1)),
                         scheme_->plan().test);
}

double StagedTest::critical(double df) const {
    if (!role_.steersStages())
        return 0;
    const auto whole = static_cast<std::size_t>(df);
    return whole < criticalByDf_.size() ? criticalByDf_[whole] : scheme_->finalCritical(df);
}

Interim StagedTest::interim(const StageResult& stage1) const {
    const Interim same = inSameLayout(stage1);
    return stage1.variance > scheme_->replicateVariance() && needsStageTwo(same.branch) ? inReplicate(stage1) : same;
}

Interim StagedTest::inReplicate(const StageResult& stage1) const {
    const int total = replicateVariances_.contains(stage1.variance)
                          ? std::ranges::lower_bound(replicateSteps_, stage1.variance, {}, &SizeStep::variance)->total
                          : replicate_->totalFor(stage1.variance);
    return total > 0 ? Interim{Branch::Continue, total, true} : Interim{Branch::TooLarge, scheme_->n1(), true};
}

StageShape StagedTest::secondStage(Interim interim) const {
    return interim.replicate ? replicate_->shapeOf(interim.total) : scheme_->secondStage(interim.total);
}

Requirement StagedTest::finalTest(const StageVariates& second, double df) const {
    if (second.shape.referenceDf > 0 && scheme_->scales())
        return replicate_->finalTest(variances_[1] * second.chiSquares[1] / second.shape.referenceDf, critical(df));
    return {.test = Requirement::Test::ConfidenceInterval, .limits = scheme_->tests().limits, .t = critical(df)};
}

Interim StagedTest::inSameLayout(const StageResult& stage1) const {
    const StageOneTests& tests = scheme_->tests();
    const int n1 = scheme_->n1();
    if (!role_.steersStages())
        return {tests.limits.contains(stage1.estimate) ? Branch::PassFirstTest : Branch::FailPowered, n1};
    if (table_)
        return table_->interim(stage1);
    if (steps_.empty() || stage1.variance > steps_.back().variance)
        return scheme_->interim(stage1);
    const Branch branch = tests.gates(stage1.se, stage1.se <= tests.poweredSe).decide(stage1.estimate);
    if (branch != Branch::Continue)
        return {branch, n1};
    // A bisection without jumps, which the processor could not predict.
    std::size_t step = 0;
    for (std::size_t left = steps_.size(); left > 1; left -= left / 2)
        step += steps_[step + left / 2 - 1].variance < stage1.variance ? left / 2 : 0;
    const int total = steps_[step].total;
    return total > 0 ? Interim{Branch::Continue, total} : Interim{Branch::TooLarge, n1};
}

bool StagedTest::passesFinally(const StageVariates& first, const StageVariates& second) const {
    if (scheme_->staging().combines() && role_.steersStages())
        return scheme_->passesCombined(firstResult(first), resultOf(second));
    const StageResult both = pooled(first, second);
    return finalTest(second, both.df).passing(both.se).contains(both.estimate);
}

Interval StagedTest::passingShifts(const StageVariates& first, StageVariates second) const {
    second.normals.fill(parallel_ ? second.normals[1] / std::numbers::sqrt2 : 0);
    if (!scheme_->staging().combines() || !role_.steersStages())
        return parallel_ ? parallelShifts(first, second) : crossoverShifts(first, second);
    const StageResult stage2 = resultOf(second);
    const double slope = parallel_ ? resultOf(shiftedBy(second, 1)).estimate - stage2.estimate
                                   : std::sqrt(0.5 * (variances_[0] + variances_[1]) * second.shape.varianceFactor);
    return combinedShifts(firstResult(first), stage2, slope);
}

Interval StagedTest::combinedShifts(const StageResult& stage1, const StageResult& stage2, double slope) const {
    const auto margin = [&](double distance) {
        const double z = conditionalCritical(scheme_->staging().weights, combinationCritical_,
                                             studentToNormal(distance / stage1.se, stage1.df));
        return stage2.se * normalToStudent(z, static_cast<int>(stage2.df));
    };
    const Interval limits = scheme_->tests().limits;
    return {(limits.lower + margin(stage1.estimate - limits.lower) - stage2.estimate) / slope,
            (limits.upper - margin(limits.upper - stage1.estimate) - stage2.estimate) / slope};
}

Interval StagedTest::crossoverShifts(const StageVariates& first, const StageVariates& second) const {
    const StageSums one = sumsOf(first);
    const StageSums two = sumsOf(second);
    // pool() with y = share·(d2 − d1)
    const double df = one.df + two.df + 1;
    const double share = one.varianceFactor / (one.varianceFactor + two.varianceFactor);
    const double perDf = two.varianceFactor / df;
    const PooledCurve curve{one.estimate, share * perDf * (one.squares + two.squares), perDf / one.varianceFactor};
    const Requirement asked = finalTest(second, df);
    const Interval passing =
        curve.passing(asked.limits, asked.t)
            .intersected({asked.constraint.lower - one.estimate, asked.constraint.upper - one.estimate});
    const double perY = 1 / (share * std::sqrt(0.5 * (variances_[0] + variances_[1]) * two.varianceFactor));
    const double offset = share * (one.estimate - two.estimate);
    return {(passing.lower + offset) * perY, (passing.upper + offset) * perY};
}

Interval StagedTest::parallelShifts(const StageVariates& first, const StageVariates& second) const {
    // The estimate is linear in x and its SE² quadratic, so three values give both.
    const auto at = [&](double x) { return pooled(first, shiftedBy(second, x)); };
    const StageResult left = at(-1);
    const StageResult middle = at(0);
    const StageResult right = at(1);
    const double slope = right.estimate - middle.estimate;
    const double bend = 0.5 * (left.se * left.se + right.se * right.se) - middle.se * middle.se;
    const double vertex = (left.se * left.se - right.se * right.se) / (4 * bend);
    const PooledCurve curve{middle.estimate + slope * vertex, middle.se * middle.se - bend * vertex * vertex,
                            bend / (slope * slope)};
    const Interval passing = curve.passing(scheme_->tests().limits, critical(middle.df));
    return {vertex + passing.lower / slope, vertex + passing.upper / slope};
}

} // namespace beplan::simulation
