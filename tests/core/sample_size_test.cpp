#include "core/planning/performance.h"
#include "core/planning/robustness.h"
#include "core/search/expected_power.h"
#include "core/search/joint.h"
#include "core/search/sample_size.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

using namespace beplan;
using namespace beplan::testing;

class SampleSizeTest : public QObject {
    Q_OBJECT

    static SampleSize sized(const Plan& plan, const Scenario& scenario, double target = 0.8) {
        return std::get<SampleSize>(findSampleSize(plan, scenario, target));
    }

    static SampleSize sized(const std::vector<Demand>& demands, const Correlations& correlations, int fewest = 0,
                            const EngineSettings& settings = {}) {
        return std::get<SampleSize>(findSampleSize(demands, correlations, 0.8, fewest, settings, {}));
    }

    /// The lowest of the demands' joint powers.
    static Probability powerOf(const std::vector<Demand>& demands, const Correlations& correlations, int n,
                               const EngineSettings& settings = {}) {
        Probability lowest{2};
        for (const Demand& demand : demands) {
            std::vector<JointTest> tests;
            for (const auto& [plan, scenario, metric] : demand)
                tests.push_back({metric, scenario, evaluatorOf(withSubjects(plan, {n}), scenario, settings)});
            lowest = std::ranges::min(lowest, jointly(tests, correlations).study.power(), {}, &Probability::value);
        }
        return lowest;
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
        std::array<int, 2> checked{}; // searches of one stage and of two that had a smaller size to rule out
        for (int trial = 0; trial < scaled(600); ++trial) {
            const RandomCase drawn = trial % 20 == 0 ? random.twoStage(true) : random.singleStage();
            const double target = random.oneOf({0.5, 0.8, 0.99});
            const int step = drawn.plan.layout.sequenceCount();
            if (!evaluatorOf(drawn.plan, drawn.scenario).canBeExact(drawn.scenario) ||
                (drawn.plan.staging && drawn.plan.staging->dropout1 + drawn.plan.staging->dropout2 > 0))
                continue;
            try {
                const auto found = findSampleSize(drawn.plan, drawn.scenario, target);
                const auto* size = std::get_if<SampleSize>(&found);
                if (size == nullptr)
                    continue;
                QVERIFY2(size->power.value >= target && size->n % step == 0, drawn.text.c_str());
                checked[drawn.plan.staging ? 1 : 0] += static_cast<int>(size->n > 2 * step);
                for (int n = size->n - step; n >= 2 * step; n = n > 20 * step ? n / (2 * step) * step : n - step) {
                    const Probability power = evaluate(withSubjects(drawn.plan, {n}), drawn.scenario).power();
                    QVERIFY2(!power.exceeds(target), drawn.text.c_str());
                }
            } catch (const InputError& error) {
                QVERIFY2(error.field() == Field::Ratio, error.what());
            }
        }
        qInfo("Checked %d searches of one stage and %d of two", checked[0], checked[1]);
        QVERIFY(checked[0] >= scaled(100) && checked[1] >= scaled(3));
    }

    // Source: an independent simulator of subjects, to within 0.002
    void twoMetrics() {
        const Plan abe;
        const Plan abel = scaledPlan("ema", "2x2x4", 0);
        struct Row {
            Demand demand;
            double correlation;
            int n;
            double power;
        };
        for (const Row& row : {Row{{{abe, {0.25}}, {abe, {0.25}, 1}}, 0.5, 36, 0.822047},
                               {{{abe, {0.3}}, {abe, {0.3}, 1}}, 0.9, 44, 0.8078825},
                               {{{abel, {0.45, 0.9}}, {abel.under(AcceptanceRule{}), {0.3}, 1}}, 0.5, 30, 0.8024155},
                               {{{abe, {0.28}}, {abe, {0.18}, 1}}, 0.5, 36, 0.8211085}}) {
            const SampleSize found = sized({row.demand}, {{row.correlation}});
            QCOMPARE(found.n, row.n);
            CHECK_NEAR(found.power.value, row.power, 0.002);
        }
    }

    // Source: the definition, a scan over the smaller sizes
    void everyJointSearchEndsAtTheSmallestSize() {
        RandomDesigns random(8);
        const EngineSettings settings{.tolerance = 1e-4};
        const int trials = std::max(3, scaled(30));
        int ruledOut = 0;
        for (int trial = 0; trial < trials; ++trial) {
            const Scenario cmax{random.uniform(0.25, 0.35), random.uniform(0.93, 1)};
            const Scenario auc{random.uniform(0.15, 0.25), random.uniform(0.94, 1.06)};
            const Plan first = trial % 3 == 0 ? publishedPlan("molins-b", 0) : scaledPlan("ema", "2x3x3", 0);
            const Plan second =
                first.staging ? first.under(standardRule(Criterion::EstimateOnly)) : scaledPlan("fda", "2x3x3", 0);
            const Plan unscaled = first.under(AcceptanceRule{});
            const std::vector<Demand> demands{{{second, cmax}, {unscaled, auc, 1}},
                                              {{first, cmax}, {unscaled, auc, 1}}};
            const Correlations correlations{{random.uniform(0, 0.9)}};
            const int fewest = random.oneOf({0, 11, 25});
            const int step = first.layout.sequenceCount();

            const SampleSize found = sized(demands, correlations, fewest, settings);
            QVERIFY(found.n >= fewest && found.n % step == 0 && found.power.value >= 0.8);
            QCOMPARE(found.power.value, powerOf(demands, correlations, found.n, settings).value);
            for (int n = found.n - step; n >= std::max(fewest, 2 * step); n -= step, ++ruledOut)
                QVERIFY(!powerOf(demands, correlations, n, settings).exceeds(0.8));
        }
        qInfo("Ruled out %d smaller sizes", ruledOut);
        QVERIFY(ruledOut >= trials);
    }

    void noSizeDependsOnTheSeed() {
        Plan welch{Layout::parallelGroups()};
        welch.test = ParallelTest::Welch;
        for (const Demand& demand : {Demand{{welch, {0.3, 0.95, 0.4}}}, Demand{{Plan{}, {0.4}}, {Plan{}, {0.35}, 1}}}) {
            EngineSettings settings{.engine = Engine::Simulation, .runs = 1000};
            const int n = sized({demand}, {}, 0, settings).n;
            QVERIFY(powerOf({demand}, {}, n, settings).value >= 0.8);
            for (settings.seed = 2; settings.seed < 6; ++settings.seed)
                QCOMPARE(sized({demand}, {}, 0, settings).n, n);
        }
    }

    void aFailureNamesItsMetric() {
        const Plan narrow{Layout::parse("2x2x4"), {}, standardRule(Criterion::VariableNarrowIndex)};
        const auto search = [&](const Scenario& second) {
            return findSampleSize(std::array{Demand{{narrow, {0.2, 1}}, {narrow, second, 1}}}, {}, 0.8, 0, {}, {});
        };
        QVERIFY(std::get<NotReachable>(search({0.1, 1, 0.3})).metric == 1U);
        try {
            search({0.2, 1.3});
            QFAIL("a ratio outside the limits was accepted");
        } catch (const InputError& error) {
            QVERIFY(error.field() == Field::Ratio && error.metric() == 1U);
        }
    }

    void aSecondStageOfHalfOfN1StartsWhereItCan() {
        Plan plan = publishedPlan("maurer", 0);
        plan.staging->n2.kind = SecondStageSize::Kind::HalfOfN1;
        const SampleSize found = std::get<SampleSize>(findSampleSize(plan, {0.3}, 0.8, {.runs = scaled(100'000)}));
        QVERIFY(found.n >= 6 && found.power.value >= 0.8);
    }

    // Source: PowerTOST 1.5-7: CVfromCI, CVCL, CVpooled
    void cvTools() {
        CHECK_NEAR(cvFromInterval({{0.91, 1.15}}, {}, {22}).cv, 0.2279405051, 1e-9);
        const Layout replicate = Layout::parse("2x2x4");
        CHECK_NEAR(cvFromInterval({{0.85, 1.1}}, replicate, Subjects::ofSequences({10, 14})).cv, 0.3868315888, 1e-9);
        CHECK_NEAR(cvConfidenceLimits({0.3, 22}, 0.05).lower, 0.2397444024, 1e-9);
        CHECK_NEAR(cvConfidenceLimits({0.3, 22}, 0.05).upper, 0.4075525397, 1e-9);
        const CvEstimate pooled =
            poolCvs(std::array{cvOfStudy(0.2, {}, {24}), cvOfStudy(0.3, {}, {12}), CvEstimate{0.25, 50}});
        CHECK_NEAR(pooled.cv, 0.2443629162, 1e-9);
        QCOMPARE(pooled.df, 82.0);
        QCOMPARE(cvOfStudy(0.25, replicate, {18}).df, 16.0);
    }

    // Source: PowerTOST 1.5-7, exppower.TOST(CV = 0.3, n = 40, prior.parm = list(m = 12, design = "2x2")), whose own
    // integration has a tolerance of 1e-4
    void assurance() {
        const Protocol protocol = protocolOf(Plan{.subjects = {40}}, {});
        const Uncertainty both = uncertaintyAfter({}, {12});
        for (const auto& [uncertainty, expected] : {std::pair{Uncertainty{both.cvDf}, 0.7365518529},
                                                    {{std::nullopt, both.ratioVarianceFactor}, 0.5587218127},
                                                    {both, 0.5114685479}}) {
            const Probability found = Performance(protocol, {}).expected({uncertainty}).power;
            QVERIFY(found.error <= 1e-5);
            CHECK_NEAR(found.value, expected, 1e-4);
            const Probability simulated =
                Performance(protocol, {.engine = Engine::Simulation, .runs = 50'000}).expected({uncertainty}).power;
            CHECK_NEAR(simulated.value, expected, 4.5 * simulated.error);
        }
    }

    // Source: R's uniroot on power.TOST of PowerTOST 1.5-7
    void sensitivity() {
        const Sensitivity found = findSensitivity({protocolOf(Plan{.subjects = {40}}, {})}, 0.7, {});
        CHECK_NEAR(found.highestCv.value_or(0), 0.345762357, 1e-6);
        CHECK_NEAR(found.ratios.value_or(Limits{}).lower, 0.9252091656, 1e-6);
        CHECK_NEAR(found.ratios.value_or(Limits{}).upper, 1 / 0.9252091656, 1e-6);
        QCOMPARE(found.fewestSubjects.value_or(0), 31);
        QVERIFY(!found.lowestCv);

        const Plan narrow{Layout::parse("2x2x4"), {24}, standardRule(Criterion::NarrowIndex)};
        const Scenario scenario{0.12, 0.975};
        const double lowest = findSensitivity({protocolOf(narrow, scenario)}, 0.7, {}).lowestCv.value_or(0.12);
        CHECK_NEAR(evaluate(narrow, scenario.withCv(lowest)).pass(), 0.7, 1e-4);
    }
};

BEPLAN_TEST(SampleSizeTest);
#include "sample_size_test.moc"
