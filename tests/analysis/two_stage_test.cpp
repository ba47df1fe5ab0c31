#include "core/analysis/models/parallel_model.h"
#include "core/analysis/summary_evaluation.h"
#include "core/analysis/two_stage_evaluation.h"
#include "core/catalogue/frameworks.h"
#include "tests/analysis/samples.h"

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

Plan planNamed(std::string_view id) {
    return findFramework(id)->plan;
}

ReportedStage reported(const EvaluatedStage& stage) {
    return {stage.summary.subjects, stage.model.residual.cv(), std::exp(stage.summary.result.estimate)};
}

} // namespace

class TwoStageTest : public QObject {
    Q_OBJECT

private slots:
    // Source: R's lm(), in reference_values.R
    void aReplicateStageIsJudgedByAbel() {
        Plan plan = planNamed("two-stage-abel");
        plan.alphaRule.policy = AlphaPolicy::Given;
        const SubjectData data = sampleData("two_stage_scaled.csv");
        const TwoStageEvaluation study = evaluateTwoStage(data, plan);
        QVERIFY(study.interim.replicate);
        const FinalResult& last = study.conclusion.value();
        CHECK_NEAR(last.estimate.interval.lower, 0.8370248712, 1e-9);
        CHECK_NEAR(last.estimate.interval.upper, 1.1977247586, 1e-9);
        QCOMPARE(last.pooled.value().df, 71.0);
        CHECK_NEAR(last.limits.upper, std::exp(0.76 * 0.3558868554), 1e-9);

        const ReportedStage first = reported(study.stages[0]);
        ReportedStage second = reported(study.stages[1]);
        second.replicate = true;
        CHECK_REFUSED(evaluateFinal(plan, first, second), Field::CvReference2, "needs the CVwR");
        CHECK_REFUSED(evaluateFinal(planNamed("potvin-b"), first, second), Field::Method, "keeps the layout");
        second.cvReference = cvOfVariance(0.3558868554 * 0.3558868554);
        const FinalResult fromSummaries = evaluateFinal(plan, first, second);
        CHECK_NEAR(fromSummaries.estimate.interval.lower, 0.8370248712, 1e-9);
        CHECK_NEAR(fromSummaries.limits.upper, std::exp(0.76 * 0.3558868554), 1e-9);
    }

    // Source: R's lm(), in reference_values.R
    void bothStagesInAPartialReplicate() {
        Plan plan = planNamed("potvin-b");
        plan.alpha = 0.02;
        const TwoStageEvaluation study = evaluateTwoStage(sampleData("two_stage_partial.csv"), plan);
        QCOMPARE(study.interim.total % 3, 0);
        CHECK_NEAR(study.estimate().interval.lower, 0.8576091244, 1e-9);
        QCOMPARE(study.conclusion.value().pooled.value().df, 63.0);

        plan.layout = study.layout;
        const FinalResult fromSummaries = evaluateFinal(plan, reported(study.stages[0]), reported(study.stages[1]));
        CHECK_NEAR(fromSummaries.estimate.interval.upper, 1.1698962668, 1e-9);
    }

    // Source: Xu et al. 2015, the example of use
    void xuExample() {
        const InterimResult e = evaluateInterim(planNamed("xu-e-high"), {{48}, 0.483, 0.945}, 0.10);
        QCOMPARE(e.decision, Decision::Continue);
        CHECK_NEAR(e.power.value(), 0.358, 0.002);
        QCOMPARE(e.total, 104);
        QCOMPARE(e.n2, 56);
        QCOMPARE(e.n2ToEnrol, 64); // 56/0.9 = 62.2, rounded up to even
        QCOMPARE(e.estimate.alpha, 0.0254);
        // The paper prints 48.7% for method F, which no power method gives.
        // Source: PowerTOST 1.5-7, power.TOST(CV = 0.483, n = 48, method = "shifted")
        CHECK_NEAR(evaluateInterim(planNamed("xu-f-high"), {{48}, 0.483, 0.945}).power.value(), 0.4556833, 1e-6);
    }

    void branchesAndTheirLevels() {
        const InterimResult powered = evaluateInterim(planNamed("potvin-c"), {{24}, 0.15, 0.97});
        QCOMPARE(powered.branch, Branch::PassPowered);
        QCOMPARE(powered.estimate.alpha, 0.05);
        QCOMPARE(powered.n2, 0);
        QCOMPARE(evaluateInterim(planNamed("potvin-b"), {{24}, 0.15, 0.97}).estimate.alpha, 0.0294);
        QCOMPARE(evaluateInterim(planNamed("potvin-b"), {{24}, 0.15, 0.82}).decision, Decision::Fail);
        QCOMPARE(evaluateInterim(planNamed("xu-e-high"), {{48}, 0.483, 0.70}).decision, Decision::Futile);
        QCOMPARE(evaluateInterim(planNamed("karalis"), {{24}, 0.30, 0.79}).branch, Branch::EstimateOutside);
        QCOMPARE(evaluateInterim(planNamed("molins-b"), {{24}, 0.80, 0.95}).branch, Branch::TooLarge);
        QVERIFY(!evaluateInterim(planNamed("pocock"), {{24}, 0.40, 0.95}).power);
    }

    // Source: PowerTOST 1.5-7, CI.BE(alpha = 0.0294, pe = 0.95, CV = 0.3, n = c(14, 9))
    void unbalancedAndRounded() {
        const auto at = [](double ratio) {
            return evaluateInterim(planNamed("potvin-b"), {Subjects::ofSequences({14, 9}), 0.3, ratio});
        };
        CHECK_NEAR(at(0.95).estimate.interval.lower, 0.7957144655, 1e-9);
        QCOMPARE(at(0.95 * 0.799951 / 0.7957144655).decision, Decision::Pass);
        QCOMPARE(at(0.95 * 0.799949 / 0.7957144655).decision, Decision::Continue);
    }

    // Source: Power2Stage 0.5.4, interim.tsd.in() and final.tsd.in(); the estimates by integrate() in R
    void combinationTest() {
        const Plan plan = planNamed("maurer");
        const InterimResult interim = evaluateInterim(plan, {{24}, 0.35, 1.06});
        QCOMPARE(interim.n2, 28);
        CHECK_NEAR(interim.estimate.interval.lower, 0.8670215951, 1e-5);
        CHECK_NEAR(interim.power.value(), 0.1929130489, 1e-4);
        const FinalResult passing = evaluateFinal(plan, {{20}, 0.3, 0.92}, {{36}, 0.28, 0.97});
        QCOMPARE(passing.decision, Decision::Pass);
        CHECK_NEAR(passing.estimate.interval.lower, 0.8589112802, 1e-5);
        CHECK_NEAR(passing.estimate.interval.upper, 1.0573336481, 1e-5);
        CHECK_NEAR(passing.estimate.ratio, 0.9501062241, 1e-6);
        const FinalResult failing = evaluateFinal(plan, {{24}, 0.35, 1.12}, {{30}, 0.4, 1.2});
        QCOMPARE(failing.decision, Decision::Fail);
        CHECK_NEAR(failing.estimate.interval.upper, 1.333479118, 1e-5);
        CHECK_NEAR(failing.estimate.ratio, 1.167670469, 1e-6);
    }

    // Source: R 4.2, lm() and nlme::lme()
    void pooledModel() {
        const SubjectData data = sampleData("two_stages.csv");
        const TwoStageEvaluation study = evaluateTwoStage(data, planNamed("potvin-b"));
        CHECK_NEAR(study.stages.at(0).summary.result.se, 0.10882847449, 1e-10);
        CHECK_NEAR(study.stages.at(1).summary.result.estimate, -0.01073105910, 1e-10);
        CHECK_NEAR(study.estimate().interval.lower, 0.7926477375, 1e-9);
        CHECK_NEAR(study.estimate().interval.upper, 1.1253227558, 1e-9);
        QCOMPARE(study.decision(), Decision::Fail);
        const std::vector<AnovaRow> anova = study.pooled.value().anova;
        QCOMPARE(anova.at(2).source, Source::SequenceByStage);
        CHECK_NEAR(anova.at(2).sumOfSquares, 0.3923041, 1e-7);
        CHECK_NEAR(anova.at(3).sumOfSquares, 13.1370106, 1e-7);

        // Karalis and Macheras 2014, Table 1: without sequence × stage the subjects have n − 3 df, not n − 4.
        const ModelFit plain = evaluateTwoStage(data, planNamed("potvin-b"), {.sequenceByStage = false}).pooled.value();
        QCOMPARE(anova.at(3).df, 17);
        QCOMPARE(plain.anova.at(2).df, 18);
        CHECK_NEAR(plain.result.se, 0.08684949150, 1e-10);
        const ModelFit random =
            evaluateTwoStage(data, planNamed("potvin-b"), {IntervalModel::RandomSubjects}).pooled.value();
        CHECK_NEAR(random.result.se, 0.08684949150, 1e-8);
        CHECK_NEAR(random.betweenVariance.value(), 0.34762087777, 1e-6);
    }

    void summariesAgreeWithSubjects() {
        for (const Framework& framework : frameworks()) {
            if (framework.plan.layout.parallel() || framework.plan.mayReplicate() || framework.plan.selects())
                continue;
            const TwoStageEvaluation study = evaluateTwoStage(sampleData("two_stages.csv"), framework.plan);
            const FinalResult result =
                evaluateFinal(framework.plan, reported(study.stages[0]), reported(study.stages[1]));
            CHECK_NEAR(result.estimate.interval.lower, study.estimate().interval.lower, 1e-9);
            CHECK_NEAR(result.estimate.ratio, study.estimate().ratio, 1e-9);
            QCOMPARE(result.interim.n2, study.interim.n2);
        }
    }

    void parallelSummariesAgreeWithSubjects() {
        const SubjectData data = sampleData("parallel.csv");
        const auto stage = [&data](int index) {
            const std::vector<Subject> subjects = selectEvaluable(data.subjects, {}).ofStage(index).subjects;
            const GroupSums t = groupSums(subjects, Treatment::Test);
            const GroupSums r = groupSums(subjects, Treatment::Reference);
            return ReportedStage{Subjects::ofSequences({t.n, r.n}), cvOfVariance(r.squares / (r.n - 1)),
                                 std::exp(t.mean - r.mean), cvOfVariance(t.squares / (t.n - 1)), std::exp(r.mean)};
        };
        Plan plan{.layout = Layout::parallelGroups(), .alpha = 0.0294, .staging = Staging{}};
        CHECK_REFUSED(evaluateFinal(plan, {{24}}, {{24}}), Field::Test, "geometric mean");
        for (const ParallelTest test : {ParallelTest::Welch, ParallelTest::Student, ParallelTest::Anova}) {
            plan.test = test;
            CHECK_NEAR(evaluateFinal(plan, stage(0), stage(1)).estimate.interval.upper,
                       evaluateTwoStage(data, plan).estimate().interval.upper, 1e-10);
        }
    }

    void firstStageAloneGivesTheInterim() {
        SubjectData data = sampleData("two_stages.csv");
        data.subjects.resize(12);
        const TwoStageEvaluation study = evaluateTwoStage(data, planNamed("potvin-b"));
        QCOMPARE(study.decision(), Decision::Continue);
        QVERIFY(!study.conclusion);
    }

    void judgesASecondStageThatWasNotDue() {
        const FinalResult result = evaluateFinal(planNamed("potvin-b"), {{24}, 0.15, 0.82}, {{60}, 0.15, 1.0});
        QCOMPARE(result.decision, Decision::Pass);
        QCOMPARE(result.interim.decision, Decision::Fail);
    }

    void checksItsInput() {
        const Plan plan = planNamed("maurer");
        CHECK_REFUSED(evaluateInterim(plan, {{3}}), Field::N1, "at least 4");
        CHECK_REFUSED(evaluateInterim(plan, {Subjects::ofSequences({12, 0})}), Field::SequenceSizes, "at least 1");
        CHECK_REFUSED(evaluateInterim(plan, {{12}, 0}), Field::Cv, "CV");
        CHECK_REFUSED(evaluateInterim(plan, {{12}, 0.3, 95}), Field::Estimate, "ratio");
        CHECK_REFUSED(evaluateFinal(plan, {{12}}, {{2}}), Field::N2, "at least 3");
        CHECK_REFUSED(evaluateFinal(plan, {{12}}, {{12}, std::nan("")}), Field::Cv2, "CV");
        CHECK_REFUSED(evaluateFinal(plan, {{12}}, {{12}, 0.3, 0}), Field::Estimate2, "ratio");
        QCOMPARE(evaluateTwoStage(sampleData("replicate.csv"), plan).layout.name(), "2x2x4");
    }
};

BEPLAN_TEST(TwoStageTest);
#include "two_stage_test.moc"
