#include "core/data/metric_names.h"
#include "core/nca/dataset.h"
#include "tests/data-files/tables.h"

using namespace beplan;
using namespace beplan::analysis;

// Every expected value is a hand calculation by the rules of docs/methods.md.
class ConcentrationsTest : public QObject {
    Q_OBJECT

    static ProfileSet setOf(const std::string& text, const ReadOptions& options = {},
                            const ProfileRequest& request = {}) {
        std::vector<Message> notes;
        return profilesIn(parseWorkbook(text), options, request, notes);
    }

    static double valueOf(const ProfileSet& set, const char* key, std::size_t profile = 0) {
        return set.profiles.at(profile)
            .values.at(std::ranges::find(set.parameters, key, &Parameter::key) - set.parameters.begin())
            .value_or(qQNaN());
    }

    /// One subject at 0, 1, 2, 4, 6, 8 and 10 h.
    static std::string oneProfile(const QString& values, const QString& times = "0 1 2 4 6 8 10") {
        QString text = "Subject,Time,Conc\n";
        for (qsizetype at = 0; at < values.count(u' ') + 1; ++at)
            text += "1," + times.section(u' ', at, at) + ',' + values.section(u' ', at, at) + '\n';
        return text.toStdString();
    }

private slots:
    void theFirstOfEqualMaximaGivesTmax() {
        const ProfileSet set = setOf(oneProfile("0 8 8 4 2 1 0.5"));
        QCOMPARE(valueOf(set, "tmax"), 1);
        QCOMPARE(valueOf(set, "lambda_z_points"), 5);
        CHECK_NEAR(valueOf(set, "half_life"), 2, 1e-12);
        QVERIFY(set.profiles[0].has(Finding::EarlyPeak));
    }

    void belowTheLimitIsZeroAndMissingIsLeftOut() {
        for (const char* word : {"BLQ", "bql", "<LLOQ", "<1.5", "BLOQ", "0"})
            QCOMPARE(valueOf(setOf(oneProfile(QString("0 4 8 %1 2 1 %1").arg(word))), "auc_last"), 2 + 6 + 8 + 2 + 3);
        for (const char* word : {"NS", "NR", "", "NA", "."})
            QCOMPARE(valueOf(setOf(oneProfile(QString("0 4 8 %1 2 1 0").arg(word))), "auc_last"), 2 + 6 + 20 + 3);
        const std::string doubtful = oneProfile("0 4 8 ND 2 1 0");
        CHECK_REFUSED(setOf(doubtful), kNotDetectedField, "not done");
        QCOMPARE(valueOf(setOf(doubtful, {.notDetected = NoValue::BelowLimit}), "auc_last"), 21);
        QCOMPARE(valueOf(setOf(doubtful, {.notDetected = NoValue::Missing}), "auc_last"), 31);
    }

    void aFallToZeroIsLinearAndARisingTailHasNoFit() {
        const ProfileRequest request{{.trapezoids = Trapezoids::LinearUpLogDown}, {"AUC0-12"}};
        const ProfileSet set = setOf(oneProfile("0 4 8 0 1 2 3"), {}, request);
        QCOMPARE(valueOf(set, "auc_last"), 2 + 6 + 8 + 1 + 3 + 5);
        QVERIFY(std::isnan(valueOf(set, "auc_inf")) && std::isnan(valueOf(set, "auc_0_12")) &&
                set.profiles[0].has(Finding::NoFit));
        // A trailing zero is data, and nothing lies beyond it.
        QCOMPARE(valueOf(setOf(oneProfile("0 4 8 8 8 0 0"), {}, request), "auc_0_12"), 2 + 6 + 32 + 8);
    }

    void everyShapeOfTableGivesTheSameProfile() {
        for (const char* text :
             {"ID,Time (min),Conc\n1,0,0\n1,30,4\n1,60,8\n1,120,4\n1,1440,1\n",
              "ID,Time,Conc\n1,24 h,1\n1,Pre-dose,BLQ\n1,30 min,4\n1,1 h,8\n1,2h,4\n",
              "Subject;Treatment;Pre-dose;0,5;1;2;24\n1;T;<0,5;4,0;8;4;1\n",
              "Subject,Treatment,C_0,C_0.5,C_1,C_2,C_24\n1,T,0,4,8,4,1\n",
              "Subject,Nominal time,Actual time,Dose "
              "time,Conc\n1,0,07:55,08:00,0\n1,0.5,08:30,08:00,4\n1,1.1,09:00,08:00,8\n1,2,10:00,08:00,4\n1,24,08:00,"
              "08:00,1\n",
              "Subject,Sampling time,Dosing time,Conc\n1,2027-02-28 23:00,2027-02-28 23:30,0\n1,2027-03-01 "
              "00:00,,4\n1,2027-03-01T00:30,,8\n1,2027-03-01 01:30,,4\n1,2027-03-01 23:30,,1\n",
              "USUBJID,PARAMCD,NRRLT,ARRLT,AVAL,PCSTRESC\nA1,X,0,-0.1,0.75,BLQ\nA1,X,0.5,0.5,4,4\nA1,X,1,,8,8\nA1,X,2."
              "5,2,4,4\nA1,X,24,24,1,1\n"})
            QVERIFY2(std::abs(valueOf(setOf(text), "auc_last") - (1 + 3 + 6 + 55)) < 1e-9, text);
    }

    void steadyStateCountsFromTheLastDose() {
        const std::string text = oneProfile("1 2 8 6 4 3 1", "24 48 49 50 52 54 60");
        const ProfileRequest request{{Dosing::SteadyState, 6}};
        CHECK_REFUSED(setOf(text, {}, request), kLastDoseField, "first dose");
        const ProfileSet set = setOf(text, {.lastDose = 48}, request);
        QCOMPARE(valueOf(set, "auc_tau"), 5 + 7 + 10 + 7);
        QCOMPARE(valueOf(set, "c_tau"), 3);
        QCOMPARE(valueOf(set, "swing"), 3);
        // Without a pre-dose sample it starts at the interval's lowest value.
        QCOMPARE(valueOf(setOf(oneProfile("8 6 4 3 1", "1 2 4 6 12"), {}, request), "auc_tau"), 5.5 + 7 + 10 + 7);
    }

    void theUsersChoicesChangeTheFitAndTheArea() {
        const std::string text = oneProfile("0 4 16 8 4 2 1.9");
        QVERIFY(std::abs(valueOf(setOf(text), "half_life") - 2) > 0.5);
        const ProfileSet refitted =
            setOf(text, {.samples = {{"1", 10, SampleUse::OutOfFit, "Noise"}, {"1", 2, SampleUse::InFit, "Linear"}}});
        CHECK_NEAR(valueOf(refitted, "half_life"), 2, 1e-12);
        QCOMPARE(valueOf(refitted, "lambda_z_points"), 4);
        QCOMPARE(valueOf(refitted, "t_last"), 10);
        QCOMPARE(valueOf(setOf(text, {.samples = {{"1", 2, SampleUse::Excluded, "Haemolysed"}}}), "cmax"), 8);
    }

    void nothingIsGuessed() {
        CHECK_REFUSED(setOf(oneProfile("0 4 8 4 2", "0 1 2 2 4")), Field::DataFile, "Rows 4 and 5");
        CHECK_REFUSED(setOf(oneProfile("0 4 -8 4 2")), Field::DataFile, "row 4");
        CHECK_REFUSED(setOf(oneProfile("0 4 >500 4 2")), Field::DataFile, "row 4");
        CHECK_REFUSED(setOf(oneProfile("0 BLQ <1 BQL 0")), Field::DataFile, "row 2");
        CHECK_REFUSED(setOf("Subject,Time,Conc,Unit\n1,0,0,ng/mL\n1,1,5,ng/mL\n1,2,0.004,ug/mL\n1,3,2,ng/mL\n"),
                      Field::DataFile, "Row 4");
        CHECK_REFUSED(setOf("Subject,Time,Parent,Metabolite\n1,0,0,0\n1,1,5,1\n1,2,4,2\n"), Field::DataColumns,
                      "concentrations");
        CHECK_REFUSED(setOf(oneProfile("0 4 8 4", "08:00 09:00 10:00 12:00")), Field::DataColumns, "clock");
        CHECK_REFUSED(
            setOf("Subject,Time,Dose time,Conc\n1,08:00,08:00,0\n1,09:00,08:00,5\n1,20:00,08:00,3\n1,08:05,08:00,1\n"),
            Field::DataFile, "row 5");
    }

    void namesTellTheKindOfMetric() {
        const std::vector<std::string> others{"AUC0-t"};
        for (const char* name :
             {"Clast", "AUC_%Extrap_obs", "Cmax_D", "AUMClast", "Cl_F_obs", "Tmax", "Cmax/AUC", "R2"})
            QVERIFY2(!metricKindOf(name, others), name);
        for (const char* name : {"AUC(0-t)", "AUCτ,ss", "AUC0-72", "AUCINF_obs", "AUClast (h*ng/mL)"})
            QVERIFY2(metricKindOf(name, others) == MetricKind::Auc, name);
        for (const char* name : {"pAUC", "AUC0-3", "AUC(4-t)", "AUC 0.5-2 h"})
            QVERIFY2(metricKindOf(name, others) == MetricKind::PartialAuc, name);
        for (const char* name : {"Cτ,ss", "Ctau", "Cmin (ng/mL)", "Ctrough"})
            QVERIFY2(metricKindOf(name) == MetricKind::Trough, name);
        QVERIFY(metricKindOf("AUC0-24") == MetricKind::Auc);
    }

    void textInCyrillicIsNotGarbled() {
        // "Препарат сравнения" and "Исследуемый препарат" in Windows-1251
        const std::string reference = "\xCF\xF0\xE5\xEF\xE0\xF0\xE0\xF2 \xF1\xF0\xE0\xE2\xED\xE5\xED\xE8\xFF";
        const std::string test = "\xC8\xF1\xF1\xEB\xE5\xE4\xF3\xE5\xEC\xFB\xE9 \xEF\xF0\xE5\xEF\xE0\xF0\xE0\xF2";
        const Workbook read = parseWorkbook("Subject;Treatment;AUC\n1;" + reference + ";100\n2;" + test + ";90\n3;" +
                                            reference + ";80\n");
        QCOMPARE(read[0].rows[1].cells[1].text, "Препарат сравнения");
    }
};

BEPLAN_TEST(ConcentrationsTest);
#include "concentrations_test.moc"
