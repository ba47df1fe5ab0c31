#include "core/analysis/study_evaluation.h"
#include "tests/analysis/samples.h"

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

AnovaRow rowOf(const ModelFit& fit, Source source) {
    const auto row = std::find_if(fit.anova.begin(), fit.anova.end(),
                                  [source](const AnovaRow& one) { return one.source == source; });
    return row != fit.anova.end() ? *row : AnovaRow{};
}

/// Multiplies the test's values by exp(`shift`).
SubjectData shifted(SubjectData data, double shift) {
    for (Subject& subject : data.subjects)
        for (Observation& observation : subject.observations)
            observation.logValue += observation.treatment == Treatment::Test ? shift : 0;
    return data;
}

/// Multiplies every standard deviation by `factor`.
SubjectData stretched(SubjectData data, double factor) {
    for (Subject& subject : data.subjects)
        for (Observation& observation : subject.observations)
            observation.logValue *= factor;
    return data;
}

} // namespace

class StudyEvaluationTest : public QObject {
    Q_OBJECT

private slots:
    // Source: R 4.2, lm(), anova() and drop1()
    void unbalancedCrossover() {
        const StudyEvaluation study = evaluateStudy(sampleData("crossover.csv"), {}, 0.05);
        CHECK_NEAR(study.estimate.interval.lower, 0.8010776691, 1e-9);
        CHECK_NEAR(study.estimate.interval.upper, 1.0245410057, 1e-9);
        CHECK_NEAR(study.model.residual.variance, 0.02292850313, 1e-10);
        QCOMPARE(study.decision, Decision::Pass);
        QCOMPARE(study.exclusions.size(), 1U);
        QCOMPARE(study.exclusions[0].subject, "8");
        QCOMPARE(study.sizes.at(1).subjects, 4);
        CHECK_NEAR(rowOf(study.model, Source::Sequence).f.value(), 0.119052164 / 0.267537409, 1e-8);
        CHECK_NEAR(rowOf(study.model, Source::Subject).sumOfSquares, 2.40783668, 1e-8);
        CHECK_NEAR(rowOf(study.model, Source::Period).p.value(), 0.25935706, 1e-8);
        CHECK_NEAR(rowOf(study.model, Source::Treatment).p.value(), 0.17514555, 1e-8);
        QCOMPARE(rowOf(study.model, Source::Total).df, 21);
    }

    // Source: R 4.2, t.test() and lm()
    void parallelGroups() {
        const SubjectData data = sampleData("parallel.csv");
        const StudyEvaluation welch = evaluateStudy(data, {}, 0.05);
        CHECK_NEAR(welch.estimate.interval.lower, 0.7833007887, 1e-9);
        CHECK_NEAR(welch.result.df, 10.8635811485, 1e-9);
        CHECK_NEAR(evaluateStudy(data, {}, 0.05, {.test = ParallelTest::Student}).estimate.interval.upper, 1.2949246543,
                   1e-9);
        const StageResult anova = evaluateStudy(data, {}, 0.05, {.test = ParallelTest::Anova}).result;
        CHECK_NEAR(anova.estimate, 0.02466812671, 1e-10);
        CHECK_NEAR(anova.se, 0.13666976447, 1e-10);
        // The decision turns on the fractional df.
        QCOMPARE(evaluateStudy(data, {.limits = {0.7833, 1.3530}}, 0.05).decision, Decision::Pass);
        QCOMPARE(evaluateStudy(data, {.limits = {0.7834, 1.3530}}, 0.05).decision, Decision::Fail);
    }

    // Source: R 4.2, lm(); the limits are exp(±0.760·swR)
    void methodA() {
        const StudyEvaluation study =
            evaluateStudy(sampleData("replicate.csv"), standardRule(Criterion::ExpandingLimits), 0.05);
        CHECK_NEAR(study.result.estimate, -0.05253813997, 1e-10);
        CHECK_NEAR(study.result.se, 0.08943908177, 1e-10);
        QCOMPARE(study.result.df, 40);
        CHECK_NEAR(study.referenceVariance.value().variance, 0.1667876621, 1e-10);
        QCOMPARE(study.referenceVariance.value().df, 12);
        CHECK_NEAR(study.testVariance.value().variance, 0.05998048702, 1e-10);
        CHECK_NEAR(study.limits.upper, std::exp(0.76 * std::sqrt(0.1667876621)), 1e-9);
        QVERIFY(study.scaled);
        QCOMPARE(study.exclusions.size(), 6U);
    }

    // Source: nlme 3.1-162, lme()
    void methodB() {
        const ModelFit fit =
            evaluateStudy(sampleData("replicate.csv"), {}, 0.05, {.model = IntervalModel::RandomSubjects}).model;
        CHECK_NEAR(fit.result.estimate, -0.05045050858, 1e-8);
        CHECK_NEAR(fit.result.se, 0.08924954590, 1e-8);
        QCOMPARE(fit.result.df, 40);
        CHECK_NEAR(fit.betweenVariance.value(), 0.59038733393, 1e-6);
    }

    // Source: the FDA's formulas, computed with lm() in R 4.2
    void contrasts() {
        const SubjectData data = sampleData("replicate.csv");
        const StudyEvaluation study = evaluateStudy(data, standardRule(Criterion::ScaledBound), 0.05);
        CHECK_NEAR(study.result.estimate, -0.03455787909, 1e-10);
        CHECK_NEAR(study.result.se, 0.09180759307, 1e-10);
        QCOMPARE(study.result.df, 11);
        CHECK_NEAR(study.condition(Condition::Kind::HoweBound).value().value.value(), -0.06619648899, 1e-9);
        QCOMPARE(study.decision, Decision::Pass);
        const StudyEvaluation narrow = evaluateStudy(data, standardRule(Criterion::NarrowIndex), 0.05);
        CHECK_NEAR(narrow.condition(Condition::Kind::HoweBound).value().value.value(), -0.1000413921, 1e-9);
        CHECK_NEAR(narrow.condition(Condition::Kind::SdRatio).value().value.value(), 0.9829411983, 1e-9);
        QCOMPARE(narrow.conditions.size(), 3U);
    }

    void fdaSwitchesAtItsOwnSd() {
        const auto scaledAt = [](double sd) {
            return evaluateStudy(stretched(sampleData("replicate.csv"), sd / std::sqrt(0.16678766211)),
                                 standardRule(Criterion::ScaledBound), 0.05)
                .scaled;
        };
        QVERIFY(!scaledAt(0.2939));
        QVERIFY(scaledAt(0.294001));
    }

    void estimateIsConstrained() {
        const SubjectData data = shifted(stretched(sampleData("replicate.csv"), 3), 0.35);
        const StudyEvaluation study = evaluateStudy(data, standardRule(Criterion::ScaledBound), 0.05);
        QVERIFY(study.condition(Condition::Kind::HoweBound).value().met);
        QVERIFY(!study.condition(Condition::Kind::EstimateWithinLimits).value().met);
        QCOMPARE(study.decision, Decision::Fail);
    }

    void limitsAreComparedRounded() {
        const auto withLowerLimit = [](double lower) {
            return evaluateStudy(shifted(sampleData("crossover.csv"), std::log(lower / 0.8010776691)), {}, 0.05);
        };
        QCOMPARE(withLowerLimit(0.799951).decision, Decision::Pass);
        QCOMPARE(withLowerLimit(0.799951).warnings.size(), 1U);
        QCOMPARE(withLowerLimit(0.799949).decision, Decision::Fail);
    }

    void refusesWhatCannotBeEstimated() {
        SubjectData data = sampleData("crossover.csv");
        CHECK_REFUSED(evaluateStudy(data, standardRule(Criterion::ExpandingLimits), 0.05), Field::Method, "CVwR");
        CHECK_REFUSED(evaluateStudy(stretched(data, 0), {}, 0.05), Field::DataFile, "no residual variance");
        std::erase_if(data.subjects, [](const Subject& subject) { return subject.sequence == "RT"; });
        CHECK_REFUSED(evaluateStudy(data, {}, 0.05), Field::DataFile, "two sequences");

        // TRT|TTR: the first period is always the test's.
        SubjectData lopsided = sampleData("replicate.csv");
        for (Subject& subject : lopsided.subjects) {
            subject.sequence = subject.sequence == "TRTR" ? "TRT" : "TTR";
            std::erase_if(subject.observations, [](const Observation& one) { return one.period == 3; });
            for (Observation& one : subject.observations)
                one.treatment = static_cast<Treatment>(subject.sequence[one.period]);
        }
        CHECK_REFUSED(evaluateStudy(lopsided, {.estimation = Estimation::Contrasts}, 0.05), Field::Estimation,
                      "do not cancel");
    }

    // Source: closed form. Copies of a study keep its estimate and multiply its residual sum of squares.
    void tenThousandSubjects() {
        const QList<QByteArray> lines = sampleBytes("replicate.csv").trimmed().split('\n');
        constexpr int copies = 600;
        QByteArray text = lines[0] + '\n';
        for (int copy = 0; copy < copies; ++copy)
            for (const QByteArray& line : lines.mid(1))
                text += QByteArray::number(copy) + '-' + line + '\n';
        const ModelFit fit = evaluateStudy(readBytes(text), {}, 0.05).model;
        QCOMPARE(fit.subjects, 17 * copies);
        CHECK_NEAR(fit.result.estimate, -0.05253813997, 1e-10);
        CHECK_NEAR(rowOf(fit, Source::Residual).sumOfSquares / copies, 40 * 0.11503150316, 1e-8);
    }
};

BEPLAN_TEST(StudyEvaluationTest);
#include "study_evaluation_test.moc"
