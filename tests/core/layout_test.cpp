#include "core/catalogue/regulator.h"
#include "core/design/combination_test.h"
#include "tests/core/plans.h"

using namespace beplan;
using namespace beplan::testing;

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    // Source: PowerTOST 1.5-7: known.designs(), and power.TOST(CV = 0.3, n = 24, design = …)
    void namedDesigns() {
        struct Row {
            const char* name;
            double factor; ///< var(d)·n/σ²
            int df;
            double power;
        };
        constexpr int kN = 24;
        for (const Row& row : {Row{"parallel", 4, kN - 2, 0.1465507171},
                               {"paired", 2, kN - 1, 0.5592895277},
                               {"2x2", 2, kN - 2, 0.5576574386},
                               {"3x3", 2, 2 * kN - 4, 0.5760723728},
                               {"3x6x3", 2, 2 * kN - 4, 0.5760723728},
                               {"4x4", 2, 3 * kN - 6, 0.5820231026},
                               {"2x2x3", 1.5, 2 * kN - 3, 0.7249915647},
                               {"2x3x3", 1.5, 2 * kN - 3, 0.7249915647},
                               {"2x2x4", 1, 3 * kN - 4, 0.8818840271},
                               {"2x4x4", 1, 3 * kN - 4, 0.8818840271},
                               {"2x4x2", 8, kN - 2, 0.004918776491},
                               {"2x2x2r", 1, 3 * kN - 2, 0.8820536155}}) {
            const Plan plan{Layout::parse(row.name), {kN}};
            QCOMPARE(plan.layout.name(), std::string(row.name));
            QCOMPARE(modelOf(plan).df().error, row.df);
            CHECK_NEAR(modelOf(plan).varianceFactor() * kN, row.factor, 1e-12);
            CHECK_NEAR(evaluate(plan, {}).pass(), row.power, 1e-9);
        }
    }

    // Source: observations less parameters, in the reference-only model and in the contrasts
    void replicateDf() {
        struct Row {
            const char* name;
            int reference;
            int contrasts;
        };
        for (const Row& row : {Row{"2x2x3", 11, 22}, {"2x3x3", 22, 21}, {"2x2x4", 22, 22}, {"2x4x4", 21, 20}}) {
            QCOMPARE(modelOf(scaledPlan("ema", row.name, 24)).df().reference, row.reference);
            QCOMPARE(modelOf(scaledPlan("fda", row.name, 24)).df().error, row.contrasts);
        }
    }

    // Source: PowerTOST 1.5-7, power.TOST with n = c(17, 9); with theta1 and theta2; with method = …
    void unevenSequencesLimitsAndApproximations() {
        CHECK_NEAR(evaluate(Plan{.subjects = Subjects::ofSequences({17, 9})}, {}).pass(), 0.5495441046, 1e-9);
        CHECK_NEAR(evaluate(Plan{.subjects = {30}, .rule = {.limits = {0.9, 1.2}}}, {0.15, 1.02}).pass(), 0.9295959195,
                   1e-9);
        const auto power = [](PowerMethod method) {
            return tostPower(method, Tost::at(0.05, Limits{}.logarithmic(), 2), std::log(0.95),
                             std::sqrt(varianceOfCv(0.1) / 2));
        };
        CHECK_NEAR(power(PowerMethod::Exact), 0.4274361577, 1e-9);
        CHECK_NEAR(power(PowerMethod::NoncentralT), 0.2741247359, 1e-9);
        CHECK_NEAR(power(PowerMethod::ShiftedT), 0.1211951328, 1e-9);
    }

    void subjects() {
        QCOMPARE(Subjects{26}.over(4), (std::vector{7, 7, 6, 6}));
        QCOMPARE(Layout::parse("trtr / rtrt"), Layout::parse("2x2x4"));
        QCOMPARE(subjectsToEnrol(40, 0.2, 2), 50);
        QCOMPARE(subjectsToEnrol(40, 0.1, 3), 45);
    }

    void customRuleWithARegulatorsNumbersGivesItsResults() {
        Plan custom = scaledPlan("ema", "2x2x4", 24);
        custom.rule.scaling.capCv = 0.57382;
        custom.rule.estimation = Estimation::Contrasts;
        QCOMPARE(evaluate(custom, {0.55}).pass(), evaluate(scaledPlan("hc", "2x2x4", 24), {0.55}).pass());
    }

    // Source: Power2Stage 0.5.4.9000, interim.tsd.in; Pocock's boundary for two looks at one-sided 0.025
    void combinationLevels() {
        CHECK_NEAR(combinationLevel({}, 0.05), 0.026348, 1e-6);
        CHECK_NEAR(combinationLevel({0.5, std::nullopt}, 0.025), 0.0294 / 2, 1e-5);
    }

    // Source: without the other treatments each subject gives one difference, and the model has a parameter for
    // T − R and for each period but one
    void aPairwiseComparisonLeavesTheOtherTreatmentsOut() {
        for (const auto& [layout, df] : {std::pair{"3x3", 21}, {"3x6x3", 21}, {"4x4", 20}, {"2x2", 22}, {"2x2x4", 68}})
            QCOMPARE(modelOf({.layout = Layout::parse(layout), .comparison = Comparison::Pairwise}).df().error, df);
        const Plan williams{.layout = Layout::parse("3x6x3"), .subjects = {12}, .comparison = Comparison::Pairwise};
        CHECK_NEAR(modelOf(williams).varianceFactor(), 2.0 / 12, 1e-12);
        // Source: an independent quadrature on n − 3 df
        CHECK_NEAR(evaluate(williams, {0.16}).pass(), 0.774578, 1e-6);
    }

    void everyFrameworkIsValidAndFoundAgain() {
        for (const Framework& framework : frameworks()) {
            check(publishedPlan(framework.id, framework.n1.value_or(24)), {});
            QCOMPARE(matchFramework(framework.plan), &framework);
            Plan edited = framework.plan;
            edited.alpha += 1e-5;
            edited.alphaRule.policy = AlphaPolicy::Given;
            QVERIFY(matchFramework(edited) == nullptr);
            QVERIFY(!framework.citation.empty());
        }
    }
};

BEPLAN_TEST(LayoutTest);
#include "layout_test.moc"
