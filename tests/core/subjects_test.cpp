#include "tests/core/plans.h"
#include "tests/support/subject_simulator.h"

using namespace beplan;
using namespace beplan::testing;

/// Source of every expected value: simulated subjects.
class SubjectsTest : public QObject {
    Q_OBJECT

    static void compare(const Characteristics& found, const SubjectOutcome& subjects, int studies) {
        const double runs = 1 / (1.0 / studies + (found.runs > 0 ? 1.0 / found.runs : 0));
        CHECK_NEAR(found.pass(), subjects.pass, noise(found.pass(), runs));
        CHECK_NEAR(found.passStage1(), subjects.passStage1, noise(found.passStage1(), runs));
        CHECK_NEAR(found.stage2(), subjects.stage2, noise(found.stage2(), runs));
        CHECK_NEAR(found.meanN(), subjects.meanN, 4.5 * std::hypot(subjects.meanNError, found.meanNError()));
    }

    template <class AnyPlan>
    static void checkBothEngines(const AnyPlan& plan, const Scenario& scenario, bool exact, int studies = 40'000) {
        const SubjectOutcome subjects = simulateSubjects(plan, scenario, {scaled(studies)});
        const Evaluator evaluator(plan, scenario, {.engine = Engine::Simulation, .runs = scaled(400'000)});
        QCOMPARE(evaluator.canBeExact(scenario), exact);
        compare(evaluator.at(scenario), subjects, scaled(studies));
        if (exact)
            compare(evaluator.with({}).at(scenario), subjects, scaled(studies));
    }

    template <class AnyPlan>
    static void checkTwoMetrics(const AnyPlan& plan, const std::array<Scenario, 2>& scenarios, double correlation) {
        const SubjectRun run{scaled(60'000), 2, scenarios[1], correlation};
        const Evaluator evaluator(plan, scenarios[0], {.runs = scaled(400'000)});
        compare(evaluator.jointly(evaluator, scenarios, {}, correlation).study,
                simulateSubjects(plan, scenarios[0], run), run.studies);
    }

private slots:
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
        checkBothEngines(publishedPlan("maurer", 12), {0.22}, false, 20'000);
        checkBothEngines(publishedPlan("maurer-standard", 16), {0.2, 1.18}, false, 20'000);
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
            compare(evaluate(plan, scenario, {.runs = scaled(400'000)}), with, scaled(20'000));
        }
    }

    void averageBioequivalence() {
        checkBothEngines(Plan{Layout::parse("3x6x3"), {20}}, {}, true);
        checkBothEngines(Plan{Layout::parse("TRR|RTT"), Subjects::ofSequences({12, 4})}, {0.15, 0.95, 0.4}, false);
        Plan groups{Layout::parse("parallel"), Subjects::ofSequences({8, 30})};
        checkBothEngines(groups, {0.12, 0.95, 0.25}, false);
        groups.test = ParallelTest::Welch;
        checkBothEngines(groups, {0.12, 0.95, 0.25}, false);
    }

    void expandingLimits() {
        checkBothEngines(scaledPlan("ema", "2x2x4", 24), {0.3, 1.25}, true, 150'000);
        checkBothEngines(scaledPlan("gcc", "2x2x3", 20), {0.35, 0.9}, true);
        Plan uneven = scaledPlan("ema", "2x3x3", 0);
        uneven.subjects = Subjects::ofSequences({12, 3, 6});
        checkBothEngines(uneven, {0.45, 0.9}, true);
        checkBothEngines(uneven, {0.35, 0.95, 0.55}, false);
        checkBothEngines(scaledPlan("ema", "2x4x4", 13), {0.5, 0.9, 0.3}, false);
    }

    void contrasts() {
        checkBothEngines(scaledPlan("hc", "2x3x3", 20), {0.45, 0.9}, true);
        checkBothEngines(scaledPlan("fda", "2x2x4", 15), {0.33, 0.88, 0.45}, true);
        checkBothEngines(scaledPlan("fda", "2x2x3", 21), {0.33, 0.9, 0.5}, false);
        checkBothEngines(Plan{Layout::parse("2x2x4"), {17}, standardRule(Criterion::NarrowIndex)}, {0.1, 0.975, 0.14},
                         true);
        checkBothEngines(Plan{Layout::parse("2x2x3"), {30}, standardRule(Criterion::VariableNarrowIndex)}, {}, true);
    }

    void twoCorrelatedMetrics() {
        checkTwoMetrics(scaledPlan("ema", "2x2x4", 16), {{{0.4, 0.9}, {0.3, 0.92}}}, 0.8);
        checkTwoMetrics(Plan{.subjects = {12}}, {{{0.2, 0.95}, {0.18, 0.93}}}, -0.6);
        checkTwoMetrics(publishedPlan("xu-f-low", 18), {{{0.25, 0.93}, {0.22, 0.92}}}, 0.8);
    }
};

BEPLAN_TEST(SubjectsTest);
#include "subjects_test.moc"
