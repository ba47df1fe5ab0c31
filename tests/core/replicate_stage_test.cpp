#include "core/catalogue/frameworks.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/distributions.h"
#include "core/search/evaluator.h"
#include "tests/core/plans.h"

using namespace beplan;
using namespace beplan::testing;

class ReplicateStageTest : public QObject {
    Q_OBJECT

    static Plan scaledStages(int n1, double alpha) {
        Plan plan = withSubjects(findFramework("two-stage-abel")->plan, {n1});
        plan.alphaRule.policy = AlphaPolicy::Given;
        plan.alpha = plan.staging->alpha1 = alpha;
        return plan;
    }

    /// The pooled study's power under the EMA's ABEL, by the midpoint rule over the quantiles of both chi-squares.
    static double pooledPower(int n1, int n2, double variance, double alpha) {
        constexpr int kPoints = 300;
        const double df = n1 + 3 * n2 - 5;
        const double sd = std::sqrt(variance / (0.5 * n1 + n2));
        const double t = studentUpperQuantile(alpha, df);
        std::vector<double> rests(kPoints);
        for (int point = 0; point < kPoints; ++point)
            rests[point] = chiSquareQuantile((point + 0.5) / kPoints, df - (n2 - 2));
        double sum = 0;
        for (int point = 0; point < kPoints; ++point) {
            const double x = chiSquareQuantile((point + 0.5) / kPoints, n2 - 2);
            const double reference = variance * x / (n2 - 2);
            const double limit =
                reference <= std::log(1.09) ? std::log(1.25) : 0.76 * std::sqrt(std::min(reference, std::log(1.25)));
            for (const double rest : rests) {
                const double half = std::clamp(limit - t * sd * std::sqrt((x + rest) / df), 0.0, std::log(1.25));
                sum += normalCdf((half - std::log(0.95)) / sd) - normalCdf((-half - std::log(0.95)) / sd);
            }
        }
        return sum / (kPoints * kPoints);
    }

private slots:
    /// Source: the definition of n2, with an independent quadrature.
    void stageTwoIsTheSmallestWithThePower() {
        const exact::ReplicateStage stage{TwoStageScheme(scaledStages(12, 0.02))};
        for (const double cv : {0.31, 0.42, 0.55, 0.80}) {
            const int n2 = stage.totalFor(varianceOfCv(cv)) - 12;
            QVERIFY(n2 > SecondStage::kFewestInReplicate);
            QVERIFY(pooledPower(12, n2, varianceOfCv(cv), 0.02) > 0.7995);
            QVERIFY(pooledPower(12, n2 - 2, varianceOfCv(cv), 0.02) < 0.8005);
        }
    }

    void stepsAgreeWithTheSearch() {
        const exact::ReplicateStage stage{TwoStageScheme(scaledStages(12, 0.02))};
        const std::vector<SizeStep> steps = stage.sizeSteps({varianceOfCv(0.2), varianceOfCv(0.9)});
        for (int point = 0; point < 100; ++point) {
            const double variance = varianceOfCv(0.2 + 0.007 * point);
            QCOMPARE(std::ranges::lower_bound(steps, variance, {}, &SizeStep::variance)->total,
                     stage.totalFor(variance));
        }
    }

    void boundsHold() {
        Plan futile = scaledStages(36, 0.025);
        futile.staging->futilityCi = 0.95;
        for (const Plan& plan : {scaledStages(12, 0.02), futile})
            for (const Scenario& scenario :
                 {Scenario{0.3, 1.25}, Scenario{0.45, 0.9}, Scenario{0.5, 0.9, 0.25}, Scenario{0.9, 0.9}}) {
                const Characteristics usual = evaluatorOf(plan, scenario).at(scenario);
                const Characteristics fine = evaluatorOf(plan, scenario, {.tolerance = 1e-7}).at(scenario);
                QVERIFY(usual.bound <= EngineSettings{}.tolerance);
                CHECK_NEAR(usual.pass(), fine.pass(), usual.bound + fine.bound);
            }
    }

    /// Source: the simulator, which subjects_test checks. Its noise is a tenth of that test's.
    void bothEnginesSplitThePassesAlike() {
        for (const Scenario& scenario : {Scenario{0.32, 0.92}, Scenario{0.45, 0.85, 0.2}, Scenario{0.25, 0.9, 0.45}}) {
            const Evaluator evaluator = evaluatorOf(scaledStages(16, 0.02), scenario);
            const Characteristics exact = evaluator.at(scenario);
            const Characteristics drawn =
                evaluator.with({.engine = Engine::Simulation, .runs = scaled(1'000'000)}).at(scenario);
            for (const auto share :
                 {&Characteristics::pass, &Characteristics::replicated, &Characteristics::passReplicated})
                CHECK_NEAR((exact.*share)(), (drawn.*share)(), 4 * drawn.withError((drawn.*share)()).error);
        }
    }

    /// Source: the simulator. With these limits the constraint takes over one end of the interval before the other.
    void aLopsidedConstraint() {
        Plan plan = scaledStages(36, 0.03);
        plan.rule.scaling.estimate = Limits{0.90, 1.30};
        const Scenario scenario{0.35, 0.93};
        const Probability drawn =
            evaluatorOf(plan, scenario, {.engine = Engine::Simulation, .runs = scaled(500'000)}).at(scenario).power();
        CHECK_NEAR(evaluatorOf(plan, scenario).at(scenario).pass(), drawn.value, 4 * drawn.error);
    }

    /// Source: by hand. 12 subjects take 24 administrations; 12 more take 24 in a 2×2 and 48 in a replicate.
    void administrationsAreCountedByLayout() {
        Characteristics subjects{.n1 = 12, .secondStage = {{24, 0.4, 0.2, 0.25, 0.2}, {36, 0.1, 0}}};
        subjects[Branch::Continue] = 0.7;
        const Characteristics counted = subjects.inAdministrations({}, {});
        QCOMPARE(counted.secondStage.size(), 2U);
        QCOMPARE(counted.secondStage[1].total, 72);
        CHECK_NEAR(counted.secondStage[1].pass, 0.3, 1e-12);
        CHECK_NEAR(counted.meanN(), 0.3 * 24 + 0.35 * 48 + 0.35 * 72, 1e-12);
        QCOMPARE(counted.quantileN(0.7), 72);
    }

    void theAlphaFoundHoldsTheLevelForTheAssumedVariances() {
        for (const double cvTest : {0.15, 0.45}) {
            const Scenario assumed{0.30, 0.95, cvTest};
            const Evaluator found = evaluatorOf(withSubjects(findFramework("two-stage-abel")->plan, {16}), assumed);
            for (const double cv : {0.2, 0.3, 0.35})
                QVERIFY(!found.typeOneError(assumed.withCv(cv)).exceeds(0.05) &&
                        !found.typeOneError({cv}).exceeds(0.05));
        }
    }

    void theAlphaFoundHoldsTheLevel() {
        const Evaluator found = evaluatorOf(withSubjects(findFramework("two-stage-abel")->plan, {24}), {});
        QCOMPARE(found.plan().staging->alpha1, found.plan().alpha);
        for (const double cv : {0.15, 0.25, 0.30, 0.35, 0.50})
            QVERIFY(!found.typeOneError({cv}).exceeds(0.05));
        QVERIFY(evaluatorOf(scaledStages(24, found.plan().alpha + 2e-4), {}).typeOneError({0.30}).exceeds(0.05));
    }
};

BEPLAN_TEST(ReplicateStageTest);
#include "replicate_stage_test.moc"
