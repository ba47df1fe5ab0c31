#include "core/exact/plane/interim_table.h"
#include "core/exact/plane/over_plane.h"
#include "core/exact/staged/first_stage.h"
#include "core/numerics/memo.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

/// The integral over stage 1's estimate and standard error, against what is known without it.
class PlaneTest : public QObject {
    Q_OBJECT

    static bool same(const Characteristics& one, const Characteristics& other) {
        return one.branches == other.branches && one.pass() == other.pass() && one.meanN() == other.meanN() &&
               one.bound == other.bound;
    }

private slots:
    // Source: the integral for designs whose N depends on the variance alone, which shares no step with this one
    void agreesWhereBothIntegralsApply() {
        for (int seed = 0; seed < scaled(60); ++seed) {
            const RandomCase drawn = RandomDesigns(seed).twoStage(true);
            const TwoStageScheme scheme(drawn.plan);
            if (!exact::applies(scheme, drawn.scenario) || drawn.plan.staging->dropout2 > 0)
                continue;
            const Characteristics truth = exact::characteristics(scheme, drawn.scenario, {1e-7});
            const Characteristics found =
                exact::characteristicsOverPlane(scheme, drawn.scenario, 1e-6, exact::Depth::Full, {});
            QVERIFY2(found.bound <= 1e-6, drawn.text.c_str());
            QVERIFY2(distanceBetween(found, truth) <= found.bound + truth.bound, drawn.text.c_str());
            QVERIFY2(std::abs(found.meanN() - truth.meanN()) <= found.meanNError() + truth.meanNError(),
                     drawn.text.c_str());
        }
    }

    // Source: Maurer, Jones and Chen 2018: one hypothesis is rejected with the test's size, whatever the rule for n2.
    // At this CV the other limit is out of reach, and at that assumed ratio so is being powered.
    void theCombinationTestHasItsSize() {
        for (const SizeRule sizing : {SizeRule::Fixed, SizeRule::TotalPower, SizeRule::ConditionalPower})
            for (const std::optional<double> assumed : {std::optional(1.249), std::optional<double>()})
                for (const int n1 : {9, 60}) {
                    Plan plan = publishedPlan("maurer", n1);
                    plan.staging->order = assumed ? InterimOrder::TestFirst : InterimOrder::TestOnly;
                    plan.staging->sizing = sizing;
                    plan.staging->assumedRatio = assumed;
                    plan.staging->futilityCi.reset();
                    plan.staging->cap = 200;
                    const Probability error = evaluate(plan, {0.02, 1.25}, {.tolerance = 1e-6}).power();
                    QVERIFY(error.engine == Engine::Exact && error.error <= 1e-6);
                    CHECK_NEAR(error.value, 0.05, error.error);
                }
    }

    // Source: the integral of one size by itself, which a minimum just below it and a cap just above bring about
    void interpolatedSizesAreThoseOfADirectIntegral() {
        for (const double dropout : {0.0, 0.13}) {
            Plan plan = publishedPlan("maurer", 12);
            plan.staging->dropout2 = dropout;
            const Characteristics all = evaluate(plan, {0.8}, {.tolerance = 1e-6});
            for (const int total : {290, 302, 310}) {
                plan.staging->cap = total + 2;
                plan.staging->n2.count = total - 12 - 2;
                const SizeShare direct = evaluate(plan, {0.8}, {.tolerance = 1e-8}).secondStage.at(1);
                const auto found = std::ranges::find(all.secondStage, total, &SizeShare::total);
                QVERIFY(direct.total == total && found != all.secondStage.end() && direct.pass > 1e-3);
                CHECK_NEAR(found->pass, direct.pass, 5e-8);
                CHECK_NEAR(found->fail, direct.fail, 5e-8);
            }
        }
    }

    // Source: the scheme's own search for N
    void theBordersAreThoseOfTheScheme() {
        for (int seed = 0; seed < scaled(60); ++seed) {
            RandomDesigns random(seed);
            const RandomCase drawn = random.estimateDependent();
            const TwoStageScheme scheme(drawn.plan);
            if (!scheme.sizeRisesWithVariance())
                continue;
            const exact::InterimTable table(scheme);
            const exact::TwoStageProblem problem(scheme, drawn.scenario);
            const Interval chi = problem.chi.range(3);
            for (int study = 0; study < 1000; ++study) {
                const double se = problem.seAt(random.uniform(chi.lower, chi.upper));
                const StageResult stage1{problem.mean + random.uniform(-3, 3) * problem.sd, se, problem.chi.df,
                                         se * se / problem.varianceFactor};
                const Interim found = table.interim(stage1);
                const Interim expected = scheme.interim(stage1);
                QVERIFY2(found.branch == expected.branch && found.total == expected.total, drawn.text.c_str());
            }
        }
    }

    // Source: the simulator. A heavy first stage and no futility rule ask stage 2 for deviates far above 9.
    void conditionalErrorsFarInTheTail() {
        Plan plan = publishedPlan("maurer-standard", 24);
        plan.staging->weights.first = 0.95;
        plan.staging->futilityCi.reset();
        const Characteristics found = evaluate(plan, {0.3, 1.15}, {.tolerance = 1e-4});
        const Characteristics simulated = evaluate(plan, {0.3, 1.15}, {.engine = Engine::Simulation, .runs = 20'000});
        CHECK_NEAR(found.pass(), simulated.pass(), noise(found.pass(), 20'000));
    }

    void aSizeThatMayFallWithTheVarianceIsSimulated() {
        Plan plan = publishedPlan("maurer", 12);
        plan.staging->order = InterimOrder::TestOnly;
        QVERIFY(evaluatorOf(plan, {}).canBeExact({}));
        plan.staging->futilityCi.reset();
        QVERIFY(!evaluatorOf(plan, {}).canBeExact({}));
    }

    void aResultDoesNotDependOnWhatWasComputedBefore() {
        const Evaluator evaluator = evaluatorOf(publishedPlan("maurer", 18), {});
        Remembering::forgetAll();
        const Characteristics cold = evaluator.at({0.3});
        Remembering::forgetAll();
        std::array<Characteristics, 12> found;
        parallelFor(found.size(), {4}, [&](std::size_t at) { found[at] = evaluator.at({at % 3 == 2 ? 0.3 : 0.4}); });
        for (std::size_t at = 2; at < found.size(); at += 3)
            QVERIFY(same(found[at], cold));
    }

    void theSizesAloneAreTheSame() {
        const Evaluator evaluator = evaluatorOf(publishedPlan("karalis", 18), {});
        const Characteristics full = evaluator.at({0.35});
        const Characteristics sizes = evaluator.sizesAt({0.35});
        QCOMPARE(sizes.passStage2(), 0.0);
        CHECK_NEAR(sizes.meanN(), full.meanN(), sizes.meanNError() + full.meanNError());
    }
};

BEPLAN_TEST(PlaneTest);
#include "plane_test.moc"
