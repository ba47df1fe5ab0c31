// "R" is R 4.2 running tests/data/analysis/model_values.R.

#include "core/analysis/models/descriptive.h"
#include "core/analysis/summary_evaluation.h"
#include "core/analysis/two_stage_evaluation.h"
#include "core/numerics/distributions.h"
#include "tests/analysis/samples.h"

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

ModelFit methodC(const SubjectData& data) {
    return evaluateStudy(data, {}, 0.05, {.model = IntervalModel::Mixed}).model;
}

template <class Predicate>
SubjectData withoutObservations(SubjectData data, Predicate dropped) {
    for (Subject& subject : data.subjects)
        std::erase_if(subject.observations, dropped);
    return data;
}

/// Adds `step` times −1, 0 or 1 to each subject's test values, which is an interaction of subject and treatment.
SubjectData withInteraction(SubjectData data, double step) {
    int number = 0;
    for (Subject& subject : data.subjects) {
        const double effect = step * (number++ % 3 - 1);
        for (Observation& observation : subject.observations)
            observation.logValue += observation.treatment == Treatment::Test ? effect : 0;
    }
    return data;
}

} // namespace

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    // Source: closed form. With complete data in TRTR|RTRT and no variance at its bound, REML gives the contrasts'
    // estimate, standard error and n − 2 df.
    void mixedModelOfCompleteData() {
        const SubjectData data = withInteraction(sampleData("fda-complete.csv"), 0.3);
        const StageResult contrasts = evaluateStudy(data, {.estimation = Estimation::Contrasts}, 0.05).result;
        const StageResult mixed = methodC(data).result;
        CHECK_NEAR(mixed.estimate, contrasts.estimate, 1e-9);
        CHECK_NEAR(mixed.se, contrasts.se, 1e-8);
        CHECK_NEAR(mixed.df, static_cast<double>(data.subjects.size() - 2), 1e-5);
    }

    // Source: R
    void mixedModelWithDropouts() {
        const SubjectData data = sampleData("replicate.csv");
        const ModelFit full = methodC(data);
        CHECK_NEAR(full.result.estimate, -0.06187378, 1e-6);
        CHECK_NEAR(full.result.se, 0.08969809, 1e-6);
        CHECK_NEAR(full.result.df, 34.7256, 1e-3);
        CHECK_NEAR(full.mixed.value().test.within.value(), 0.06487557, 1e-6);
        CHECK_NEAR(full.mixed.value().reference.within.value(), 0.16187687, 1e-6);

        const ModelFit three = methodC(withoutObservations(data, [](auto one) { return one.period == 3; }));
        CHECK_NEAR(three.result.se, 0.11006876, 1e-6);
        CHECK_NEAR(three.result.df, 25.1095, 1e-3);

        const ModelFit partial = methodC(
            withoutObservations(data, [](auto one) { return one.treatment == Treatment::Test && one.period > 1; }));
        CHECK_NEAR(partial.result.estimate, -0.18897561, 1e-6);
        CHECK_NEAR(partial.result.se, 0.11735557, 1e-6);
        CHECK_NEAR(partial.result.df, 23.5169, 1e-3);
        QVERIFY(!partial.mixed.value().test.within);
    }

    // Source: an independent REML fit, and the contrasts by least squares
    void mixedModelDecidesTheUnscaledInterval() {
        const SubjectData data = sampleData("fda-complete.csv");
        AcceptanceRule rule = standardRule(Criterion::ScaledBound);
        const StudyEvaluation mixed = evaluateStudy(data, rule, 0.05);
        CHECK_NEAR(mixed.estimate.interval.lower, 0.7857, 1e-4);
        CHECK_NEAR(mixed.estimate.interval.upper, 0.9307, 1e-4);
        QCOMPARE(mixed.decision, Decision::Fail);
        rule.model = IntervalModel::FixedSubjects;
        const StudyEvaluation contrasts = evaluateStudy(data, rule, 0.05);
        CHECK_NEAR(contrasts.estimate.interval.lower, 0.8082, 1e-4);
        QCOMPARE(contrasts.decision, Decision::Pass);
    }

    // Source: closed form. Replicates that agree exactly leave the comparison of the subjects' means.
    void mixedModelWithoutResidualVarianceOfTheTest() {
        SubjectData data = withInteraction(sampleData("fda-complete.csv"), 0.3);
        for (Subject& subject : data.subjects) {
            const std::size_t first = subject.sequence.find('T');
            subject.observations[first + 2].logValue = subject.observations[first].logValue;
        }
        const StageResult contrasts = evaluateStudy(data, {.estimation = Estimation::Contrasts}, 0.05).result;
        CHECK_NEAR(methodC(data).result.se, contrasts.se, 1e-5);
    }

    // Source: closed form. The likelihood of many copies peaks where that of half as many does, but for O(1/n).
    void mixedModelOfManySubjects() {
        const SubjectData one = sampleData("replicate.csv");
        const auto fitCopies = [&one](int copies) {
            SubjectData data;
            for (int copy = 0; copy < copies; ++copy)
                data.subjects.insert(data.subjects.end(), one.subjects.begin(), one.subjects.end());
            return methodC(data).result;
        };
        const StageResult half = fitCopies(100);
        const StageResult whole = fitCopies(200);
        CHECK_NEAR(whole.estimate, half.estimate, 1e-5);
        CHECK_NEAR(half.se / whole.se, std::sqrt(2.0), 1e-3);
        CHECK_NEAR(whole.df / half.df, 2, 5e-3);
    }

    // Source: R, lmerTest 3.1
    void randomSubjectsWithSatterthwaitesDf() {
        const StudyEvaluation study =
            evaluateStudy(readBytes(sampleBytes("canada-dropouts.csv")),
                          {.estimation = Estimation::Contrasts, .model = IntervalModel::RandomSatterthwaite}, 0.05);
        CHECK_NEAR(study.result.estimate, -0.04532020, 1e-7);
        CHECK_NEAR(study.result.se, 0.05285872, 1e-7);
        CHECK_NEAR(study.result.df, 41.19594, 1e-3);
        CHECK_NEAR(std::exp(study.model.means.test), 106.19302, 1e-4);
        CHECK_NEAR(std::exp(study.model.means.reference), 111.11643, 1e-4);
    }

    void onlyAReplicateStudyGetsTheRulesModel() {
        const StudyEvaluation study = evaluateStudy(sampleData("crossover.csv"), {.model = IntervalModel::Mixed}, 0.05);
        QCOMPARE(study.model.model, IntervalModel::FixedSubjects);
        QCOMPARE(evaluateStudy(sampleData("parallel.csv"), {.model = IntervalModel::Mixed}, 0.05).model.model,
                 IntervalModel::FixedSubjects);
    }

    // Source: R
    void dosingGroups() {
        const SubjectData data = sampleData("three-groups.csv");
        const ModelFit fit = evaluateStudy(data, {}, 0.05).model;
        CHECK_NEAR(fit.result.estimate, -0.0974291378, 1e-10);
        CHECK_NEAR(fit.result.se, 0.0634899235, 1e-10);
        QCOMPARE(fit.result.df, 14);
        const std::vector<std::pair<Source, double>> squares{{Source::Group, 0.1413303},
                                                             {Source::Sequence, 0.0302493},
                                                             {Source::SequenceByGroup, 0.7676598},
                                                             {Source::Subject, 4.4108270},
                                                             {Source::Period, 0.5515349}};
        for (std::size_t row = 0; row < squares.size(); ++row) {
            QCOMPARE(fit.anova.at(row).source, squares[row].first);
            CHECK_NEAR(fit.anova.at(row).sumOfSquares, squares[row].second, 1e-7);
        }
        CHECK_NEAR(fit.groupByTreatment.value().p.value(), 0.19597, 1e-5);

        const InterimResult interim = evaluateTwoStage(data, {.alpha = 0.0294, .staging = Staging{}}).interim;
        CHECK_NEAR(interim.estimate.interval.lower, 0.7960937021, 1e-9);

        SubjectData parallel = withoutObservations(data, [](auto one) { return one.period == 1; });
        for (Subject& subject : parallel.subjects)
            subject.sequence.resize(1);
        const StageResult anova = evaluateStudy(parallel, {}, 0.05, {.test = ParallelTest::Anova}).result;
        CHECK_NEAR(anova.se, 0.2041576685, 1e-10);
        QCOMPARE(anova.df, 14);
    }

    // Source: nlme 3.1-170, gls(), and emmeans 2.0.4, in parallel_groups.R
    void parallelGroupsWithDosingGroupsAndTwoVariances() {
        const StageResult welch = evaluateStudy(sampleData("parallel-groups.csv"), {}, 0.05).result;
        CHECK_NEAR(welch.estimate, -0.173195414, 1e-7);
        CHECK_NEAR(welch.se, 0.03299311475, 1e-8);
        CHECK_NEAR(welch.df, 76.98523, 1e-3);
    }

    void stageOneIsDecidedOnTheDfThatGroupsLeave() {
        // The lower limit is 79.61% on 14 df (R, above); on 16 df it would be 79.72%.
        const Plan plan{.rule = {.limits = {0.7965, 1.25}}, .alpha = 0.0294, .staging = Staging{}};
        QVERIFY(evaluateTwoStage(sampleData("three-groups.csv"), plan).decision() != Decision::Pass);
    }

    void groupsThatAreTheSequencesStayOut() {
        SubjectData data = sampleData("crossover.csv");
        const StageResult plain = evaluateStudy(data, {}, 0.05).result;
        for (Subject& subject : data.subjects)
            subject.group = subject.sequence;
        const StudyEvaluation study = evaluateStudy(data, {}, 0.05);
        QCOMPARE(study.result.se, plain.se);
        QCOMPARE(study.warnings.size(), 1U);
    }

    // Source: the paired t-test
    void pairedData() {
        const SubjectData data = sampleData("paired.csv");
        const StudyEvaluation study = evaluateStudy(data, {}, 0.05, {.paired = true});
        CHECK_NEAR(study.estimate.interval.lower, 0.7968731, 1e-7);
        CHECK_NEAR(study.estimate.interval.upper, 1.1671067, 1e-7);
        CHECK_REFUSED(evaluateStudy(data, {}, 0.05), Field::DataFile, "paired design");
    }

    // Source: R, rstudent() and boxplot.stats(); the CV from replicateBE
    void outliersOfTheReference() {
        const OutlierCheck check =
            evaluateStudy(sampleData("reference-outlier.csv"), standardRule(Criterion::ExpandingLimits), 0.05)
                .outlierCheck.value();
        CHECK_NEAR(check.fences.lower, -1.738656684, 1e-8);
        CHECK_NEAR(check.fences.upper, 1.946349424, 1e-8);
        QCOMPARE(check.outliers.size(), 1U);
        QCOMPARE(check.outliers[0].subject, "3");
        CHECK_NEAR(check.outliers[0].residual, -5.014134015, 1e-8);
        CHECK_NEAR(check.referenceVariance.cv(), 0.2595, 1e-4);
        QVERIFY(!check.judgement.scaled);
    }

    // Source: least squares, and R
    void meansAndDescriptiveStatistics() {
        const SubjectData data = sampleData("unbalanced.csv");
        const ModelFit fit = evaluateStudy(data, {}, 0.05).model;
        CHECK_NEAR(std::exp(fit.means.test), 170.9425907, 1e-6);
        CHECK_NEAR(std::exp(fit.means.reference), 179.9565897, 1e-6);
        CHECK_NEAR(fit.betweenVariance.value(), 0.3424874516, 1e-6);
        const Descriptive test = describe(data.subjects, Treatment::Test).value();
        CHECK_NEAR(test.mean, 193.6161538, 1e-6);
        CHECK_NEAR(test.sd.value(), 93.6539197, 1e-6);
        CHECK_NEAR(test.geometricMean, 169.9401686, 1e-6);
        CHECK_NEAR(test.geometricCv.value(), 0.6068627424, 1e-9);
        CHECK_NEAR(test.median, 204.79, 1e-9);
    }

    // Source: PowerTOST, CI.BE(pe = 0.93, CV = 0.22, n = 26); and the closed form for TRTR|RTRT
    void intervalFromASummary() {
        const StudyEvaluation study = evaluateSummary({}, {{26}, 0.22, 0.93});
        CHECK_NEAR(study.estimate.interval.lower, 0.8388, 5e-5);
        CHECK_NEAR(study.estimate.interval.upper, 1.0311, 5e-5);
        const Plan replicate{.layout = Layout::parse("2x2x4"), .rule = standardRule(Criterion::ExpandingLimits)};
        const StudyEvaluation scaled = evaluateSummary(replicate, {{24}, 0.45, 0.88});
        CHECK_NEAR(scaled.result.se, std::sqrt(varianceOfCv(0.45) / 24), 1e-12);
        QCOMPARE(scaled.result.df, 68);
        QVERIFY(scaled.scaled && scaled.estimate.interval.lower < 0.8);
        QCOMPARE(scaled.decision, Decision::Pass);
    }

    void roundsToTheRulesDecimals() {
        const auto decisionAt = [](double ratio, int decimals) {
            const Plan plan{.rule = {.criterion = Criterion::EstimateOnly, .decimals = decimals}};
            return evaluateSummary(plan, {{24}, 0.3, ratio}).decision;
        };
        QCOMPARE(decisionAt(0.79951, 1), Decision::Pass);
        QCOMPARE(decisionAt(0.79949, 1), Decision::Fail);
        QCOMPARE(decisionAt(0.79951, 2), Decision::Fail);
    }

    // Source: the definitions in Maurer, Jones and Chen (2018)
    void combinationTestsShowTheirStatistics() {
        const Plan plan{.alpha = 0.02635,
                        .staging = withType({.alpha1 = 0.02635, .n2 = {.count = 4}}, SchemeType::Combination)};
        const CombinationTests tests = evaluateFinal(plan, {{20}, 0.30, 0.92}, {{36}, 0.28, 0.97}).combination.value();
        const double p1 = studentCdf(-std::log(0.92 / 0.8) / std::sqrt(2 * varianceOfCv(0.30) / 20), 18);
        const double p2 = studentCdf(-std::log(0.97 / 0.8) / std::sqrt(2 * varianceOfCv(0.28) / 36), 34);
        CHECK_NEAR(tests.stage1.p.lower, p1, 1e-12);
        CHECK_NEAR(tests.stage2.value().z.lower, normalQuantile(1 - p2), 1e-9);
        CHECK_NEAR(tests.combined.value().lower, -0.5 * normalQuantile(p1) - std::sqrt(0.75) * normalQuantile(p2),
                   1e-9);
        CHECK_NEAR(tests.critical2, 1.9374, 1e-4);
    }
};

BEPLAN_TEST(ModelsTest);
#include "models_test.moc"
