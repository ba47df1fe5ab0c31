#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

#include <numeric>

using namespace beplan;
using namespace beplan::testing;

/// Seeded properties over the whole range of input.
class ExactPropertiesTest : public QObject {
    Q_OBJECT

    static void checkIsDistribution(const Characteristics& found, const char* text) {
        for (const double share : found.branches)
            QVERIFY2(share >= 0 && share <= 1, text);
        double second = 0;
        for (const SizeShare& share : found.secondStage) {
            QVERIFY2(share.pass >= 0 && share.fail >= 0 && share.total > found.n1, text);
            second += share.pass + share.fail;
        }
        QVERIFY2(std::abs(second - found.stage2()) < 1e-9, text);
        QVERIFY2(std::abs(std::accumulate(found.branches.begin(), found.branches.end(), 0.0) - 1) < 1e-9, text);
        QVERIFY2(found.meanN() >= found.n1 && std::isfinite(found.meanNError()), text);
    }

    static void checkCase(const RandomCase& drawn, std::uint64_t seed) {
        const char* text = drawn.text.c_str();
        const bool overPlane = drawn.plan.staging && !TwoStageScheme(drawn.plan).dependsOnVarianceOnly();
        const Evaluator evaluator = evaluatorOf(drawn.plan, drawn.scenario, {.tolerance = overPlane ? 5e-7 : 1e-8});
        const bool exact = evaluator.canBeExact(drawn.scenario);
        const int runs = !exact ? 2'000 : overPlane ? 10'000 : 40'000;
        const Characteristics simulated =
            evaluator.with({.engine = Engine::Simulation, .runs = runs, .seed = seed}).at(drawn.scenario);
        checkIsDistribution(simulated, text);
        // With dropouts in stage 2 every size is integrated by itself, which takes seconds if there are thousands.
        if (!exact || (!overPlane && drawn.plan.staging && drawn.plan.staging->dropout2 > 0 &&
                       simulated.secondStage.size() > 100))
            return;

        const Characteristics truth = evaluator.at(drawn.scenario);
        QVERIFY2(truth.bound < 1e-6, text);
        QVERIFY2(std::abs(simulated.pass() - truth.pass()) <= noise(truth.pass(), runs), text);
        for (std::size_t branch = 0; branch < kBranches; ++branch)
            QVERIFY2(std::abs(simulated.branches[branch] - truth.branches[branch]) <=
                         noise(truth.branches[branch], runs),
                     text);
        for (const double tolerance : {1e-2, 1e-4, 1e-5}) {
            const Evaluator loose = evaluator.with({.tolerance = tolerance});
            const Characteristics found = loose.at(drawn.scenario);
            checkIsDistribution(found, text);
            QVERIFY2(found.bound <= tolerance, text);
            QVERIFY2(distanceBetween(found, truth) <= found.bound + truth.bound, text);
            QVERIFY2(std::abs(found.stage2() - truth.stage2()) <= found.stageOneBound + truth.stageOneBound, text);
            QVERIFY2(std::abs(found.meanN() - truth.meanN()) <= found.meanNError() + truth.meanNError(), text);
        }
        const Characteristics glanced = evaluator.with(roughly()).at(drawn.scenario);
        QVERIFY2(std::abs(glanced.pass() - truth.pass()) <= glanced.bound + truth.bound, text);
        if (drawn.plan.rule.limits.symmetric()) {
            const Characteristics mirrored = evaluator.with({}).at(drawn.scenario.withRatio(1 / drawn.scenario.ratio));
            QVERIFY2(std::abs(mirrored.pass() - truth.pass()) <= mirrored.bound + truth.bound, text);
        }
    }

private slots:
    void singleStage() {
        for (int seed = 0; seed < scaled(800) && !QTest::currentTestFailed(); ++seed)
            checkCase(RandomDesigns(seed).singleStage(), seed);
    }

    void twoStages() {
        for (int seed = 0; seed < scaled(160) && !QTest::currentTestFailed(); ++seed)
            checkCase(RandomDesigns(seed).twoStage(seed % 8 != 0), seed);
    }

    void sizesThatDependOnTheEstimate() {
        for (int seed = 0; seed < scaled(40) && !QTest::currentTestFailed(); ++seed)
            checkCase(RandomDesigns(seed).estimateDependent(), seed);
    }

    void corners() {
        for (const double cv : {0.01, 3.0})
            for (const double alpha : {1e-6, 0.0294})
                for (const double target : {0.5, 0.99}) {
                    const Plan plan{.alpha = alpha, .staging = Staging{.alpha1 = alpha, .targetPower = target}};
                    checkCase({withSubjects(plan, {4}), {cv, 1.249}, "n1 4"}, 1);
                    checkCase({withSubjects(plan, {600}), {cv, 1.249}, "n1 600"}, 1);
                }
    }

    // Cases whose error was once larger than its estimate.
    void kinks() {
        const Plan narrow{Layout::parse("TRR|RTT"), {28}, standardRule(Criterion::NarrowIndex)};
        checkCase({narrow, {0.3, 1}, "NTID"}, 1);
        checkCase({Plan{Layout::parse("2x4x2"), {10}}, {0.15, 1}, "Balaam"}, 1);
        checkCase(RandomDesigns(124).twoStage(true), 1);
        checkCase(RandomDesigns(1062).estimateDependent(), 1);
    }

    void theTypeOneErrorIsThatOfTheWorseLimit() {
        Plan plan{Layout::parse("2x2x4"), {12}, standardRule(Criterion::NarrowIndex)};
        plan.rule.limits = {0.7, 1.18};
        const Evaluator evaluator = evaluatorOf(plan, {0.15});
        const double lower = evaluator.at(onLimit(plan.rule, {0.15}, NullLimit::Lower)).pass();
        QVERIFY(lower > evaluator.at(onLimit(plan.rule, {0.15})).pass());
        QCOMPARE(evaluator.typeOneError({0.15}).value, lower);
    }

    void everyTargetAgrees() {
        for (const Plan& plan : {Plan(publishedPlan("xu-e-high", 48)), publishedPlan("maurer", 12),
                                 publishedPlan("karalis", 12), Plan(scaledPlan("ema", "2x2x4", 24))}) {
            const double widest = evaluate(plan, {0.4}, {.tolerance = 1e-7}).pass();
            for (const kernels::Target& target : kernels::availableTargets()) {
                const OnTarget confined(target);
                CHECK_NEAR(evaluate(plan, {0.4}, {.tolerance = 1e-7}).pass(), widest, 1e-9);
            }
        }
    }
};

BEPLAN_TEST(ExactPropertiesTest);
#include "exact_properties_test.moc"
