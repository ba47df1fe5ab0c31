#include "tests/support/program_run.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <zip.h>

using namespace Qt::StringLiterals;

class CommandLineTest : public QObject {
    Q_OBJECT

    using Run = beplan::testing::ProgramRun;

    static Run run(const QString& words, const QStringList& more = {}) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_NUMERIC", "de_DE.UTF-8"); // must have no effect
        return beplan::testing::runProgram("beplan-cli", words.split(u' ') + more, environment);
    }

    static QJsonArray results(const QString& words, const QStringList& more = {}) {
        return QJsonDocument::fromJson(run(words + " --json", more).out.toUtf8())["results"].toArray();
    }

private slots:
    void listsAndRangesGiveEveryCombination() {
        const QJsonArray all = results("power --n 24,40 --cv 10%:30%:10% --ratio 0.95,1");
        QCOMPARE(all.size(), 12);
        const QJsonValue last = all[10];
        QCOMPARE(last["n"].toInt(), 40);
        QCOMPARE(last["cv"].toDouble(), 0.3);
        QCOMPARE(last["engine"].toString(), "exact");
        CHECK_NEAR(last["p_pass"].toDouble(), 0.8158453, 1e-7); // PowerTOST 1.5-7, power.TOST(CV = 0.30, n = 40)
    }

    void aLongOutputIsStreamedWholeAndInOrder() {
        const QJsonArray all = results("tie --method potvin-b --n1 12,24 --cv 0.05:0.20:0.001 --tolerance 1e-3");
        QCOMPARE(all.size(), 302);
        for (qsizetype at = 0; at < all.size(); ++at) {
            QCOMPARE(all[at]["n1"].toInt(), at < 151 ? 12 : 24);
            CHECK_NEAR(all[at]["cv"].toDouble(), 0.05 + 0.001 * (at % 151), 1e-12);
        }
        QCOMPARE(run("power --n 24 --cv 0.1:0.6:0.0001 --csv").out.count(u'\n'), 5002);
        const Run refused = run("tie --method potvin-b --n1 12 --cv 0.05:90:0.01 --json");
        QVERIFY(refused.status == 2 && refused.out.isEmpty());
    }

#ifdef Q_OS_LINUX
    void memoryDoesNotGrowWithTheOutput() {
        const auto peakOf = [](const char* cvs) {
            QProcess process;
            process.setStandardOutputFile(QProcess::nullDevice());
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("ASAN_OPTIONS", "quarantine_size_mb=0"); // or a sanitizer keeps what is freed
            process.setProcessEnvironment(environment);
            process.start(BEPLAN_BINARY_DIR "/beplan-cli", {"tie", "--method", "potvin-b", "--n1", "12", "--cv", cvs,
                                                            "--tolerance", "1e-3", "--threads", "1", "--json"});
            QFile status(u"/proc/%1/status"_s.arg(process.processId()));
            int peak = 0;
            while (!process.waitForFinished(5) && status.open(QIODevice::ReadOnly)) {
                const QByteArray text = status.readAll();
                peak = std::max(peak, text.mid(text.indexOf("VmHWM:") + 6, 10).trimmed().split(' ')[0].toInt());
                status.close();
            }
            process.waitForFinished(-1);
            return peak;
        };
        const int few = peakOf("0.6:0.601:0.00001");
        QVERIFY(few > 0);
        QVERIFY(peakOf("0.6:0.606:0.00001") < few * 3 / 2);
    }
#endif

    // Source: an independent quadrature
    void adjustingNamesTheErrorAtAnyCv() {
        const QString words = "adjust --method potvin-b --n1 24 --cv 0.10:0.20";
        CHECK_NEAR(results(words + " --control region").at(0)["tie_max_any_cv"].toDouble(), 0.0783626, 3e-4);
        QVERIFY(run(words + " --control region").err.contains("--control any-cv"));
        CHECK_NEAR(results(words).at(0)["tie_max_any_cv"].toDouble(), 0.05, 2e-5);
        QVERIFY(!run(words).err.contains("type I error"));
    }

    // Source: conditional simulation of Welch's test, 0.04493 ± 0.00004; the t-test would give 0.068
    void parallelGroupsArePlannedWithWelchsTest() {
        CHECK_NEAR(results("tie --design parallel --sequence-sizes 20,40 --cv 0.3 --cv-test 0.4337")
                       .at(0)["p_pass"]
                       .toDouble(),
                   0.04493, 1.8e-4);
    }

    void onlyTheEngineOptionChoosesTheEngine() {
        const QString words = "power --method abel --n 24 --cv 0.4 --cv-test 0.3 --seed 5 --runs 1000";
        QCOMPARE(results(words).at(0)["engine"].toString(), "exact");
        QCOMPARE(results(words + " --engine simulation").at(0)["seed"].toInt(), 5);
    }

#ifdef Q_OS_LINUX
    void aWorkbookIsValidUnderAGermanLocale() {
        const QTemporaryDir folder;
        if (QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", folder.filePath("de_DE.UTF-8")}) != 0)
            QSKIP("needs the definitions of the package locales");
        QProcessEnvironment german = QProcessEnvironment::systemEnvironment();
        german.insert("LOCPATH", folder.path());
        german.insert("LC_ALL", "de_DE.UTF-8");
        const QString path = folder.filePath("list.xlsx");
        QCOMPARE(beplan::testing::runProgram("beplan-cli", {"randomize", "--n", "12", "--output", path}, german).status,
                 0);
        zip_t* archive = zip_open(qPrintable(path), ZIP_RDONLY, nullptr);
        zip_file_t* sheet = zip_fopen(archive, "xl/worksheets/sheet1.xml", 0);
        QByteArray xml(1 << 16, '\0');
        xml.resize(zip_fread(sheet, xml.data(), xml.size()));
        zip_fclose(sheet);
        zip_discard(archive);
        QVERIFY2(xml.contains(R"(left="0.7")") && !QString(xml).contains(QRegularExpression(R"("\d+,\d+")")), xml);
    }
#endif

    // PowerTOST 1.5-7, power.noninf(CV = 0.3, n = 48) and sampleN.noninf(CV = 0.3, theta0 = 1.05, margin = 1.25)
    void oneSidedLimitsTestOneEnd() {
        const QJsonValue lower = results("size --cv 0.3 --limits 0.8,none --alpha 0.025").at(0);
        QVERIFY(lower["n"] == 48 && lower["limit_upper"].isNull());
        CHECK_NEAR(lower["p_pass"].toDouble(), 0.801658, 1e-6);
        QCOMPARE(results("size --cv 0.3 --ratio 1.05 --limits none,125% --alpha 0.025").at(0)["n"].toInt(), 48);
        for (const char* more : {"", " --second-cv 0.05 --second-ratio 2"})
            CHECK_NEAR(results(u"tie --n 12 --cv 0.9 --limits 0.8,none"_s + more).at(0)["p_pass"].toDouble(), 0.05,
                       2e-4);
        QVERIFY(run("power --method abel --n 24 --cv 0.4 --limits 0.8,none").err.contains("single stage without"));
    }

    // The chance that both pass: 2·10⁶ studies of subjects in R, in tests/data/two_tests.R
    void severalTestProductsFollowTheirAim() {
        const QString words = "power --design 3x6x3 --comparison pairwise --tests 2 --n 30 --cv 0.25 --success ";
        const QJsonValue all = results(words + "all").at(0);
        const QJsonValue each = results("power --design 3x6x3 --comparison pairwise --n 30 --cv 0.25").at(0);
        QCOMPARE(all["p_pass_each"], each["p_pass"]);
        CHECK_NEAR(all["p_pass"].toDouble(), 0.7293775, 2e-3);
        QCOMPARE(results(words + "ordered").at(0)["p_pass"], each["p_pass"]);
        QCOMPARE(results(words + "any").at(0)["alpha"].toDouble(), 0.025);
        const QJsonValue sized = results("size --design 3x6x3 --comparison pairwise --tests 2 --cv 0.25").at(0);
        QVERIFY(sized["n"] == 36 && sized["p_pass"].toDouble() >= 0.8);
        QVERIFY(run("power --n 24 --cv 0.3 --tests 2").err.startsWith("beplan-cli: --tests: The design"));
    }

    void aRangeLandsOnTheSwitchingCv() {
        QCOMPARE(results("tie --method abel --n 24 --cv 0.1:0.3:0.01").at(20)["limit_upper"].toDouble(), 1.25);
    }

    void theDistributionOfNSumsToOne() {
        double total = 0;
        for (const auto size : results("power --method molins-b --n1 24 --cv 0.3").at(0)["n_distribution"].toArray())
            total += size.toObject()["p"].toDouble();
        CHECK_NEAR(total, 1, 1e-9);
    }

    void simulationStandsBesideTheExactResult() {
        const QJsonValue result =
            results("power --method potvin-b --n1 24 --cv 0.3 --engine simulation --runs 100000").at(0);
        QCOMPARE(result["engine"].toString(), "simulation");
        CHECK_NEAR(result["p_pass"].toDouble(), result["p_pass_exact"].toDouble(), 4 * result["error"].toDouble());
    }

    void csvHasAHeaderAndARowForEachResult() {
        const QStringList lines = run("size --cv 0.2,0.3 --csv").out.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 3);
        const qsizetype n = lines[0].split(u',').indexOf("n");
        // PowerTOST 1.5-7, sampleN.TOST
        QCOMPARE(lines[1].split(u',').value(n), "20");
        QCOMPARE(lines[2].split(u',').value(n), "40");
    }

    void aSearchThatCannotSucceedSaysWhy() {
        const QJsonValue result = results("size --method hvntid --cv 0.1 --cv-test 0.4").at(0);
        QVERIFY(result["n"].isNull());
        QVERIFY(result["reason"].toString().contains("varies more"));
    }

    void aSavedStudyRuns() {
        const QJsonArray designs = results("run", {BEPLAN_SOURCE_DIR "/resources/examples/opening.beplan"});
        QCOMPARE(designs.size(), 2);
        CHECK_NEAR(designs.at(0)["p_pass_cmax"].toDouble(), 0.839, 0.004); // Molins et al. 2017, Table 2
        CHECK_NEAR(designs.at(1)["tie_max"].toDouble(), 0.05017, 1.9e-4);
    }

    // Source: an independent simulator gives a joint power of 0.8220 with 36 subjects; an independent quadrature the
    // rest
    void oneSizeServesAllMetricsAndRegulators() {
        const QJsonValue both = results("size --cv 0.25 --second-cv 0.25").at(0);
        QCOMPARE(both["n"].toInt(), 36);
        CHECK_NEAR(both["p_pass"].toDouble(), 0.8220, 0.002);
        QCOMPARE(results("size --cv 0.25 --second-cv 0.25 --seed 7 --runs 1000").at(0)["n"].toInt(), 36);
        const QJsonValue filed = results("size --method scaled --regulator ema,fda --cv 0.38 --ratio 0.92").at(0);
        QCOMPARE(filed["n"].toInt(), 26);
        QCOMPARE(filed["driving_regulator"].toString(), "ema");
        CHECK_NEAR(filed["p_pass_fda"].toDouble(), 0.8803241, 3e-5);
        QVERIFY(filed["p_pass_all"].toDouble() <= filed["p_pass_ema"].toDouble());
        QVERIFY(filed["p_pass_all"].toDouble() >= filed["p_pass_ema"].toDouble() + filed["p_pass_fda"].toDouble() - 1);

        const QString staged = "power --method two-stage-abel --n1 24 --cv 0.4 --regulator ";
        const QJsonValue two = results(staged + "ema,gcc").at(0);
        QCOMPARE(two["driving_regulator"].toString(), "ema");
        QCOMPARE(two["administrations"], two["administrations_ema"]);
        CHECK_NEAR(two["n_mean_gcc"].toDouble(), results(staged + "gcc").at(0)["n_mean"].toDouble(), 1e-9);
    }

    void badInputNamesItsOption() {
        const std::vector<std::pair<QString, QString>> cases{
            {"power --n 24 --cv 30", "--cv: 30 would be 3000%"},
            {"power --n 24 --cv nan", "--cv:"},
            {"power --n 24 --cv 0,3", "--cv: a comma"},
            {"power --n 24", "--cv: this is required"},
            {"power --n 24.5 --cv 0.3", "--n:"},
            {"power --n 2 --cv 0.3", "--n: 2 subjects"},
            {"power --n 99999999 --cv 0.3", "--n:"},
            {"size --cv 0.3 --ratio 1.3", "--ratio:"},
            {"size --cv 0.3 --target-power 80", "--target-power:"},
            {"power --n 24 --cv 0.3 --alpha 0.5", "--alpha:"},
            {"power --method potvin-b --n1 24 --cv 0.3 --alpha 0.6", "--alpha:"},
            {"power --method potvin-z --n1 24 --cv 0.3", "--method:"},
            {"power --method potvin-b --n 24 --cv 0.3", "--n: give the size"},
            {"power --method potvin-b --n1 24 --cv 0.3 --cap 20", "--cap:"},
            {"power --method potvin-b --n1 24 --cv 0.3 --design 2x4x2", "--design:"},
            {"power --method fuglsang-parallel-b --n1 48 --cv 0.3 --engine exact", "--engine:"},
            {"power --method abel --design 2x2 --n 24 --cv 0.3", "--design:"},
            {"power --method abel --regulator mars --n 24 --cv 0.3", "--regulator:"},
            {"power --n 24 --cv 0.3 --cap 40", "--cap: This applies to two-stage"},
            {"power --sequence-sizes 12,10,3 --cv 0.3", "--sequence-sizes:"},
            {"power --n 4:9000 --cv 0.1:0.6:0.01", "combinations"},
            {"power --n 24 --cv 0.3 --frobnicate", "--frobnicate"},
            {"size --cv 0.3 --second-cv 0.2 --third-cv 0.2 --correlation 0.9,0.9,-0.9", "--correlation:"},
            {"size --cv 0.3 --second-cv 0.2 --second-ratio 1.3", "--second-ratio:"},
            {"size --cv 0.3 --third-cv 0.2", "--third-cv:"},
            {"size --cv 0.3 --regulator ema,ema", "--regulator:"},
            {"size --cv 0.1 --drug-class narrow", "--regulator:"},
            {"size --cv 0.1 --drug-class narrow --regulator fda --design 2x2", "--design:"},
            {"power --method potvin-b --n1 24 --cv 0.3 --n2-from conditional-power", "--n2-from:"},
            {"run missing.beplan", "missing.beplan"}};
        for (const auto& [words, message] : cases) {
            const Run result = run(words);
            QVERIFY2(result.status == 2 && result.out.isEmpty() && result.err.contains(message) &&
                         result.err.count(u'\n') == 1,
                     qPrintable(words + " -> " + result.err));
        }
    }
};

BEPLAN_TEST(CommandLineTest);
#include "command_line_test.moc"
