#include "core/analysis/nonparametric.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"

#include <QTemporaryFile>

using namespace beplan;
using testing::printedBy;

// The data are built from known effects, with errors that cancel within every cell, so each estimate has a closed form.
class ResultsTest : public QObject {
    Q_OBJECT

    static testing::Printed analysed(const QString& text, const QString& options) {
        QTemporaryFile file;
        file.open();
        file.write(text.toUtf8());
        file.close();
        return printedBy("analyze", "FILE " + file.fileName() + ' ' + options);
    }

    /// Pairs of subjects in each sequence. `cells` gives a row's further cells from its treatment and its error.
    static QString crossover(const QString& header, const QStringList& sequences, int pairs,
                             const std::function<QString(QChar, double)>& cells) {
        QString text = "Subject,Sequence,Period,Treatment," + header + '\n';
        int subject = 0;
        for (const QString& sequence : sequences)
            for (int one = 0; one < 2 * pairs; ++one) {
                ++subject;
                for (int period = 0; period < sequence.size(); ++period)
                    text += QString("%1,%2,%3,%4,%5\n")
                                .arg(subject)
                                .arg(sequence)
                                .arg(period + 1)
                                .arg(sequence[period])
                                .arg(cells(sequence[period], (one % 2 == 0 ? 0.08 : -0.08) * (period - 0.5)));
            }
        return text;
    }

    static QString value(double ratio, double error) { return QString::number(100 * ratio * std::exp(error), 'g', 14); }

    static QString twoTests(double first, double second) {
        return crossover("Cmax", {"TRU", "RUT", "UTR", "TUR", "RTU", "URT"}, 1, [=](QChar given, double error) {
            return value(given == u'T' ? first : given == u'U' ? second : 1, error);
        });
    }

private slots:
    void byProductsAreNeverJudgedAndAucInfinityOnlyWhereAsked() {
        const QString text = crossover(
            "Cmax,AUClast,AUCINF_obs,Cl_F_obs,AUC_%Extrap_obs,Tmax", {"TR", "RT"}, 4, [](QChar given, double error) {
                const QString off = value(given == u'T' ? 1.5 : 1, error);
                return QStringList{value(1, error), value(1, error), off, off, off, off}.join(u',');
            });
        QCOMPARE(analysed(text, "--metric all --regulator ema").results.size(), 2U);
        QCOMPARE(analysed(text, "--metric all --regulator ema").results[0]["study_decision"], "pass");
        const std::vector<QJsonObject> both =
            analysed(text, "--metric all --regulator ema,fda --secondary all").results;
        QCOMPARE(both.size(), 2U + 2 + 1 + 3);
        QCOMPARE(both[4]["regulator"], "fda");
        QCOMPARE(both[4]["study_decision"], "fail");
        CHECK_NEAR(both[5]["pe"].toDouble(), 1.5, 1e-9);
        QVERIFY(!both[5].contains("decision") && !both[7].contains("pe") && both[7].contains("difference"));
    }

    void allProductsGiveOneConclusionByTheAim() {
        const auto decision = [](double first, double second, const char* aim) {
            return analysed(twoTests(first, second), QString("--design 3x6x3 --tests 2 --success ") + aim)
                .results.at(1)["study_decision"]
                .toString();
        };
        QCOMPARE(decision(1, 1.02, "all"), "pass");
        QCOMPARE(decision(1, 1.4, "all"), "fail");
        QCOMPARE(decision(1.4, 1, "any"), "pass");
        QCOMPARE(decision(1.4, 1.4, "any"), "fail");
        QCOMPARE(decision(1, 1.4, "ordered"), "pass");
        QCOMPARE(decision(1.4, 1, "ordered"), "fail");
        const QJsonObject second =
            analysed(twoTests(1.4, 1.05), "--design 3x6x3 --tests 2 --success any").results.at(1);
        CHECK_NEAR(second["pe"].toDouble(), 1.05, 1e-9);
        QCOMPARE(second["alpha"], 0.025);
        QVERIFY(second["study_conclusion"].toString().startsWith("Bioequivalence is concluded for U only."));
        // U is a second reference.
        CHECK_NEAR(analysed(twoTests(1.1, 0.8), "--design 3x6x3 --tests 2 --success each-reference")
                       .results.at(1)["pe"]
                       .toDouble(),
                   1.1 / 0.8, 1e-9);
    }

    void oneModelOfAllTreatmentsHasTheirDf() {
        const QJsonObject pooled =
            analysed(twoTests(0.9, 1.4), "--test-label T --reference-label R --comparison pooled").results[0];
        CHECK_NEAR(pooled["pe"].toDouble(), 0.9, 1e-9);
        QCOMPARE(pooled["df"], 2 * 12 - 4);
    }

    void contentCorrectsAndBothAreReported() {
        const QString text = crossover("AUC,Dose", {"TR", "RT"}, 4, [](QChar given, double error) {
            return given == u'T' ? value(0.76, error) + ",80" : value(1, error) + ",100";
        });
        for (const char* options : {"--potency 0.8,1", "--columns dose=Dose"}) {
            const QJsonObject result = analysed(text, options).results[0];
            CHECK_NEAR(result["pe"].toDouble(), 0.95, 1e-9);
            CHECK_NEAR(result["pe_uncorrected"].toDouble(), 0.76, 1e-9);
        }
        CHECK_NEAR(analysed(text, "").results[0]["pe"].toDouble(), 0.76, 1e-9);
    }

    void covariatesTakeTheirDfAndTheirImbalance() {
        QString text = "Subject,Treatment,Weight,Sex,AUC\n";
        for (int subject = 0; subject < 32; ++subject) {
            const bool test = subject >= 16;
            const int weight = 60 + 10 * (subject / 4 % 4) + (test ? 5 : 0);
            const bool male = subject / 2 % 2 == 0;
            text +=
                QString("%1,%2,%3,%4,%5\n")
                    .arg(subject + 1)
                    .arg(test ? "T" : "R")
                    .arg(weight)
                    .arg(male ? "M" : "F")
                    .arg(value(test ? 0.9 : 1, -0.01 * weight + (male ? 0.2 : 0) + (subject % 2 == 0 ? 0.1 : -0.1)));
        }
        const QJsonObject result = analysed(text, "--covariates Weight,Sex").results[0];
        CHECK_NEAR(result["pe"].toDouble(), 0.9, 1e-9);
        QCOMPARE(result["df"], 28);
        CHECK_NEAR(result["pe_without_covariates"].toDouble(), 0.9 * std::exp(-0.05), 1e-9);
    }

    void periodsMayCountOnOverDosingGroups() {
        QString text = "Subject,Group,Period,Treatment,AUC\n";
        for (int subject = 0; subject < 16; ++subject)
            for (const int period : {0, 1}) {
                const bool test = (subject / 2 + period) % 2 == 0;
                text += QString("%1,%2,%3,%4,%5\n")
                            .arg(subject + 1)
                            .arg(subject / 8 + 1)
                            .arg(2 * (subject / 8) + period + 1)
                            .arg(test ? "T" : "R")
                            .arg(value(test ? 0.9 : 1, period * (subject % 2 == 0 ? 0.1 : -0.1)));
            }
        const QJsonObject result = analysed(text, "").results[0];
        CHECK_NEAR(result["pe"].toDouble(), 0.9, 1e-9);
        QCOMPARE(result["df"], 16 - 3);
    }

    // Source: Wilcoxon's table, whose critical value for 10 pairs at a one-sided 5% is 10.
    void walshAveragesGiveTukeysInterval() {
        std::vector<analysis::Subject> subjects;
        std::vector<double> averages;
        for (int one = 1; one <= 10; ++one) {
            subjects.push_back({.sequence = "TR",
                                .observations = {{0, analysis::Treatment::Test, std::log(one * one + 3)},
                                                 {1, analysis::Treatment::Reference, std::log(20)}}});
            for (int other = 1; other <= one; ++other)
                averages.push_back((one * one + other * other) / 2.0 - 17);
        }
        std::ranges::sort(averages);
        const analysis::Shift shift = analysis::hodgesLehmann(subjects, 0.05).value();
        CHECK_NEAR(shift.estimate, averages[27], 1e-8);
        CHECK_NEAR(shift.interval->lower, averages[10], 1e-8);
        CHECK_NEAR(shift.interval->upper, averages[44], 1e-8);
    }

    void aMetricsOwnLimitsAreItsAlone() {
        const auto size = [](const QString& options) {
            cli::Arguments arguments = testing::argumentsOf(options);
            arguments.repeated["--limits"] = {"AUC=0.9"};
            const cli::Output output = cli::planningCommands().at(2).run({arguments});
            return std::ranges::find(output.results[0].entries(), "n", &cli::Record::Entry::name)->value;
        };
        // With a Cmax that always passes, the study is that of the AUC alone.
        QCOMPARE(std::get<std::int64_t>(size("--cv 0.05 --ratio 1 --second-cv 0.15 --second-ratio 0.975")),
                 printedBy("size", "--cv 0.15 --ratio 0.975 --limits 0.9").results[0]["n"].toInt());
    }

    void furtherArmsLeaveAComparisonAsItIs() {
        for (const char* test : {"t", "welch"})
            CHECK_NEAR(printedBy("power", QString("--design A|R|T --n 120 --cv 0.3 --test ") + test)
                           .results[0]["p_pass"]
                           .toDouble(),
                       printedBy("power", QString("--design parallel --n 80 --cv 0.3 --test ") + test)
                           .results[0]["p_pass"]
                           .toDouble(),
                       1e-9);
        const QJsonObject suggested = printedBy("suggest", "--design T|A|R --tests 2 --cv 0.3").results.at(0);
        QCOMPARE(suggested["n"], printedBy("size", "--design T|A|R --tests 2 --cv 0.3").results[0]["n"]);
    }

    void modifiedReleaseLetsTheEmaScaleTheTrough() {
        const auto size = [](const QString& options) {
            return printedBy("size", "--method scaled --cv 0.5 --ratio 0.9 " + options).results[0]["n"].toInt();
        };
        // Source: PowerTOST, sampleN.scABEL and sampleN.TOST in 2x2x4
        QCOMPARE(size("--metric trough --release modified"), 28);
        QCOMPARE(size("--metric trough"), 100);
        QCOMPARE(size("--metric auc --release modified"), 100);
    }
};

BEPLAN_TEST(ResultsTest);
#include "results_test.moc"
