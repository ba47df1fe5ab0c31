#include "core/numerics/chi_square_sum.h"
#include "core/numerics/distributions.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"
#include "tests/support/subject_simulator.h"

using namespace beplan;
using namespace beplan::testing;

class UnequalVariancesTest : public QObject {
    Q_OBJECT

    /// A case that the exact engine covers and that has no simple law.
    static RandomCase drawUnequal(RandomDesigns& random) {
        for (;;) {
            RandomCase drawn = random.singleStage();
            drawn.scenario.cvTest = std::clamp(drawn.scenario.cv * random.logUniform(0.25, 4), 0.001, 5.0);
            if (drawn.plan.layout.parallel() && random.chance(0.6))
                drawn.plan.test = ParallelTest::Welch;
            drawn.text += " test's cv " + std::to_string(*drawn.scenario.cvTest);
            try {
                if (evaluatorOf(drawn.plan, drawn.scenario).canBeExact(drawn.scenario) &&
                    (drawn.plan.welch() || !modelOf(drawn.plan).simpleLaw(drawn.scenario)))
                    return drawn;
            } catch (const InputError&) {
                continue;
            }
        }
    }

    static bool isTelling(double pass) { return pass > 0.02 && pass < 0.98; }

private slots:
    // Source: closed forms. For Q = Σ λχ²(df), E[Q] = Σ λ·df and var(Q) = 2·Σ λ²·df; cov(Q, D²) = 2·Σ λc².
    void directionsHaveTheMomentsOfTheSum() {
        ChiSquareSum sum;
        sum.add(1, 4);
        sum.add(3, 5);
        QVERIFY(sum.remove(3, 3) && !sum.remove(3, 3) && !sum.remove(7, 1));
        // Squares with the weights 4 and 9, and D = 0.5·z1 + 0.25·z2.
        sum.addSquares(std::vector<std::vector<double>>{{2, 0, 0}, {0, 3, 0}}, std::vector{0.5, 0.25, 1.0});
        QCOMPARE(sum.df(), 8);
        CHECK_NEAR(sum.sharedVariance(), 0.3125, 1e-14);
        std::array<double, 5> moments{};
        for (const auto& [scale, drift, weight] : sum.directions(4, 3)) {
            moments[0] += weight * 8 * scale;
            moments[1] += weight * 80 * scale * scale;
            moments[2] += weight * 80 * scale * drift * drift;
            moments[3] += weight * 80 * std::pow(drift, 4);
            moments[4] += weight * drift;
        }
        CHECK_NEAR(moments[0], 23, 1e-10);
        CHECK_NEAR(moments[1], 23 * 23 + 2 * (4 + 18 + 16 + 81), 1e-9);
        CHECK_NEAR(moments[2], 23 * 0.3125 + 2 * (4 * 0.25 + 9 * 0.0625), 1e-10);
        CHECK_NEAR(moments[3], 3 * 0.3125 * 0.3125, 1e-10);
        CHECK_NEAR(moments[4], 0, 1e-14);
    }

    // Source: closed forms, E[y] = √2·Γ((df + 1)/2)/Γ(df/2) and E[y⁴] = df·(df + 2)
    void chiRulesHaveTheMomentsOfAChi() {
        for (const int df : {1, 2, 9, 300, 100'000})
            for (const int order : {3, 12}) {
                const GaussRule& rule = chiRule(df, order);
                double first = 0;
                double fourth = 0;
                for (int node = 0; node < rule.order; ++node) {
                    first += rule.weights[node] * rule.nodes[node];
                    fourth += rule.weights[node] * std::pow(rule.nodes[node], 4);
                }
                CHECK_NEAR(first / std::exp(logGamma((df + 1) / 2.0) - logGamma(df / 2.0)), std::sqrt(2), 1e-9);
                CHECK_NEAR(fourth / df / (df + 2), 1, 1e-11);
            }
    }

    // Source: the integral for equal variances, which is the limit
    void nearlyEqualVariances() {
        for (const char* layout : {"2x2x4", "2x2x3", "2x3x3", "2x4x4"}) {
            const Plan plan = scaledPlan("ema", layout, 23);
            CHECK_NEAR(evaluate(plan, {0.35, 0.9, 0.35 + 1e-8}, {.tolerance = 1e-7}).pass(),
                       evaluate(plan, {0.35, 0.9}, {.tolerance = 1e-7}).pass(), 3e-7);
        }
    }

    // Source: the simulator, and the integral at its tightest tolerance
    void errorsAreWithinTheirBounds() {
        RandomDesigns random(14);
        int telling = 0;
        for (int trial = 0; trial < scaled(200); ++trial) {
            const RandomCase drawn = drawUnequal(random);
            const char* text = drawn.text.c_str();
            const Characteristics truth = evaluate(drawn.plan, drawn.scenario, {.tolerance = 1e-8});
            QVERIFY2(truth.bound < 1e-6, text);
            for (const double tolerance : {1e-2, 1e-4, 1e-5, 1e-6}) {
                const Characteristics found = evaluate(drawn.plan, drawn.scenario, {.tolerance = tolerance});
                QVERIFY2(found.bound <= tolerance, text);
                QVERIFY2(std::abs(found.pass() - truth.pass()) <= found.bound + truth.bound, text);
            }
            const EngineSettings sampling{.engine = Engine::Simulation, .runs = 40'000, .seed = 1U + trial};
            QVERIFY2(std::abs(evaluate(drawn.plan, drawn.scenario, sampling).pass() - truth.pass()) <=
                         noise(truth.pass(), 40'000),
                     text);
            telling += static_cast<int>(isTelling(truth.pass()));
        }
        QVERIFY(telling >= scaled(80));
    }

    // Source: simulated subjects, in the models and under the rules that their simulator knows
    void subjectsAgree() {
        RandomDesigns random(15);
        for (int compared = 0; compared < scaled(20);) {
            const RandomCase drawn = drawUnequal(random);
            const double pass = evaluate(drawn.plan, drawn.scenario).pass();
            const Criterion criterion = drawn.plan.rule.criterion;
            if (!isTelling(pass) || drawn.plan.subjects.total > 30 || drawn.plan.layout.model != PeriodModel::Periods ||
                criterion == Criterion::NoncentralT || criterion == Criterion::EstimateOnly)
                continue;
            QVERIFY2(std::abs(simulateSubjects(drawn.plan, drawn.scenario, {10'000}).pass - pass) <=
                         noise(pass, 10'000),
                     drawn.text.c_str());
            ++compared;
        }
    }

    // Source: the simulator. Taking the estimate as independent of the residuals here is off by 15 standard errors.
    void theEstimateDependsOnTheResiduals() {
        const Plan plan{Layout::parse("2x3x3"), Subjects::ofSequences({4, 1, 1})};
        const Scenario scenario{0.107, 1, 0.374};
        const Characteristics exact = evaluate(plan, scenario, {.engine = Engine::Exact});
        const int runs = scaled(4'000'000);
        CHECK_NEAR(evaluate(plan, scenario, {.engine = Engine::Simulation, .runs = runs}).pass(), exact.pass(),
                   noise(exact.pass(), runs));
    }

    // Source: the simulator
    void componentsAgree() {
        for (const Plan& plan : {scaledPlan("ema", "2x3x3", 20), scaledPlan("fda", "2x2x3", 21),
                                 Plan{Layout::parse("2x2x3"), {40}, standardRule(Criterion::NarrowIndex)}}) {
            const Scenario scenario{0.3, 0.9, 0.45};
            const Evaluator evaluator = evaluatorOf(plan, scenario, {.engine = Engine::Exact});
            const int runs = scaled(200'000);
            for (const Component component : componentsOf(plan.rule)) {
                const double exact = evaluator.componentPower(component, scenario).value;
                CHECK_NEAR(evaluator.with({.engine = Engine::Simulation, .runs = runs})
                               .componentPower(component, scenario)
                               .value,
                           exact, noise(exact, runs));
            }
        }
    }
};

BEPLAN_TEST(UnequalVariancesTest);
#include "unequal_variances_test.moc"
