#include "core/catalogue/frameworks.h"
#include "core/planning/performance.h"
#include "core/search/joint.h"
#include "tests/core/plans.h"
#include "tests/support/subject_simulator.h"

using namespace beplan;
using namespace beplan::testing;

/// Source of every expected value: simulated subjects.
class SubjectsTest : public QObject {
    Q_OBJECT

    static void compare(const Characteristics& found, const SubjectOutcome& subjects, int studies) {
        const auto allowed = [&](double share) {
            const Probability own = found.withError(share);
            return std::hypot(noise(share, studies), 1.5 * own.margin());
        };
        CHECK_NEAR(found.pass(), subjects.pass, allowed(found.pass()));
        CHECK_NEAR(found.passStage1(), subjects.passStage1, allowed(found.passStage1()));
        CHECK_NEAR(found.stage2(), subjects.stage2, allowed(found.stage2()));
        CHECK_NEAR(found.meanN(), subjects.meanN, 4.5 * std::hypot(subjects.meanNError, found.meanNError()));
    }

    template <class AnyPlan>
    static void checkBothEngines(const AnyPlan& plan, const Scenario& scenario, bool exact, int studies = 40'000) {
        const Evaluator evaluator =
            evaluatorOf(plan, scenario, {.engine = Engine::Simulation, .runs = scaled(400'000)});
        const SubjectOutcome subjects = simulateSubjects(
            plan, scenario,
            {.studies = scaled(studies), .alphas = evaluator.plan().alphaRule.table.value_or(AlphaTable{})});
        QCOMPARE(evaluator.canBeExact(scenario), exact);
        compare(evaluator.at(scenario), subjects, scaled(studies));
        if (exact)
            compare(evaluator.with({}).at(scenario), subjects, scaled(studies));
    }

    /// The simulator, and the quasi-random points.
    static void checkJointly(const std::vector<SubjectTest>& tests, const Correlations& correlations,
                             int studies = 30'000) {
        const SubjectOutcome subjects = simulateSubjects(tests, correlations, {scaled(studies), 2});
        for (const EngineSettings& settings : {EngineSettings{.engine = Engine::Simulation, .runs = scaled(100'000)},
                                               EngineSettings{.tolerance = 1e-4}}) {
            std::vector<JointTest> joint;
            joint.reserve(tests.size());
            for (const auto& [metric, plan, scenario] : tests)
                joint.push_back({metric, scenario, evaluatorOf(plan, scenario, settings)});
            const JointResult found = jointly(joint, correlations);
            compare(found.study, subjects, scaled(studies));
            for (std::size_t test = 0; test < tests.size(); ++test)
                CHECK_NEAR(found.tests[test].value, subjects.tests[test],
                           std::hypot(noise(found.tests[test].value, scaled(studies)), 4.5 * found.tests[test].error));
        }
    }

    static void checkTwoMetrics(const Plan& plan, const std::array<Scenario, 2>& scenarios, double correlation,
                                int studies = 30'000) {
        checkJointly({{0, plan, scenarios[0]}, {1, plan, scenarios[1]}}, {{correlation}}, studies);
    }

    static Plan inLayout(const char* method, const char* layout, int n1) {
        Plan plan = withSubjects(findFramework(method)->plan, {n1});
        plan.layout = Layout::parse(layout);
        plan.staging->cap = n1 + 24;
        return plan;
    }

private slots:
    void twoStagesWithScaling() {
        Plan plan = withSubjects(findFramework("two-stage-abel")->plan, {12});
        plan.alphaRule.policy = AlphaPolicy::Given;
        plan.staging->cap = 36;
        constexpr int kStudies = 10'000;
        checkBothEngines(plan, {0.45, 0.92}, true, kStudies);
        Plan strict = plan;
        strict.subjects = {13};
        strict.rule.scaling.widened = Limits{0.75, 1 / 0.75};
        strict.staging->futilityCi = 0.93;
        strict.staging->stopAbove = 34;
        strict.staging->dropout2 = 0.1;
        checkBothEngines(strict, {0.32, 1.1}, true, kStudies);
        checkJointly({{0, plan, {0.40, 0.95}}, {1, plan.under(AcceptanceRule{}), {0.25, 0.97}}}, {{0.6}}, kStudies);
    }

    void twoStagesWithScalingAndUnequalVariances() {
        Plan plan = withSubjects(findFramework("two-stage-abel")->plan, {12});
        plan.alphaRule.policy = AlphaPolicy::Given;
        plan.staging->cap = 32;
        constexpr int kStudies = 10'000;
        checkBothEngines(plan, {0.55, 0.88, 0.20}, true, kStudies);
        plan.staging->dropout2 = 0.25;
        checkBothEngines(plan, {0.28, 0.95, 0.50}, true, kStudies);
        checkJointly({{0, plan, {0.48, 0.92, 0.25}}, {1, plan.under(AcceptanceRule{}), {0.2, 0.97, 0.3}}}, {{0.8}},
                     kStudies);
    }

    void calibratedAlpha() {
        for (Plan plan :
             {scaledPlan("ema", "2x2x4", 24), scaledPlan("hc", "2x3x3", 27), scaledPlan("fda", "2x2x3", 24)}) {
            plan.alphaRule.policy = AlphaPolicy::Calibrated;
            checkBothEngines(plan, {0.38, 0.88}, true, 20'000);
        }
    }

    void twoStagesInOtherLayouts() {
        constexpr int kStudies = 10'000;
        checkBothEngines(inLayout("potvin-b", "2x2x4", 11), {0.35, 0.95}, true, kStudies);
        checkBothEngines(inLayout("potvin-c", "3x6x3", 12), {0.25, 0.92}, true, kStudies);
        checkBothEngines(inLayout("maurer", "2x2x3", 12), {0.30, 0.95}, true, kStudies / 2);
        Plan williams = inLayout("potvin-b", "4x4", 12);
        williams.comparison = Comparison::Pairwise;
        checkBothEngines(williams, {0.22, 0.95, 0.28}, true, kStudies);
        Plan partial = inLayout("karalis", "2x3x3", 14);
        partial.staging->dropout2 = 0.1;
        checkBothEngines(partial, {0.30, 1.0}, true, kStudies / 2);
        const Plan full = inLayout("potvin-b", "2x2x4", 12);
        checkJointly({{0, full, {0.35, 0.95}}, {1, full, {0.30, 0.97}}}, {{0.6}}, kStudies / 2);
    }

    void twoStagesInReplicatesWithUnequalVariances() {
        constexpr int kStudies = 10'000;
        checkBothEngines(inLayout("potvin-b", "2x2x4", 11), {0.15, 0.95, 0.45}, false, kStudies);
        checkBothEngines(inLayout("maurer", "2x3x3", 12), {0.1, 1.2, 0.4}, false, kStudies);
        // In TRT|RTR with unequal sequences the estimate and the residual are correlated.
        Plan uneven = inLayout("potvin-c", "2x2x3", 12);
        uneven.subjects = Subjects::ofSequences({10, 2});
        uneven.staging->dropout2 = 0.2;
        checkBothEngines(uneven, {0.4, 0.97, 0.1}, false, kStudies);
        Plan partial = inLayout("potvin-b", "2x3x3", 12);
        partial.subjects = Subjects::ofSequences({3, 7, 2});
        const Plan byEstimate = partial.under(standardRule(Criterion::EstimateOnly));
        checkBothEngines(byEstimate, {0.1, 0.86, 0.5}, true, kStudies);
        checkJointly({{0, partial, {0.1, 0.93, 0.35}}, {1, partial, {0.35, 0.93, 0.1}}, {2, partial, {0.22, 0.95}}},
                     {{0.9, 0.6, 0.6}}, kStudies);
    }

    void twoStageCrossovers() {
        checkBothEngines(publishedPlan("molins-b", 24), {}, true);
        checkBothEngines(publishedPlan("potvin-c", 12), {0.2, 1.25}, true, 200'000);
        checkBothEngines(publishedPlan("xu-e-low", 18), {0.25, 0.88}, true);
        checkBothEngines(publishedPlan("add-on", 20), {0.3, 1.1}, true);
        checkBothEngines(publishedPlan("potvin-b", 4), {0.15, 1.05}, true);
    }

    void unbalancedWithDropoutsAndUnequalVariances() {
        Plan plan = publishedPlan("potvin-b", 0);
        plan.subjects = Subjects::ofSequences({14, 5});
        plan.staging->futilityPe = 0.85;
        checkBothEngines(plan, {0.2, 0.93, 0.35}, true);
        plan.staging->dropout1 = 0.15;
        plan.staging->dropout2 = 0.25;
        plan.staging->cap = 61;
        checkBothEngines(plan, {0.28, 1.05}, true);
    }

    void parallelGroupsInTwoStages() {
        Plan plan = publishedPlan("fuglsang-parallel-c", 20);
        for (const ParallelTest test : {ParallelTest::Student, ParallelTest::Welch, ParallelTest::Anova}) {
            plan.test = test;
            plan.subjects = {20};
            checkBothEngines(plan, {0.2}, test != ParallelTest::Welch, 30'000);
            plan.subjects = Subjects::ofSequences({5, 14});
            checkBothEngines(plan, {0.12, 0.93, 0.28}, false, 30'000);
        }
    }

    void combinationTest() {
        checkBothEngines(publishedPlan("maurer", 12), {0.22}, true, 20'000);
        checkBothEngines(publishedPlan("maurer-standard", 16), {0.2, 1.18}, true, 20'000);
        Plan plan = publishedPlan("maurer", 0);
        plan.subjects = Subjects::ofSequences({9, 4});
        plan.rule.limits = {0.85, 1.3};
        plan.staging->dropout2 = 0.2;
        plan.staging->cap = 45;
        for (const SizeRule sizing : {SizeRule::Fixed, SizeRule::TotalPower, SizeRule::ConditionalPower}) {
            plan.staging->sizing = sizing;
            checkBothEngines(plan, {0.2, 1.1}, true, 10'000);
        }
    }

    void observedRatio() {
        Plan plan = publishedPlan("karalis", 12);
        checkBothEngines(plan, {0.2, 1.08}, true, 20'000);
        plan.layout = Layout::parallelGroups();
        plan.test = ParallelTest::Anova;
        plan.staging->order = InterimOrder::TestFirst;
        plan.staging->cap = 40;
        checkBothEngines(plan, {0.15, 0.93}, true, 20'000);
    }

    // Source: Karalis and Macheras 2014, Figure 2: the same studies pass with and without sequence × stage
    void sequenceByStageChangesNoDecision() {
        const Plan plan = publishedPlan("karalis", 24);
        for (const Scenario& scenario : {Scenario{0.2, 1.15}, {0.4, 1.05}}) {
            const SubjectOutcome with = simulateSubjects(plan, scenario, {scaled(20'000)});
            const SubjectOutcome without =
                simulateSubjects(plan, scenario, {.studies = scaled(20'000), .sequenceByStage = false});
            QVERIFY(with.pass > with.passStage1 + 0.1);
            QCOMPARE(with.pass, without.pass);
            compare(evaluate(plan, scenario), with, scaled(20'000));
        }
    }

    void averageBioequivalence() {
        checkBothEngines(Plan{Layout::parse("3x6x3"), {20}}, {}, true);
        checkBothEngines(Plan{Layout::parse("TRR|RTT"), Subjects::ofSequences({12, 4})}, {0.15, 0.95, 0.4}, true);
        Plan groups{Layout::parse("parallel"), Subjects::ofSequences({8, 30})};
        checkBothEngines(groups, {0.12, 0.95, 0.25}, true);
        groups.test = ParallelTest::Welch;
        checkBothEngines(groups, {0.12, 0.95, 0.25}, true);
    }

    void expandingLimits() {
        checkBothEngines(scaledPlan("ema", "2x2x4", 24), {0.3, 1.25}, true, 150'000);
        checkBothEngines(scaledPlan("gcc-2021", "2x2x3", 20), {0.35, 0.9}, true);
        Plan uneven = scaledPlan("ema", "2x3x3", 0);
        uneven.subjects = Subjects::ofSequences({12, 3, 6});
        checkBothEngines(uneven, {0.45, 0.9}, true);
        checkBothEngines(uneven, {0.35, 0.95, 0.55}, true);
        checkBothEngines(scaledPlan("ema", "2x4x4", 13), {0.5, 0.9, 0.3}, true);
        checkBothEngines(scaledPlan("ema", "2x2x4", 24), {0.3, 1.25, 0.2}, true);
        checkBothEngines(scaledPlan("ema", "2x2x3", 19), {0.35, 0.9, 0.6}, true);
        checkBothEngines(scaledPlan("ema", "2x2x4", 12), {0.45, 0.85, 0.02}, false);
    }

    void contrasts() {
        checkBothEngines(scaledPlan("hc", "2x3x3", 20), {0.45, 0.9}, true);
        checkBothEngines(scaledPlan("fda", "2x2x4", 15), {0.33, 0.88, 0.45}, true);
        checkBothEngines(scaledPlan("fda", "2x2x3", 21), {0.33, 0.9, 0.5}, true);
        checkBothEngines(Plan{Layout::parse("2x2x4"), {17}, standardRule(Criterion::NarrowIndex)}, {0.1, 0.975, 0.14},
                         true);
        checkBothEngines(Plan{Layout::parse("2x2x3"), {30}, standardRule(Criterion::VariableNarrowIndex)}, {}, true);
    }

    void twoCorrelatedMetrics() {
        checkTwoMetrics(scaledPlan("ema", "2x2x4", 16), {{{0.4, 0.9}, {0.3, 0.92}}}, 0.8);
        checkTwoMetrics(Plan{.subjects = {12}}, {{{0.2, 0.95}, {0.18, 0.93}}}, -0.6);
        checkTwoMetrics(publishedPlan("xu-f-low", 18), {{{0.25, 0.93}, {0.22, 0.92}}}, 0.8);
        checkTwoMetrics(publishedPlan("maurer", 12), {{{0.2, 0.95}, {0.17, 1.08}}}, 0.7, 5'000);
    }

    // T varies more in one metric and R in the other, which weakens the correlation of their estimates.
    void metricsWhoseVariancesDifferUnalike() {
        const std::array<Scenario, 2> scenarios{{{0.08, 0.9, 0.3}, {0.3, 0.9, 0.08}}};
        checkTwoMetrics(publishedPlan("pocock", 10), scenarios, 0.95);
        checkTwoMetrics(Plan{Layout::parse("2x3x3"), Subjects::ofSequences({5, 2, 3})}, scenarios, 0.95);
        Plan groups = publishedPlan("fuglsang-parallel-b", 16);
        groups.staging->cap = 40;
        checkTwoMetrics(groups, scenarios, 0.95, 15'000);
    }

    void severalRegulatorsOnSeveralMetrics() {
        const Subjects uneven = Subjects::ofSequences({8, 3, 5});
        const Plan ema = withSubjects(scaledPlan("ema", "2x3x3", 0), uneven);
        const Plan fda = withSubjects(scaledPlan("fda", "2x3x3", 0), uneven);
        const Scenario cmax{0.36, 0.93};
        checkJointly({{0, ema, cmax},
                      {0, fda, cmax},
                      {1, ema.under(AcceptanceRule{}), {0.2, 0.95}},
                      {2, fda, {0.28, 1.03, 0.2}},
                      {3, ema.under(standardRule(Criterion::EstimateOnly)), {0.4, 0.9}}},
                     {{0.7, 0.3, 0.6, -0.2, 0.1, 0.4}});
    }

    void twoStagesWithOtherLimitsAndAnEstimateOnly() {
        const Plan plan = publishedPlan("molins-b", 12);
        const Plan byEstimate = plan.under(standardRule(Criterion::EstimateOnly));
        const Scenario auc{0.12, 0.96};
        const Scenario cmax{0.35, 0.88};
        checkJointly({{0, byEstimate, cmax},
                      {1, plan, auc},
                      {1, plan.under(AcceptanceRule{.limits = {0.88, 1.2}}), auc},
                      {2, plan, {0.2, 1.04}}},
                     {{0.6, 0.2, 0.5}}, 15'000);
        checkTwoMetrics(byEstimate, {cmax, {0.3, 1.15}}, 0.5);
        checkBothEngines(byEstimate, {0.2, 0.88, 0.4}, true);
    }

    // Source: simulated subjects, under the rules that the protocol gives each metric and regulator
    void wholeTwoStageStudies() {
        const auto checkWhole = [](const char* method, std::vector<Regulator> regulators, DrugClass drugClass,
                                   const Truth& truth, PassedParts passedParts) {
            Design design = withAlpha(withSubjects(designForMethod(method), {14}), 0.026);
            design.staging->cap = 44;
            design.staging->passedParts = passedParts;
            const Performance performance(
                beplan::protocolOf({design,
                                    std::move(regulators),
                                    drugClass,
                                    {{"Cmax", MetricKind::Cmax, truth[0]}, {"AUC", MetricKind::Auc, truth[1]}},
                                    {{0.6}}}),
                {});
            QVERIFY(performance.protocol().regulatorsDiffer());
            std::vector<SubjectTest> tests;
            for (const Part& part : performance.protocol().parts)
                tests.push_back({part.metric, part.plan, truth[part.metric]});
            const int studies = scaled(12'000);
            const Characteristics found = performance.prospects().sizes;
            QVERIFY(found.stage2() > 0.2 && found.pass() > 0.2);
            compare(found, simulateSubjects(tests, {{0.6}}, {studies, 3}), studies);
        };
        const Regulator& ema = findRegulator("ema");
        const Regulator& canada = findRegulator("hc");
        for (const PassedParts passedParts : {PassedParts::Retest, PassedParts::Stay}) {
            for (const char* method : {"potvin-b", "maurer"})
                checkWhole(method, {ema, canada}, DrugClass::Narrow, {{0.10, 0.97, 0.15}, {0.13, 0.98, 0.09}},
                           passedParts);
            checkWhole("potvin-c", {ema, findRegulator("hc-2018")}, DrugClass::Usual,
                       {{0.22, 0.93, 0.32}, {0.26, 0.95, 0.18}}, passedParts);
            checkWhole("two-stage-abel", {ema, findRegulator("gcc-2021")}, DrugClass::Usual,
                       {{0.42, 0.95, 0.30}, {0.24, 0.97, 0.33}}, passedParts);
        }
    }

    void powerIsJudgedAtOneRatioAndStageTwoSizedForAnother() {
        Plan plan = publishedPlan("potvin-b", 16);
        plan.staging->assumedRatio.reset();
        plan.staging->interimRatio = 0.95;
        plan.staging->stopAbove = 60;
        checkBothEngines(plan, {0.2, 0.9}, true, 20'000);
    }

    void pairwiseComparison() {
        for (const char* layout : {"3x6x3", "4x4"}) {
            const Plan plan{.layout = Layout::parse(layout), .subjects = {9}, .comparison = Comparison::Pairwise};
            checkBothEngines(plan, {0.12, 0.95, 0.2}, true);
            checkTwoMetrics(plan, {{{0.16, 0.95}, {0.14, 0.93}}}, 0.7, 15'000);
        }
    }

    void mixedStagingChoices() {
        struct Choices {
            InterimOrder order;
            SizeRule sizing;
            FinalTest finalTest;
        };
        for (const auto& [order, sizing, finalTest] :
             {Choices{InterimOrder::TestOnly, SizeRule::TotalPower, FinalTest::Pooled},
              {InterimOrder::PowerFirst, SizeRule::Fixed, FinalTest::Pooled},
              {InterimOrder::TestOnly, SizeRule::Fixed, FinalTest::Combination},
              {InterimOrder::TestFirst, SizeRule::TotalPower, FinalTest::Combination},
              {InterimOrder::TestOnly, SizeRule::ConditionalPower, FinalTest::Combination},
              {InterimOrder::PowerFirst, SizeRule::TotalPower, FinalTest::Combination}}) {
            Plan plan = publishedPlan("potvin-b", 10);
            plan.staging->order = order;
            plan.staging->sizing = sizing;
            plan.staging->finalTest = finalTest;
            plan.staging->n2.count = 6;
            checkTwoMetrics(plan, {{{0.17, 0.93}, {0.15, 0.92}}}, 0.6, 5'000);
        }
    }
};

BEPLAN_TEST(SubjectsTest);
#include "subjects_test.moc"
