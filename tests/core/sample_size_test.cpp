#include "core/search/cv_tools.h"
#include "core/search/sample_size.h"
#include "core/search/sensitivity.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

class SampleSizeTest : public QObject {
    Q_OBJECT

    static SampleSize sized(const Plan& plan, const Scenario& scenario, double target = 0.8) {
        return std::get<SampleSize>(findSampleSize(plan, scenario, target));
    }

private slots:
    // Source: PowerTOST 1.5-7, sampleN.TOST
    void averageBioequivalence() {
        for (const auto& [layout, n] : {std::pair{"parallel", 76},
                                        {"paired", 39},
                                        {"2x2", 40},
                                        {"3x3", 39},
                                        {"3x6x3", 42},
                                        {"4x4", 40},
                                        {"2x2x3", 30},
                                        {"2x3x3", 30},
                                        {"2x2x4", 20},
                                        {"2x4x4", 20},
                                        {"2x4x2", 152},
                                        {"2x2x2r", 20}})
            QCOMPARE(sized(Plan{Layout::parse(layout)}, {}).n, n);
        CHECK_NEAR(sized(Plan{}, {}).power.value, 0.8158452803, 1e-9);
        QCOMPARE(sized(Plan{}, {0.01}).n, 4);
        QCOMPARE(sized(Plan{}, {3}, 0.99).n, 2462);
        // Source: R's integrate(), 0.7999997 with two subjects fewer. PowerTOST approximates at this size.
        QCOMPARE(sized(Plan{}, {0.2, 1.249}).n, 757'160);
    }

    void unreachablePowerIsAResultOfItsOwn() {
        const Plan narrow{Layout::parse("2x2x4"), {}, standardRule(Criterion::VariableNarrowIndex)};
        QVERIFY(std::holds_alternative<NotReachable>(findSampleSize(narrow, {0.1, 1, 0.3}, 0.8)));
        QVERIFY(std::holds_alternative<NotReachable>(findSampleSize(publishedPlan("xu-e-low", 18), {0.6}, 0.8)));
    }

    // Source: the definition, a scan over the smaller sizes
    void everySearchEndsAtTheSmallestSize() {
        RandomDesigns random(21);
        for (int trial = 0; trial < scaled(600); ++trial) {
            const RandomCase drawn = trial % 20 == 0 ? random.twoStage(true) : random.singleStage();
            const double target = random.oneOf({0.5, 0.8, 0.99});
            const int step = drawn.plan.layout.sequenceCount();
            if (!Evaluator(drawn.plan, drawn.scenario).canBeExact(drawn.scenario) ||
                (drawn.plan.staging && drawn.plan.staging->dropout1 + drawn.plan.staging->dropout2 > 0))
                continue;
            try {
                const auto found = findSampleSize(drawn.plan, drawn.scenario, target);
                const auto* size = std::get_if<SampleSize>(&found);
                if (size == nullptr)
                    continue;
                QVERIFY2(size->power.value >= target && size->n % step == 0, drawn.text.c_str());
                for (int n = size->n - step; n >= 2 * step; n = n > 20 * step ? n / (2 * step) * step : n - step) {
                    const Probability power = evaluate(withSubjects(drawn.plan, {n}), drawn.scenario).power();
                    QVERIFY2(!power.exceeds(target), drawn.text.c_str());
                }
            } catch (const InputError& error) {
                QVERIFY2(error.field() == Field::Ratio, error.what());
            }
        }
    }

    // Source: PowerTOST 1.5-7: CVfromCI, CVCL, CVpooled
    void cvTools() {
        CHECK_NEAR(cvFromInterval({0.91, 1.15}, 0.05, {}, {22}).cv, 0.2279405051, 1e-9);
        const Layout replicate = Layout::parse("2x2x4");
        CHECK_NEAR(cvFromInterval({0.85, 1.1}, 0.05, replicate, Subjects::ofSequences({10, 14})).cv, 0.3868315888,
                   1e-9);
        CHECK_NEAR(cvConfidenceLimits({0.3, 22}, 0.05).lower, 0.2397444024, 1e-9);
        CHECK_NEAR(cvConfidenceLimits({0.3, 22}, 0.05).upper, 0.4075525397, 1e-9);
        const CvEstimate pooled =
            poolCvs(std::array{cvOfStudy(0.2, {}, {24}), cvOfStudy(0.3, {}, {12}), cvOfStudy(0.25, replicate, {18})});
        CHECK_NEAR(pooled.cv, 0.2443629162, 1e-9);
        QCOMPARE(pooled.df, 82.0);
    }

    // Source: PowerTOST 1.5-7, exppower.TOST(CV = 0.3, n = 40, prior.parm = list(m = 12, design = "2x2")), whose own
    // integration has a tolerance of 1e-4
    void assurance() {
        const Evaluator evaluator(Plan{.subjects = {40}}, {});
        const Uncertainty both = uncertaintyAfter({}, {12});
        for (const auto& [uncertainty, expected] : {std::pair{Uncertainty{both.cvDf}, 0.7365518529},
                                                    {{std::nullopt, both.ratioVarianceFactor}, 0.5587218127},
                                                    {both, 0.5114685479}}) {
            const Probability found = expectedPower(evaluator, {}, uncertainty);
            QVERIFY(found.error <= 1e-5);
            CHECK_NEAR(found.value, expected, 1e-4);
            const Probability simulated =
                expectedPower(evaluator.with({.engine = Engine::Simulation, .runs = 50'000}), {}, uncertainty);
            CHECK_NEAR(simulated.value, expected, 4.5 * simulated.error);
        }
    }

    // Source: R's uniroot on power.TOST of PowerTOST 1.5-7
    void sensitivity() {
        const Sensitivity found = findSensitivity({Plan{.subjects = {40}}, {}}, {}, 0.7);
        CHECK_NEAR(found.highestCv.value_or(0), 0.345762357, 1e-6);
        CHECK_NEAR(found.ratios.value_or(Limits{}).lower, 0.9252091656, 1e-6);
        CHECK_NEAR(found.ratios.value_or(Limits{}).upper, 1 / 0.9252091656, 1e-6);
        QCOMPARE(found.fewestSubjects.value_or(0), 31);
        QVERIFY(!found.lowestCv);

        const Plan narrow{Layout::parse("2x2x4"), {24}, standardRule(Criterion::NarrowIndex)};
        const Scenario scenario{0.12, 0.975};
        const double lowest = findSensitivity({narrow, scenario}, scenario, 0.7).lowestCv.value_or(0.12);
        CHECK_NEAR(evaluate(narrow, scenario.withCv(lowest)).pass(), 0.7, 1e-4);
    }
};

BEPLAN_TEST(SampleSizeTest);
#include "sample_size_test.moc"
