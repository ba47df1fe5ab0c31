#include "tests/support/program_run.h"
#include "tests/support/testing.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace {

struct CommandRun {
    int status = -1;
    QString out;
    QString errors;

    [[nodiscard]] QJsonValue field(const QString& name) const {
        return QJsonDocument::fromJson(out.toUtf8())["results"][0][name];
    }
    [[nodiscard]] double number(const QString& name) const { return field(name).toDouble(std::nan("")); }
};

/// In the folder of the sample files.
CommandRun runCommand(const QString& line, const QStringList& more = {"--json"}) {
    const auto run =
        beplan::testing::runProgram("beplan-cli", line.split(u' ') + more, QProcessEnvironment::systemEnvironment(),
                                    BEPLAN_SOURCE_DIR "/tests/data/analysis");
    return {run.status, run.out, run.err};
}

} // namespace

class AnalysisCommandsTest : public QObject {
    Q_OBJECT

private slots:
    // Source: least squares
    void severalMetricsShareOneDecision() {
        const CommandRun run = runCommand("analyze two-metrics.csv --regulator ema --method scaled --metric AUC,Cmax");
        QCOMPARE(run.field("metric").toString(), "Cmax");
        QCOMPARE(run.field("decision").toString(), "pass");
        QCOMPARE(run.field("study_decision").toString(), "fail");
        QVERIFY(!run.out.contains("is concluded") && !run.out.contains("not used"));
        QVERIFY(runCommand("analyze two-metrics.csv --metric AUC").out.contains("not used: Cmax"));
        QCOMPARE(runCommand("analyze two-metrics.csv --regulator ema --method scaled --metric all").out, run.out);
        QVERIFY(!runCommand("analyze two-metrics.csv --regulator ema --method scaled --metric all --kind Cmax=auc")
                     .field("scaled")
                     .toBool(true));
    }

    // Source: an independent REML fit, lmerTest, and R's lm()
    void theRegulatorChoosesTheModel() {
        CHECK_NEAR(runCommand("analyze fda-complete.csv --method rsabe").number("ci_lower"), 0.7857, 1e-4);
        CHECK_NEAR(runCommand("analyze fda-complete.csv --regulator fda").number("ci_lower"), 0.7857, 1e-4);
        CHECK_NEAR(runCommand("analyze fda-complete.csv --method rsabe --estimation contrasts").number("ci_lower"),
                   0.8082, 1e-4);
        CHECK_NEAR(runCommand("analyze canada-dropouts.csv --method abel --regulator hc").number("df"), 41.196, 1e-3);
        QCOMPARE(runCommand("analyze canada-cmax.csv --regulator hc-2018").field("decision").toString(), "pass");
        QCOMPARE(runCommand("analyze three-groups.csv").number("df"), 14);
        QCOMPARE(runCommand("analyze three-groups.csv --no-groups").number("df"), 16);
        QCOMPARE(runCommand("analyze paired.csv --design paired").number("df"), 11);
    }

    // Source: PowerTOST, CI.BE(pe = 0.93, CV = 0.22, n = 26)
    void intervalOfOneStage() {
        CHECK_NEAR(runCommand("interval --n 26 --cv 0.22 --pe 0.93").number("ci_lower"), 0.8388, 5e-5);
    }

    void randomisationListAsFiles() {
        const QTemporaryDir folder;
        const QString line = "randomize --design 2x2x4 --n 12 --seed 7";
        const CommandRun run = runCommand(line, {"--json", "--output", folder.filePath("list.csv")});
        QCOMPARE(runCommand(line, {"--json", "--output", folder.filePath("list.xlsx")}).out, run.out);
        QFile csv(folder.filePath("list.csv"));
        QVERIFY(csv.open(QIODevice::ReadOnly));
        const QStringList rows = QString::fromUtf8(csv.readAll()).trimmed().split("\r\n");
        QCOMPARE(rows.size(), 13);
        QVERIFY(rows[1].startsWith("1,1," + run.field("sequence").toString()));
        QVERIFY(rows[1].endsWith(",1,7"));
        QVERIFY(QFileInfo(folder.filePath("list.xlsx")).size() > 1000);
        QVERIFY(runCommand("randomize --n 12 --stage 2").errors.contains("--first-subject"));
        QVERIFY(runCommand("randomize --n 12 --block-size 5").errors.contains("--block-size"));
    }

    // Source: Xu et al. 2015, the example of use
    void interimOfXuExample() {
        const CommandRun run = runCommand("interim --method xu-e-high --n1 48 --cv 48.3% --pe 0.945 --dropout 10%");
        QCOMPARE(run.field("decision").toString(), "continue");
        CHECK_NEAR(run.number("interim_power"), 0.358, 0.002);
        QCOMPARE(run.number("n2"), 56);
        QCOMPARE(run.number("n2_enrol"), 64); // 56/0.9 = 62.2, rounded up to even
        QCOMPARE(run.number("n_total"), 104);
    }

    // Source: PowerTOST 1.5-7, CI.BE(alpha = 0.0294, pe = 0.95, CV = 0.3, n = c(14, 9))
    void unbalancedSequences() {
        CHECK_NEAR(runCommand("interim --method potvin-b --sequence-sizes 14,9 --cv 0.3 --pe 0.95").number("ci_lower"),
                   0.7957144655, 1e-9);
    }

    // Source: Power2Stage 0.5.4, final.tsd.in(); the estimate by integrate() in R
    void finalOfCombinationTest() {
        const CommandRun run = runCommand(
            "final --method maurer --n1 20 --cv 0.3 --pe 0.92 --sequence-sizes2 18,18 --cv2 0.28 --pe2 0.97");
        QCOMPARE(run.field("decision").toString(), "pass");
        CHECK_NEAR(run.number("ci_lower"), 0.8589112802, 1e-5);
        CHECK_NEAR(run.number("pe"), 0.9501062241, 1e-6);
    }

    // Closed form: with equal groups, the pooled log ratio is the mean of the stages', weighted by their sizes.
    void finalOfParallelGroups() {
        const CommandRun run = runCommand("final --method potvin-b --design parallel --n1 48 --cv 0.4 --pe 0.9 --n2 "
                                          "96 --cv2 0.4 --pe2 1 --reference-mean 100 --reference-mean2 110");
        CHECK_NEAR(run.number("pe"), std::cbrt(0.9), 1e-12);
    }

    void secondStageIsTheObservedOne() {
        const CommandRun run = runCommand("final --method pocock --n1 24 --cv 0.4 --pe 0.95 --n2 20 --cv2 0.3 --pe2 1");
        QCOMPARE(run.number("df"), 24 + 20 - 3);
        QVERIFY(run.out.contains("Stage 2 has 20 evaluable subjects; the method asks for 24."));
    }

    // Source: R 4.2, lm(), t.test() and nlme::lme() in reference_values.R
    void subjectData() {
        CHECK_NEAR(runCommand("analyze crossover.xlsx --metric cmax").number("ci_lower"), 0.8010776691, 1e-9);
        CHECK_NEAR(runCommand("analyze parallel.csv --columns stage=").number("ci_lower"), 0.7833007887, 1e-9);
        CHECK_NEAR(runCommand("analyze parallel.csv --columns stage= --test t").number("ci_upper"), 1.2949246543, 1e-9);
        CHECK_NEAR(runCommand("analyze replicate.csv --method abel").number("limit_upper"),
                   std::exp(0.76 * std::sqrt(0.1667876621)), 1e-9);
        CHECK_NEAR(runCommand("analyze replicate.csv --model b").number("pe"), std::exp(-0.05045050858), 1e-8);
        const CommandRun joined =
            runCommand("analyze stage1.xlsx --stage2 stage2.csv --test-label B --method potvin-b");
        CHECK_NEAR(joined.number("ci_lower"), 0.7926477375, 1e-9);
        CHECK_NEAR(joined.number("ci_upper"), 1.1253227558, 1e-9);
    }

    // Closed form: the differences of the logarithms are 0.1 and 0.3 in one sequence, and −0.1 and 0.1 in the other.
    void answersReachTheReader() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("größe.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("Who,Period,Given,y\n1,1,x,4.1\n1,2,z,4\n2,1,x,4.5\n2,2,z,4.2\n"
                   "3,1,z,4.1\n3,2,x,4\n4,1,z,4.3\n4,2,x,4.4\n");
        file.close();
        QStringList answers{file.fileName(), "--json"};
        for (const auto& [option, answer] :
             {std::pair{"--columns", "subject=Who,treatment=3"}, {"--test-label", "x"}, {"--scale", "ln"}}) {
            const CommandRun asking = runCommand("analyze", answers);
            QCOMPARE(asking.status, 2);
            QVERIFY2(asking.errors.contains(option), qPrintable(asking.errors));
            answers << option << answer;
        }
        CHECK_NEAR(runCommand("analyze", answers).number("pe"), std::exp(0.1), 1e-12);
    }

    void nothingIsLeftOutInSilence() {
        const QString line = "analyze crossover.csv --metric Cmax";
        const CommandRun readable = runCommand(line, {});
        QVERIFY(readable.out.contains("sum_of_squares"));
        QVERIFY(readable.out.contains("The subject has no value for the test."));
        QVERIFY(runCommand(line, {"--csv"}).errors.contains("Subjects left out (8)"));
        QCOMPARE(runCommand(line).field("skipped_rows")[0]["row"].toInt(), 17);
    }

    void aSecondStageInAnotherLayoutLeavesTheStudyUndecided() {
        const CommandRun run = runCommand("analyze two_stage_scaled.csv --metric Cmax --method potvin-b");
        QCOMPARE(run.field("study_decision").toString(), "undecided");
    }

    void namesTheOption_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const QString stages = "final --method potvin-b --n1 24 --cv 0.3 --pe 0.95 --cv2 0.3 --pe2 1";
        QTest::newRow("metric") << "analyze crossover.csv"
                                << "--metric: ";
        QTest::newRow("sheet") << "analyze sheets.xlsx"
                               << "--sheet: ";
        QTest::newRow("test") << "analyze replicate.csv --test t"
                              << "--test: ";
        QTest::newRow("model") << "analyze parallel.csv --columns stage= --model b"
                               << "--model: ";
        QTest::newRow("alpha") << "analyze replicate.csv --method abel --alpha at-cv"
                               << "--alpha: ";
        QTest::newRow("stage twice") << "analyze stage1.xlsx --stage2 stage1.xlsx --test-label B --method potvin-b"
                                     << "both stages";
        QTest::newRow("stage 2 alone") << "analyze stage2.csv --test-label B"
                                       << "stage 2 only";
        QTest::newRow("one stage") << "interim --n1 24 --cv 0.3 --pe 0.95"
                                   << "--method: ";
        QTest::newRow("estimate") << "interim --method potvin-b --n1 24 --cv 0.3 --pe 95"
                                  << "--pe: ";
        QTest::newRow("n2") << stages + " --n2 1"
                            << "--n2: ";
        QTest::newRow("means") << stages + " --n2 24 --design parallel"
                               << "--reference-mean: ";
    }

    void namesTheOption() {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const CommandRun run = runCommand(line);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains(words), qPrintable(run.errors));
    }
};

BEPLAN_TEST(AnalysisCommandsTest);
#include "analysis_commands_test.moc"
