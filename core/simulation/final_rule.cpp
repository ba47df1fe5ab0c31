#include "core/simulation/final_rule.h"

#include "core/design/combination_test.h"
#include "core/design/size_thresholds.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/distributions.h"

namespace beplan::simulation {
namespace {

using FloatInterval = BasicInterval<float>;

/// A pooled analysis as stage 2's estimate moves: the estimate is centre + y, and its SE² is least + growth·y².
struct PooledCurve {
    float centre = 0;
    float least = 0;
    float growth = 0;

    /// The y for which y + t·SE ≤ room.
    [[nodiscard]] FloatInterval below(float room, float t) const {
        const float bend = t * t * growth;
        const float floor = t * t * least;
        const float discriminant = bend * room * room + (1 - bend) * floor;
        const float root = std::sqrt(std::max(discriminant, 0.0F));
        const bool none = (bend >= 1) & ((room <= 0) | (discriminant < 0));
        const float upper = (room > 0 ? room * room - floor : room - root) / (room > 0 ? room + root : 1 - bend);
        const float lower = (room + root) / (1 - bend);
        return {bend > 1 ? lower : -kInfinityOf<float>, none ? -kInfinityOf<float> : upper};
    }

    [[nodiscard]] FloatInterval passing(FloatInterval limits, float t) const {
        const FloatInterval mirrored = below(centre - limits.lower, t);
        return below(limits.upper - centre, t).intersected({-mirrored.upper, -mirrored.lower});
    }
};

/// Parallel groups whose test ignores the stage.
BasicStageResult<float> mergedResult(const BothStages& stages, std::size_t point, float x, ParallelTest test) {
    const auto& [first, firstShapes, firstResults, second, secondShapes] = stages;
    return compareGroups(merge(first.testGroup(firstShapes, point), second.testGroup(secondShapes, point, x)),
                         merge(first.referenceGroup(firstShapes, point), second.referenceGroup(secondShapes, point, x)),
                         test);
}

StageResult widened(const BasicStageResult<float>& result) {
    return {result.estimate, result.se, result.df, result.variance};
}

} // namespace

FinalRule::FinalRule(const StagedTest& test)
    : scheme_(test.scheme),
      critical_([curve = criticalValues(scheme_->plan().alpha, DfCurve::Domain::Fractional),
                 tests = test.role().steersStages()](double df) { return tests ? (*curve)(df) : 0; }),
      scaled_(scheme_->scales() ? exact::ReplicateStage::shared(*scheme_) : nullptr) {}

bool FinalRule::combines() const {
    return scheme_->staging().combines() && scheme_->plan().rule.role().steersStages();
}

Requirement FinalRule::requirement(const BothStages& stages, std::size_t point, double critical) const {
    if (const int df = stages.secondShapes.referenceDf[point]; scaled_ && df > 0)
        return scaled_->finalTest(stages.second.referenceSquares[point] / static_cast<double>(df), critical);
    return {.test = Requirement::Test::ConfidenceInterval, .limits = scheme_->tests().limits, .t = critical};
}

bool FinalRule::passes(const BothStages& stages, std::size_t point) const {
    const auto& [first, firstShapes, firstResults, second, secondShapes] = stages;
    const Plan& plan = scheme_->plan();
    if (combines())
        return scheme_->passesCombined(
            firstResults.at(point),
            widened(plan.welch() ? compareGroups(second.testGroup(secondShapes, point),
                                                 second.referenceGroup(secondShapes, point), plan.test)
                                 : second.sums(secondShapes, point).result()));
    const StageResult both =
        widened(plan.stageInModel() ? pool(first.sums(firstShapes, point), second.sums(secondShapes, point)).result()
                                    : mergedResult(stages, point, 0, plan.test));
    const double critical = plan.rule.role().steersStages() ? scheme_->finalCritical(both.df) : 0;
    return requirement(stages, point, critical).passing(both.se).contains(both.estimate);
}

Windows FinalRule::windows(const BothStages& stages) const {
    return combines()                       ? combinedWindows(stages)
           : scheme_->plan().stageInModel() ? pooledWindows(stages)
                                            : mergedWindows(stages);
}

Windows FinalRule::combinedWindows(const BothStages& stages) const {
    const StageResults& first = stages.firstResults;
    const StageResults second = stages.second.results(stages.secondShapes, scheme_->plan());
    const FloatInterval limits = scheme_->tests().limits.as<float>();
    const ConditionalCritical<float> criticalOf(scheme_->staging().weights, -normalQuantile(scheme_->plan().alpha));

    // What stage 2's t statistic must reach in the test of one limit.
    const auto barsFor = [&](float limit, float side) {
        Block<float> bars;
        const auto statisticAt = [&first, limit, side](std::size_t at) {
            return side * (first.estimate[at] - limit) / first.se[at];
        };
        eachPoint([&, statisticAt](std::size_t at) { bars[at] = floatStudentToNormal(statisticAt(at), first.df[at]); });
        eachChosenPoint(
            [&first](std::size_t at) { return first.df[at] < kExpandedStudentDf; },
            [&](std::size_t at) { bars[at] = static_cast<float>(studentToNormal(statisticAt(at), first.df[at])); });
        Block<float> deviates;
        eachPoint([&, criticalOf](std::size_t at) {
            deviates[at] = criticalOf(bars[at]);
            bars[at] = floatNormalToStudent(deviates[at], second.df[at]);
        });
        eachChosenPoint(
            [&second](std::size_t at) { return second.df[at] < kExpandedStudentDf; },
            [&](std::size_t at) { bars[at] = static_cast<float>(normalToStudent(deviates[at], second.df[at])); });
        return bars;
    };
    const Block<float> lower = barsFor(limits.lower, 1);
    const Block<float> upper = barsFor(limits.upper, -1);
    Windows found;
    eachPoint([&, limits, &slope = stages.second.slope](std::size_t at) {
        found.set(at, solved({limits.lower + second.se[at] * lower[at], limits.upper - second.se[at] * upper[at]},
                             second.estimate[at], slope[at]));
    });
    return found;
}

Windows FinalRule::pooledWindows(const BothStages& stages) const {
    Block<float> df;
    eachPoint([&df, stages](std::size_t at) {
        df[at] = static_cast<float>(stages.firstShapes.df[at] + stages.secondShapes.df[at] + 1);
    });
    const Block<float> critical = critical_(df);

    const FloatInterval unscaled = scheme_->tests().limits.as<float>();
    Windows limits{blockOf(unscaled.lower), blockOf(unscaled.upper)};
    Windows constraints{blockOf(-kInfinityOf<float>), blockOf(kInfinityOf<float>)};
    if (scaled_)
        eachChosenPoint([&shapes = stages.secondShapes](std::size_t at) { return shapes.referenceDf[at] > 0; },
                        [&](std::size_t at) {
                            const Requirement asked = requirement(stages, at, critical[at]);
                            limits.set(at, asked.limits.as<float>());
                            constraints.set(at, asked.constraint.as<float>());
                        });

    Windows found;
    eachPoint([&, stages](std::size_t at) {
        // pool() with y = share·(d2 − d1)
        const BasicStageSums<float> one = stages.first.sums(stages.firstShapes, at);
        const BasicStageSums<float> two = stages.second.sums(stages.secondShapes, at);
        const float share = one.varianceFactor / (one.varianceFactor + two.varianceFactor);
        const float perDf = two.varianceFactor / df[at];
        const PooledCurve curve{one.estimate, share * perDf * (one.squares + two.squares), perDf / one.varianceFactor};
        const FloatInterval passing =
            curve.passing(limits.at(at), critical[at])
                .intersected({constraints.lower[at] - one.estimate, constraints.upper[at] - one.estimate});
        found.set(at, solved(passing, share * (two.estimate - one.estimate), share * stages.second.slope[at]));
    });
    return found;
}

Windows FinalRule::mergedWindows(const BothStages& stages) const {
    // The estimate is linear in x and its SE² quadratic, so three values give both. They lie far apart, since the bend
    // is slight.
    constexpr float kApart = 16;
    struct Curves {
        Block<float> vertex, slope, centre, least, growth;
    } curves;
    Block<float> df;
    const auto fit = [&](auto test) {
        eachPoint([&, stages](std::size_t at) {
            const BasicStageResult<float> left = mergedResult(stages, at, -kApart, test);
            const BasicStageResult<float> middle = mergedResult(stages, at, 0, test);
            const BasicStageResult<float> right = mergedResult(stages, at, kApart, test);
            const float slope = (right.estimate - left.estimate) / (2 * kApart);
            const float square = middle.se * middle.se;
            const float bend =
                std::max((left.se * left.se + right.se * right.se) / 2 - square, 1e-6F * square) / (kApart * kApart);
            const float vertex = (left.se * left.se - right.se * right.se) / (4 * kApart * bend);
            curves.vertex[at] = vertex;
            curves.slope[at] = slope;
            curves.centre[at] = middle.estimate + slope * vertex;
            curves.least[at] = square - bend * vertex * vertex;
            curves.growth[at] = bend / (slope * slope);
            df[at] = middle.df;
        });
    };
    const auto windowsAt = [&, limits = scheme_->tests().limits.as<float>()](const Block<float>& critical) {
        Windows found;
        eachPoint([&, limits](std::size_t at) {
            const PooledCurve curve{curves.centre[at], curves.least[at], curves.growth[at]};
            found.set(at, solved(curve.passing(limits, critical[at]), -curves.slope[at] * curves.vertex[at],
                                 curves.slope[at]));
        });
        return found;
    };
    if (!scheme_->plan().welch()) {
        fit(std::integral_constant<ParallelTest, ParallelTest::Student>());
        return windowsAt(critical_(df));
    }
    fit(std::integral_constant<ParallelTest, ParallelTest::Welch>());
    Windows found = windowsAt(critical_(df));

    // Welch's df move a little with x, so each end is found again with those that hold there.
    static constexpr float kFarthest = 6;
    constexpr int kSteadyFromDf = 20;
    for (int round = 0; round < (scheme_->firstStage().df < kSteadyFromDf ? 3 : 1); ++round)
        for (const auto end : {&Windows::lower, &Windows::upper}) {
            eachPoint([&df, stages, &x = found.*end](std::size_t at) {
                df[at] =
                    mergedResult(stages, at, std::min(std::max(x[at], -kFarthest), kFarthest), ParallelTest::Welch).df;
            });
            found.*end = windowsAt(critical_(df)).*end;
        }
    return found;
}

} // namespace beplan::simulation
