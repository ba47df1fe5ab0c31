#include "core/reports/analysis_report.h"
#include "core/reports/randomisation_report.h"
#include "tests/analysis/samples.h"

using namespace beplan;
using namespace beplan::testing;
using analysis::Decision;
using analysis::Standing;

namespace {

/// two_stages.csv with its logarithms times `spread` and the test's moved by `shift`, in stage 1 or in both.
MetricInput stagedMetric(const QString& name, int stages, double spread = 1, std::array<double, 2> shift = {}) {
    analysis::SubjectData data = sampleData("two_stages.csv");
    std::erase_if(data.subjects, [stages](const analysis::Subject& subject) { return subject.stage >= stages; });
    for (analysis::Subject& subject : data.subjects)
        for (analysis::Observation& one : subject.observations)
            one.logValue =
                spread * one.logValue + (one.treatment == analysis::Treatment::Test ? shift.at(subject.stage) : 0);
    return {name, std::nullopt, {{"study.csv", data, "0123abcd"}}};
}

MetricInput replicateMetric(const std::string& name) {
    return {{}, std::nullopt, {{"study.csv", readBytes(sampleBytes("two-metrics.csv"), {.metric = name})}}};
}

TrialAnalysis analysedBy(const std::string& method, const std::vector<MetricInput>& inputs, const Study& study = {},
                         PassedParts passedParts = PassedParts::Retest) {
    Candidate candidate = publishedMethod(method);
    if (candidate.design.staging)
        candidate.design.staging->passedParts = passedParts;
    return {analyseStudy(rulesFor(study, candidate, LayoutSource::Planned), inputs), "Study 24-017"};
}

Study studyFor(const std::vector<std::string>& regulators) {
    Study study;
    study.regulators.clear();
    for (const std::string& id : regulators)
        study.regulators.push_back(findRegulator(id));
    return study;
}

/// All words of the blocks but those of figures, a line for each paragraph and row.
QString wordsOf(const std::vector<ReportBlock>& blocks) {
    QStringList lines;
    for (const ReportBlock& block : blocks) {
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            lines += paragraph->text;
        if (const auto* list = std::get_if<BulletList>(&block))
            lines += list->items;
        if (const auto* table = std::get_if<Table>(&block)) {
            lines += table->title;
            for (const auto& row : table->rows) {
                lines += QString();
                for (const auto& cell : row)
                    lines.back() += cell.text + u'|';
            }
        }
    }
    return lines.join(u'\n');
}

} // namespace

#define CHECK_SAYS(text, words) QVERIFY2((text).contains(words), qPrintable(text))

class StudyAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    // Source of n2: PowerTOST, sampleN.TOST(alpha = 0.0294, method = "shifted"), in reference_values.R
    void aMetricThatPassesIsNotTheStudy() {
        const TrialAnalysis study = analysedBy("potvin-b", {stagedMetric("AUC", 1, 0.4), stagedMetric("Cmax", 1)});
        QCOMPARE(study.decision(), Decision::Continue);
        QCOMPARE(study.outcome.n2, 26);
        QCOMPARE(study.parts[0].standing, Standing::PassedInStage1);
        CHECK_SAYS(studyConclusion(study), "26 evaluable subjects in stage 2, 38 in all. That size is set by Cmax.");
        for (const auto& blocks : {conclusionBlocks(study), metricBlocks(study, 0)})
            QVERIFY(!wordsOf(blocks).contains("is concluded"));
    }

    void aPlannedMetricWithoutDataLeavesTheConclusionOpen() {
        const TrialAnalysis study = analysedBy("potvin-b", {stagedMetric("AUC0-t", 1, 0.4)});
        QCOMPARE(study.missing, QStringList{"Cmax"});
        CHECK_SAYS(studyConclusion(study), "no conclusion yet. There are no data for Cmax.");
    }

    void theLastAnalysisJudgesAPassOfStageOneAgain() {
        const std::vector metrics{stagedMetric("Cmax", 2, 1, {0, 0.08}), stagedMetric("AUC", 2, 0.4, {0, 0.6})};
        QCOMPARE(analysedBy("potvin-b", metrics).decision(), Decision::Fail);
        const TrialAnalysis study = analysedBy("potvin-b", metrics, {}, PassedParts::Stay);

        QCOMPARE(study.parts[1].run.decision(), Decision::Fail);
        QCOMPARE(study.byTests(), Decision::Pass);
        QCOMPARE(study.parts[1].subjects(), 12);
        CHECK_SAYS(wordsOf(metricBlocks(study, 1)), "Both stages, for information only");
        QVERIFY(!study.warnings.join(u' ').contains("already passed"));
    }

    void everyMetricThatIsJudgedLastNeedsDataOfStageTwo() {
        const std::vector metrics{stagedMetric("Cmax", 2), stagedMetric("AUC", 1, 0.4)};
        QCOMPARE(analysedBy("potvin-b", metrics, {}, PassedParts::Stay).decision(), Decision::Fail);
        CHECK_REFUSED(analysedBy("potvin-b", metrics), Field::DataMetric, "no values of AUC");

        CHECK_REFUSED(analysedBy("potvin-b", {stagedMetric("Cmax", 1), stagedMetric("AUC", 2)}), Field::DataMetric,
                      "no values of Cmax");
    }

    void aStopInStageOneStands() {
        const TrialAnalysis study =
            analysedBy("potvin-b", {stagedMetric("Cmax", 2, 1, {0, 0.08}), stagedMetric("AUC", 2, 0.4, {0.22, 0})});
        QCOMPARE(study.decision(), Decision::Fail);
        CHECK_SAYS(studyConclusion(study), "stops after stage 1");
        CHECK_SAYS(study.warnings.join(u' '), "AUC: The method would have stopped");
    }

    void anEstimateAloneIsJudgedLast() {
        const Study canada = studyFor({"hc-2018"});
        const TrialAnalysis interim =
            analysedBy("potvin-b", {stagedMetric("Cmax", 1, 2), stagedMetric("AUC", 1)}, canada);
        QCOMPARE(interim.parts[0].standing, Standing::Pending);
        QCOMPARE(interim.outcome.n2, 26);
        const TrialAnalysis last =
            analysedBy("potvin-b", {stagedMetric("Cmax", 2, 2), stagedMetric("AUC", 2, 1, {0, 0.08})}, canada);
        QCOMPARE(last.decision(), Decision::Pass);
        CHECK_SAYS(wordsOf(conclusionBlocks(last)), "lies within 80.0–125.0%");
    }

    // Source: least squares gives AUC 73.83–103.03%
    void eachRegulatorHasItsRule() {
        const TrialAnalysis study =
            analysedBy("scaled", {replicateMetric("Cmax"), replicateMetric("AUC")}, studyFor({"ema", "who", "fda"}));
        QCOMPARE(study.parts.size(), 6U);
        QCOMPARE(study.parts[3].run.applied.rule.criterion, Criterion::Average);
        QCOMPARE(study.parts[5].run.applied.rule.criterion, Criterion::ScaledBound);
        QCOMPARE(study.decision(), Decision::Fail);
        CHECK_SAYS(studyConclusion(study), "not met for AUC.");
        const QString words = wordsOf(conclusionBlocks(study));
        CHECK_SAYS(words, "Cmax (EMA and WHO) meets the criteria.");
        CHECK_SAYS(words, "73.83–103.03%|80.00–125.00%|not met|");
    }

    void theReportOpensWithTheConclusionAndStandsAlone() {
        const TrialAnalysis study = analysedBy("maurer", {stagedMetric("Cmax", 2), stagedMetric("AUC", 2, 0.4)});
        const Report report = analysisReport(study);
        QCOMPARE(std::get<Paragraph>(report.blocks.at(1)).text, studyConclusion(study));
        const QString words = wordsOf(report.blocks);
        for (const char* part : {"Geometric least-squares mean of the test", "Between-subject CV", "Combined z",
                                 "p of stage 2", "Descriptive statistics", "ANOVA", "study.csv, SHA-256 0123abcd"})
            CHECK_SAYS(words, part);
        QCOMPARE(std::get<IntervalPlot>(forestFigure(study).plot).rows.size(), 2U);
        QCOMPARE(std::get<LinePlot>(subjectFigures(study, 0).front().plot).curves.size(),
                 study.parts[0].run.subjects.size() + 1);
    }

    void observedCvsGoToTheirMetrics() {
        const TrialAnalysis analysed = analysedBy("potvin-b", {stagedMetric("AUC", 1, 0.4), stagedMetric("Cmax", 1)});
        const Study study = withObservedCvs({}, analysed);
        CHECK_NEAR(varianceOfCv(study.metrics[1].scenario.cv) / varianceOfCv(study.metrics[0].scenario.cv), 0.16, 1e-3);
    }

    void aRandomisationListSaysHowToRepeatIt() {
        const analysis::Randomisation list = analysis::randomise({Layout::parse("2x2x3"), {8}, 4, 20261225, 2, 1001});
        const QString words = wordsOf(randomisationReport(list, {}).blocks);
        CHECK_SAYS(words, "numbered from 1001, in blocks of 4. Stage 2, seed 20261225");
        CHECK_SAYS(words, "\n1008|2|");
        CHECK_SAYS(words, "|RTR|R|T|R|");
    }
};

BEPLAN_TEST(StudyAnalysisTest);
#include "study_analysis_test.moc"
