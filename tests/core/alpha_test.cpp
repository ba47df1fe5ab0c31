#include "core/design/checks.h"
#include "core/numerics/memo.h"
#include "core/search/adjust_alpha.h"
#include "core/search/settled_alpha.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

class AlphaTest : public QObject {
    Q_OBJECT

    static Adjustment adjusted(const Plan& plan, const Region& region, Adjusting what = Adjusting::AllStages,
                               const EngineSettings& settings = {}) {
        return std::get<Adjustment>(adjustAlpha(plan, region, Holding::InRegion, what, settings));
    }

    static double errorAt(const Plan& plan, double cv) {
        return evaluatorOf(plan, {cv}, {.tolerance = 1e-6}).typeOneError({cv}).value;
    }

private slots:
    // Source: an independent quadrature, stated to 3e-5
    void adjustedLevels() {
        CHECK_NEAR(adjusted(scaledPlan("ema", "2x2x4", 34), {{{34}}, {0.35}}).alpha, 0.0368735, 3e-5);
        const Adjustment molins = adjusted(publishedPlan("molins-b", 12), {{{12}}, {0.15, 0.50}, true});
        CHECK_NEAR(molins.alpha, 0.0300285, 3e-5);
        CHECK_NEAR(molins.after.cv, 0.233, 0.015);
        QVERIFY(molins.before.error.exceeds(0.05));
        CHECK_NEAR(adjusted(publishedPlan("montague-d", 12), {{{12}}, {0.15, 0.50}, true}).alpha, 0.0268876, 3e-5);
        Plan worstCase = scaledPlan("ema", "2x2x4", 24);
        worstCase.alphaRule.policy = AlphaPolicy::WorstCase;
        CHECK_NEAR(evaluatorOf(worstCase, {0.5}).plan().alpha, 0.0293253, 3e-5);
    }

    // Source: the definition, a scan in steps of half a per cent of the CV
    void theWorstCaseOverAContinuumIsTheMaximum() {
        for (const Plan& plan : std::vector<Plan>{publishedPlan("potvin-c", 12), publishedPlan("xu-e-low", 18),
                                                  publishedPlan("pocock", 60), scaledPlan("hc", "2x2x3", 30)}) {
            const WorstCase worst = findWorstCase(plan, {{plan.subjects}, {0.1, 0.8}, true}, {});
            CHECK_NEAR(errorAt(plan, worst.cv), worst.error.value, worst.error.error + 1e-6);
            for (double cv = 0.1; cv < 0.8; cv *= 1 + 0.005 * kSlowdown)
                if (cv < 0.3 || cv > 0.301)
                    QVERIFY(errorAt(plan, cv) <= worst.error.value + 2e-5);
        }
    }

    void holdingAlpha1() {
        const Region region{{{18}}, {0.1, 0.3}, true};
        Plan plan = publishedPlan("xu-f-low", 18);
        const Adjustment found = adjusted(plan, region, Adjusting::Alpha2Only);
        QCOMPARE(found.plan.staging->alpha1, plan.staging->alpha1);
        QVERIFY(found.alpha < plan.alpha);
        CHECK_NEAR(errorAt(found.plan, found.after.cv), 0.05, 2e-5);
        plan.staging->alpha1 = 0.08;
        QVERIFY(
            std::holds_alternative<NotReachable>(adjustAlpha(plan, region, Holding::InRegion, Adjusting::Alpha2Only)));
    }

    void aPlateauOrASafeDesignIsNotInflated() {
        const Plan plan = publishedPlan("potvin-c", 60);
        QVERIFY(!isInflated(plan, findWorstCase(plan, {{{60}}, {0.05, 0.12}, true}, {}).error));
        QCOMPARE(adjusted(Plan{}, {{{24}}, {0.05, 0.6}, true}).alpha, 0.05);
    }

    // Source: the exact engine's alpha for the same design
    void aSimulatedAlphaIsWithinItsStatedError() {
        const Plan plan = publishedPlan("potvin-b", 12);
        const Region region{{{12}}, {0.2, 0.25}};
        const Adjustment simulated =
            adjusted(plan, region, Adjusting::AllStages, {.engine = Engine::Simulation, .runs = scaled(2'000'000)});
        QVERIFY(simulated.alphaError > 0 && simulated.alphaError < 1e-3);
        CHECK_NEAR(simulated.alpha, adjusted(plan, region).alpha, 4.5 * simulated.alphaError);
    }

    void aDesignThatIsOnlySimulated() {
        const Adjustment found = adjusted(publishedPlan("fuglsang-parallel-b", 24), {{{24}}, {0.2}},
                                          Adjusting::AllStages, {.runs = scaled(100'000)});
        const Probability fresh = evaluate(found.plan, {0.2, 1.25}, {.runs = scaled(100'000), .seed = 99}).power();
        QVERIFY(found.alpha < 0.05);
        CHECK_NEAR(fresh.value, 0.05, 6 * fresh.error);
    }

    // Source: the definition, alpha adjusted afresh at each CV, and rounded down by up to 1e-5
    void alphaFollowsTheObservedCv() {
        Plan plan = scaledPlan("ema", "2x2x4", 32);
        plan.alphaRule.policy = AlphaPolicy::AtCv;
        const Function table = alphaByObservedCv(plan, {});
        for (double cv = 0.12; cv < 0.9; cv *= 1.03 + 0.01 * kSlowdown)
            CHECK_NEAR(table(cv), settled(assuming(plan, {cv})).alpha, kAlphaTableError + 1e-5);
        Plan large = plan;
        large.subjects = {400};
        const Function finer = alphaByObservedCv(large, {});
        for (double cv = 0.2605; cv < 0.35; cv += 0.001 * kSlowdown)
            CHECK_NEAR(finer(cv), settled(assuming(large, {cv})).alpha, kAlphaTableError + 1e-5);
        plan.alphaRule.policy = AlphaPolicy::AtObservedCv;
        const Evaluator evaluator = evaluatorOf(plan, {});
        const Probability simulated =
            evaluator.with({.engine = Engine::Simulation, .runs = scaled(200'000)}).typeOneError({});
        QVERIFY(evaluator.typeOneError({}).exceeds(0.055));
        CHECK_NEAR(evaluator.typeOneError({}).value, simulated.value, 4.5 * simulated.error);
    }

    // Source: an independent quadrature
    void theErrorAtAnyCvIsReportedOrHeld() {
        const Plan potvin = publishedPlan("potvin-b", 24);
        const Region low{{{24}}, {0.10, 0.20}, true};
        const Adjustment inRegion = adjusted(potvin, low);
        CHECK_NEAR(inRegion.alpha, 0.04871, 5e-5);
        CHECK_NEAR(inRegion.anyCv.error.value, 0.0783626, 3e-4);
        CHECK_NEAR(adjusted(scaledPlan("ema", "2x2x4", 24), {{{24}}, {0.4, 0.6}, true}).anyCv.error.value, 0.0688188,
                   3e-4);

        const auto held = std::get<Adjustment>(adjustAlpha(potvin, low, Holding::AtAnyCv));
        CHECK_NEAR(errorAt(held.plan, held.anyCv.cv), 0.05, 1e-5);
        for (double cv = 0.05; cv <= 1; cv *= 1 + 0.03 * kSlowdown)
            QVERIFY(errorAt(held.plan, cv) <= 0.05 + 1e-5);
    }

    void aSettledAlphaBelongsToItsDesign() {
        Plan plan = scaledPlan("ema", "2x2x4", 24);
        plan.alphaRule.policy = AlphaPolicy::WorstCase;
        // The second has no exact solution.
        for (const Scenario& assumed : {Scenario{0.45, 0.9, 0.35}, {0.45, 0.9, 0.02}}) {
            if (kSlowdown > 1 && !evaluatorOf(withAlpha(plan, 0.05), assumed).canBeExact(assumed))
                continue;
            const double alpha = settled(assuming(plan, assumed)).alpha;
            Remembering::forgetAll();
            QCOMPARE(evaluatorOf(plan, assumed, {.engine = Engine::Simulation, .runs = 1000, .seed = 7}).plan().alpha,
                     alpha);
        }
    }

    // Source: the definition, the type I error at the level that was returned
    void rememberedLevelsAreNotMixedUp() {
        std::vector<Plan> plans{scaledPlan("ema", "2x2x4", 24), scaledPlan("ema", "2x2x3", 24),
                                scaledPlan("hc", "2x2x4", 24),  scaledPlan("ema", "2x2x4", 26),
                                scaledPlan("ema", "2x2x4", 24), scaledPlan("ema", "2x2x4", 24)};
        plans[4].subjects = Subjects::ofSequences({18, 6});
        plans[5].nominalAlpha = 0.04;
        for (int pass = 0; pass < 2; ++pass)
            for (Plan& plan : plans)
                for (const Scenario& assumed : {Scenario{0.5}, {0.5, 0.9, 0.4}, {0.45, 0.9, 0.4}}) {
                    plan.alphaRule.policy = AlphaPolicy::WorstCase;
                    CHECK_NEAR(evaluatorOf(plan, assumed).typeOneError(assumed.withCv(0.3)).value,
                               plan.nominalAlpha - 1e-5, 1.5e-5);
                }
    }

    // Source: the definition. A level that is lowered gives the nominal error, one that is not gives no more, and a
    // search that gives up does so because the smallest level gives more.
    void everySearchEndsAsDefined() {
        RandomDesigns random(31);
        int lowered = 0;
        int kept = 0;
        int refused = 0;
        for (int trial = 0; trial < scaled(80); ++trial) {
            RandomCase drawn = trial % 2 == 0 ? random.twoStage(true) : random.singleStage();
            const char* text = drawn.text.c_str();
            if (!evaluatorOf(drawn.plan, drawn.scenario).canBeExact(drawn.scenario) ||
                (drawn.plan.staging && drawn.plan.staging->dropout2 > 0))
                continue;
            const Adjusting what = trial % 4 == 0 ? Adjusting::Alpha2Only : Adjusting::AllStages;
            const auto errorOf = [&](const Plan& plan) {
                return evaluatorOf(plan, drawn.scenario).typeOneError(drawn.scenario).value;
            };
            const auto found = adjustAlpha(assuming(drawn.plan, drawn.scenario),
                                           {{drawn.plan.subjects}, {drawn.scenario.cv}}, Holding::InRegion, what);
            const auto* adjustment = std::get_if<Adjustment>(&found);
            if (adjustment == nullptr) {
                QVERIFY2(errorOf(withAlpha(drawn.plan, kMinAlpha, what)) > 0.05 - 1e-5, text);
                ++refused;
                continue;
            }
            const double error = errorOf(adjustment->plan);
            QVERIFY2(error <= 0.05 + 3e-5 && (adjustment->alpha == 0.05 || error >= 0.05 - 3e-5), text);
            QVERIFY2(adjustment->anyCv.error.value >= error - 3e-5, text);
            ++(adjustment->alpha < 0.05 ? lowered : kept);
        }
        qInfo("%d levels lowered, %d kept, %d not reachable", lowered, kept, refused);
        QVERIFY(lowered >= scaled(12) && kept >= scaled(30) && refused >= scaled(3) && lowered + kept > 0);
    }
};

BEPLAN_TEST(AlphaTest);
#include "alpha_test.moc"
