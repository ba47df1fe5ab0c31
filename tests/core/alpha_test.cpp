#include "core/search/adjust_alpha.h"
#include "core/search/scaled_alpha.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

class AlphaTest : public QObject {
    Q_OBJECT

    static Adjustment adjusted(const Plan& plan, const Region& region, Adjusting what = Adjusting::AllStages,
                               const EngineSettings& settings = {}) {
        return std::get<Adjustment>(adjustAlpha(plan, region, {}, what, settings));
    }

    static double errorAt(const Plan& plan, double cv) {
        return Evaluator(plan, {cv}, {.tolerance = 1e-6}).typeOneError({cv}).value;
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
        worstCase.policy = AlphaPolicy::WorstCase;
        CHECK_NEAR(Evaluator(worstCase, {0.5}).alpha(), 0.0293253, 3e-5);
    }

    // Source: the definition, a scan in steps of half a per cent of the CV
    void theWorstCaseOverAContinuumIsTheMaximum() {
        for (const Plan& plan : std::vector<Plan>{publishedPlan("potvin-c", 12), publishedPlan("xu-e-low", 18),
                                                  publishedPlan("pocock", 60), scaledPlan("hc", "2x2x3", 30)}) {
            const WorstCase worst = findWorstCase(plan, {{plan.subjects}, {0.1, 0.8}, true}, {}, {});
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
        QVERIFY(std::holds_alternative<NotReachable>(adjustAlpha(plan, region, {}, Adjusting::Alpha2Only, {})));
    }

    void aPlateauOrASafeDesignIsNotInflated() {
        const Plan plan = publishedPlan("potvin-c", 60);
        QVERIFY(!isInflated(plan, findWorstCase(plan, {{{60}}, {0.05, 0.12}, true}, {}, {}).error));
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
        const Adjustment found =
            adjusted(publishedPlan("karalis", 12), {{{12}}, {0.2}}, Adjusting::AllStages, {.runs = scaled(100'000)});
        const Probability fresh = evaluate(found.plan, {0.2, 1.25}, {.runs = scaled(100'000), .seed = 99}).power();
        QVERIFY(found.alpha < 0.05);
        CHECK_NEAR(fresh.value, 0.05, 6 * fresh.error);
    }

    // Source: the definition, alpha adjusted afresh at each CV
    void alphaFollowsTheObservedCv() {
        Plan plan = scaledPlan("ema", "2x2x4", 32);
        plan.policy = AlphaPolicy::AtCv;
        const Function table = alphaByObservedCv(plan, {});
        for (double cv = 0.12; cv < 0.9; cv *= 1.03 + 0.01 * kSlowdown)
            CHECK_NEAR(table(cv), settledAlpha(plan, {cv}, {}, {}), kAlphaTableError);
        Plan large = plan;
        large.subjects = {400};
        const Function finer = alphaByObservedCv(large, {});
        for (double cv = 0.2605; cv < 0.35; cv += 0.001 * kSlowdown)
            CHECK_NEAR(finer(cv), settledAlpha(large, {cv}, {}, {}), kAlphaTableError);
        plan.policy = AlphaPolicy::AtObservedCv;
        const Evaluator evaluator(plan, {});
        const Probability simulated =
            evaluator.with({.engine = Engine::Simulation, .runs = scaled(200'000)}).typeOneError({});
        QVERIFY(evaluator.typeOneError({}).exceeds(0.055));
        CHECK_NEAR(evaluator.typeOneError({}).value, simulated.value, 4.5 * simulated.error);
    }

    void everySearchEnds() {
        RandomDesigns random(31);
        for (int trial = 0; trial < scaled(160); ++trial) {
            const RandomCase drawn = trial % 2 == 0 ? random.twoStage(true) : random.singleStage();
            if (!Evaluator(drawn.plan, drawn.scenario).canBeExact(drawn.scenario) ||
                (drawn.plan.staging && drawn.plan.staging->dropout2 > 0))
                continue;
            const Region region{{drawn.plan.subjects}, {drawn.scenario.cv}};
            const auto found = adjustAlpha(drawn.plan, region, drawn.scenario, Adjusting::AllStages, {});
            if (const auto* adjustment = std::get_if<Adjustment>(&found)) {
                const double error = Evaluator(adjustment->plan, drawn.scenario).typeOneError(drawn.scenario).value;
                QVERIFY2(error <= 0.05 + 3e-5 && (adjustment->alpha == 0.05 || error >= 0.05 - 3e-5),
                         drawn.text.c_str());
            }
        }
    }
};

BEPLAN_TEST(AlphaTest);
#include "alpha_test.moc"
