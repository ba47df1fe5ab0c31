#include "core/search/calibrated_alpha.h"
#include "core/search/worst_case.h"
#include "core/validation/sheet.h"
#include "tests/core/plans.h"

using namespace Qt::StringLiterals;

using namespace beplan;
using namespace beplan::testing;

class CalibratedAlphaTest : public QObject {
    Q_OBJECT

    static Plan withPolicy(Plan plan, AlphaPolicy policy) {
        plan.alphaRule.policy = policy;
        return plan;
    }

private slots:
    // By definition, on a grid that the search does not know
    void theLevelHoldsAtEveryCv() {
        struct Case {
            const char* regulator;
            const char* layout;
            int n;
            Scenario assumed;
        };
        for (const Case& one : {Case{"ema", "2x2x4", 34},
                                {"ema", "2x3x3", 120},
                                {"hc", "2x2x3", 24},
                                {"gcc-2021", "2x2x4", 18},
                                {"fda", "2x2x4", 24},
                                {"fda", "2x2x4", 24, {0.4, 0.9, 0.3}}}) {
            const Plan plan = validation::scaledPlan(one.regulator, one.layout, one.n);
            const Evaluator evaluator =
                evaluatorOf(withPolicy(plan, AlphaPolicy::Calibrated), one.assumed, {.tolerance = 1e-6});
            QVERIFY(evaluator.plan().alphaRule.table.value().bands.size() <= 8);
            double highest = 0;
            for (int step = 0; step < scaled(400); ++step)
                highest = std::max(highest,
                                   evaluator.typeOneError(one.assumed.withCv(0.1013 + 0.6 * step / scaled(400))).value);
            QVERIFY2(highest > 0.049 && highest < 0.05 + 1e-5, qPrintable(u"%1: %2"_s.arg(one.regulator).arg(highest)));
        }
    }

    void nearlyAllPowerComesBackAtAHighCv() {
        const Plan plan = validation::scaledPlan("ema", "2x2x4", 34);
        const Scenario truth{0.60, 0.90};
        const double unadjusted = evaluate(plan, truth).pass();
        CHECK_NEAR(evaluate(withPolicy(plan, AlphaPolicy::Calibrated), truth).pass(), unadjusted, 0.005);
        QVERIFY(evaluate(withPolicy(plan, AlphaPolicy::WorstCase), truth).pass() < unadjusted - 0.06);
    }

    void theSimulatorAppliesTheSameTable() {
        const Plan plan = withPolicy(validation::scaledPlan("ema", "2x2x4", 24), AlphaPolicy::Calibrated);
        const Scenario truth{0.33, 0.88};
        const Probability simulated = evaluate(plan, truth, {.engine = Engine::Simulation, .runs = 200'000}).power();
        CHECK_NEAR(evaluate(plan, truth).pass(), simulated.value, 4 * simulated.error);
    }

    void aBandIncludesItsUpperEnd() {
        const AlphaTable table{{{0.3, 0.02}, {kInfinity, 0.05}}};
        QVERIFY(table.at(0.3) == 0.02 && table.at(0.3001) == 0.05);
    }
};

BEPLAN_TEST(CalibratedAlphaTest);
#include "calibrated_alpha_test.moc"
