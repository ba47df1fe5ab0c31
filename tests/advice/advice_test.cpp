#include "core/planning/cv_results.h"
#include "core/study/study_file.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"

using namespace Qt::StringLiterals;

using namespace beplan;
using testing::Printed;
using testing::printedBy;

class AdviceTest : public QObject {
    Q_OBJECT

    /// Empty if there is none.
    static QJsonObject rowWith(const Printed& printed, const char* field, const QJsonValue& value) {
        const auto found =
            std::ranges::find_if(printed.results, [&](const QJsonObject& row) { return row[field] == value; });
        return found != printed.results.end() ? *found : QJsonObject();
    }

private slots:
    // Schütz 2015, cost table: E[N] is least at n1 14; stage-1 power is 69.3% at 18 and 74.9% at 20
    void theCostTableMarksTheSlidesChoices() {
        const Printed printed =
            printedBy("choose-n1", "--method potvin-b --power-method nct --cv 0.2 --stage1-power 0.7");
        QCOMPARE(printed.results.at(0)["n_fixed"].toInt(), 20);
        QCOMPARE(rowWith(printed, "least_n_mean", true)["n1"].toInt(), 14);
        QCOMPARE(rowWith(printed, "first_with_stage1_power", true)["n1"].toInt(), 20);
    }

    void aFirstStageWithoutPowerOrLevelIsNotMarked() {
        const Printed weak = printedBy("choose-n1", "--method molins-b --cv 0.6 --n1 12:60:12");
        QVERIFY(rowWith(weak, "least_n_mean", true).isEmpty());
        QVERIFY(weak.warnings.join(u' ').contains("none reaches a power of 80%"));
        const Printed small = printedBy("choose-n1", "--method potvin-b --cv 0.1 --n1 4:16:2");
        QCOMPARE(rowWith(small, "least_n_mean", true)["n1"].toInt(), 12);
        // Potvin et al. 2008, Table 1: 0.0510 with 12 subjects
        const Printed inflated = printedBy("choose-n1", "--method potvin-c --cv 0.1 --n1 12");
        QVERIFY(inflated.results.at(0)["fault"].toString().contains("inflates"));
    }

    // PowerTOST 1.5-7, vignette on scaling: sampleN.scABEL(CV = 0.35, design = "2x2x4") is 34, with an error of 0.0656
    void theRegulatorsOwnScalingIsListedWithItsRisk() {
        const Printed printed = printedBy("suggest", "--regulator ema --cv 0.35 --ratio 0.9");
        const QJsonObject& own = printed.results.back();
        QCOMPARE(own["options"].toString(), "--method scaled --design 2x2x4 --n 34");
        QCOMPARE(own["standing"].toString(), "guideline");
        QVERIFY(own["tie_max"].toDouble() > 0.0656 && !own["holds_level"].toBool());
        QCOMPARE(printed.results.front()["standing"].toString(), "published");
        QVERIFY(rowWith(printed, "method", "maurer")["options"].toString().contains("--assumed-ratio 0.9"));
        QCOMPARE(rowWith(printed, "method", "potvin-b")["standing"].toString(), "custom");
    }

    void newDesignsAreListedWhereTheySaveAndNeverFirst() {
        const Printed printed = printedBy("suggest", "--cv 0.2:0.6 --rank-by administrations");
        const QJsonObject& first = printed.results.front();
        QCOMPARE(first["standing"].toString(), "published");
        for (const QJsonObject& row :
             {rowWith(printed, "method", "two-stage-abel"),
              rowWith(printed, "options", "--method scaled --design 2x2x4 --n 24 --alpha calibrated")}) {
            QCOMPARE(row["standing"].toString(), "new");
            QVERIFY(row["holds_level"].toBool() &&
                    row["administrations"].toDouble() < first["administrations"].toDouble());
        }
        QVERIFY(printedBy("suggest", "--cv 0.28:0.36 --ratio 0.9")
                    .warnings.join(u' ')
                    .contains("A calibrated alpha is not listed"));
        QVERIFY(rowWith(printedBy("suggest", "--regulator fda --cv 0.45"), "method", "two-stage-abel").isEmpty());
    }

    // Its power is least just above the threshold, so sizing for the highest CV alone would not do.
    void twoStagesWithScalingAreNotOversized() {
        const QJsonObject row =
            rowWith(printedBy("suggest", "--cv 0.37:0.52 --second-cv 0.25 --rank-by administrations"), "method",
                    "two-stage-abel");
        QVERIFY(row["power_min"].toDouble() >= 0.80 && row["power_min"].toDouble() < 0.84);
    }

    void scalingIsOfferedOnlyWhereItWidens() {
        for (const char* study :
             {"--cv 0.15:0.25", "--cv 0.35 --metric auc", "--cv 0.32 --ratio 1 --regulator ema --drug-class narrow"}) {
            const Printed printed = printedBy("suggest", study);
            QVERIFY2(rowWith(printed, "method", "abel").isEmpty(), study);
            QVERIFY2(printed.warnings.join(u' ').contains("is not listed"), study);
        }
    }

    // PowerTOST 1.5-7: sampleN.TOST(CV = 0.30) is 40, so a second metric of that CV needs at least as many
    void theHardestMetricAndTheBudgetDecide() {
        const Printed printed =
            printedBy("suggest", "--cv 0.1 --second-cv 0.3 --rank-by cost --subject-cost 1 --stage-cost 1000");
        QCOMPARE(rowWith(printed, "name", u"ABE 2×2, n\u00a040"_s)["cost"].toDouble(), 1040.0);
        QVERIFY(printed.results.back().contains("n1"));
    }

    void theSizeForAnAssurance() {
        // PowerTOST 1.5-7, expsampleN.TOST(CV = 0.25, prior.parm = list(m = 24, design = "2x2"))
        QCOMPARE(printedBy("assurance", "--cv 0.25 --pilot-n 24").results.at(0)["n"].toInt(), 32);
        const QString both = "--cv 0.25 --pilot-n 24 --uncertain both ";
        const int n = printedBy("assurance", both).results.at(0)["n"].toInt();
        const Printed around = printedBy("assurance", both + QString("--n %1,%2").arg(n - 2).arg(n));
        QVERIFY(around.results.at(0)["p_expected"].toDouble() < 0.8 &&
                around.results.at(1)["p_expected"].toDouble() >= 0.8);
        QVERIFY(printedBy("assurance", "--method abel --cv 0.35 --pilot-n 24")
                    .warnings.join(u' ')
                    .contains("type I error"));
        // After 12 subjects at this CV the ratio lies outside the limits with a chance of more than a fifth.
        const Printed vague = printedBy("assurance", "--cv 0.45 --pilot-n 12 --uncertain both");
        QCOMPARE(vague.results.at(0)["reachable"], QJsonValue(false));
    }

    void aSourceBelongsToItsCv() {
        Study study;
        addDesign(study, basicDesign(study));
        study = withUpperCvLimits(
            withEvidence(study, {{{.name = "Pilot P-01", .sizes = {22}, .interval = Limits{0.91, 1.15}}}, {}},
                         Informing::Cv),
            0.8);
        Metric& metric = study.metrics.front();
        QVERIFY(metric.cvSource().contains(
            "limit from the 90% confidence interval 91.00–115.00% (Pilot P-01, 22 subjects"));

        QVERIFY(decodeStudy(encodeStudy({study})).study() == study);
        metric.scenario.cv = 0.25;
        QVERIFY(metric.cvSource().isEmpty());
        QVERIFY(decodeStudy(encodeStudy({study})).study().metrics.front().cvSource().isEmpty());
    }
};

BEPLAN_TEST(AdviceTest);
#include "advice_test.moc"
