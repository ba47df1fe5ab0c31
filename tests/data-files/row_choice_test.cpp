#include "core/data/data_preview.h"
#include "tests/data-files/tables.h"

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

class RowChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void flagsLeaveRowsOut_data() {
        QTest::addColumn<QString>("text");
        for (const auto& [header, marked, plain] :
             std::vector<std::array<QString, 3>>{{"ANL01FL", "", "Y"},
                                                 {"PKFL", "N", "Y"},
                                                 {"Include", "0", "1"},
                                                 {"Included", "no", ""},
                                                 {"Exclude", "Y", ""},
                                                 {"Excluded", "TRUE", "FALSE"},
                                                 {"EXCLUDE", "1", "0"},
                                                 {"NCAXFN", "1", ""},
                                                 {"PKFN", "0", "1"},
                                                 {"exclude", "vomited", "NA"},
                                                 {"Ausschluss", "ja", "nein"},
                                                 {"Excluir", "Sí", "No"},
                                                 {"Exclude,Exclusion reason", "x,emesis", ","},
                                                 {"PKFL,ANL01FL,SAFFL", "Y,,Y", "Y,Y,Y"}})
            QTest::newRow(qPrintable(header)) << withColumn(header, marking(marked, plain));
    }
    void flagsLeaveRowsOut() {
        QFETCH(QString, text);
        const SubjectData data = readTable(text);
        QCOMPARE(observed(data), expectedWithoutMarked());
        QCOMPARE(data.skippedRows.size(), 1U);
        QCOMPARE(data.skippedRows[0].row, 4);
        QCOMPARE(observed(readTable(text, naming(ColumnRole::Exclude, ""))), expected());
    }

    // Source: ICH M13A. The marked period has a Cmax of 119.25, of which 5% are 5.9625.
    void aHighPredoseValueExcludesItsPeriod() {
        QCOMPARE(observed(readTable(withColumn("Predose", marking("5.9625", "BLQ")))), expected());
        const QString text = withColumn("Pre-dose (ng/mL),AUC", marking("5.97,{a}", "<0.5,{a}"));
        QCOMPARE(observed(readTable(text, {.metric = "Cmax"})), expectedWithoutMarked());
        QCOMPARE(observed(readTable(text, {.metric = "AUC"})).size(), 15);
        QCOMPARE(observed(readTable(text, {.metric = "Cmax", .expected = {Doubts::Note}})), expected());
        CHECK_REFUSED(readTable(withColumn("Predose", marking("6.1 ng", "0"))), Field::DataFile, "row 4");
        CHECK_REFUSED(readTable("Subject,Sequence,Cmax_T,Cmax_R,Predose_T,Predose_R\n1,TR,90,80,9,0\n2,RT,70,60,0,1\n"),
                      Field::DataColumns, "pre-dose");
        const QString steady = withColumn("Predose", "{n}");
        CHECK_REFUSED(readTable(steady), Field::DataColumns, "steady state");
        QCOMPARE(observed(readTable(steady, naming(ColumnRole::Predose, ""))), expected());
    }

    void aBaselineIsAskedAbout() {
        const QString text = withColumn("Baseline", "{s}");
        CHECK_REFUSED(readTable(text), Field::DataColumns, "baseline");
        QCOMPARE(observed(readTable(text, naming(ColumnRole::Baseline, ""))), expected());
        std::vector<Dose> corrected = dosesOf();
        for (Dose& dose : corrected)
            dose.cmax -= dose.subject;
        ReadOptions options = naming(ColumnRole::Baseline, "Baseline");
        QCOMPARE(observed(readTable(text, options)), expected(corrected));
        CHECK_REFUSED(readTable(withColumn("Baseline", marking("200", "1")), options), Field::DataFile, "row 4");
        options.metric = "AUC";
        CHECK_REFUSED(readTable(withColumn("Baseline,AUC", "{s},{a}"), options), Field::DataColumns,
                      "cannot be subtracted");
    }

    void mixedUnitsAreRefused() {
        for (const char* header : {"Unit", "Cmax unit", "CMAXU"})
            CHECK_REFUSED(readTable(withColumn(header, marking("ug/mL", "ng/mL"))), Field::DataFile, "different units");
        QCOMPARE(observed(readTable(withColumn("Unit", marking("North", "South")))), expected());
    }

    void aFlaggedRowIsNotChecked() {
        QCOMPARE(observed(readTable(withColumn("ANL01FL", "Y") + "2,RT,1,T,BLQ,\n9,XYZ,Unscheduled,E,0,\n")),
                 expected());
    }

    void doubtfulFlagsAreAskedAbout() {
        for (const QString header : {"Outlier", "Emesis", "CRIT1FL"}) {
            const QString text = withColumn(header, marking("Y", ""));
            CHECK_REFUSED(readTable(text), Field::DataColumns, header);
            QCOMPARE(observed(readTable(text, naming(ColumnRole::Exclude, qPrintable(header)))),
                     expectedWithoutMarked());
            QCOMPARE(observed(readTable(text, naming(ColumnRole::Exclude, ""))), expected());
        }
        const QString two = withColumn("ANL01FL,ANL02FL", marking(",Y", "Y,Y"));
        CHECK_REFUSED(readTable(two), Field::DataColumns, "may mean the same");
        QCOMPARE(observed(readTable(two, {.filters = {{"ANL02FL", "Y"}}})), expected());
        CHECK_REFUSED(readTable(withColumn("Include", marking("maybe", "Y"))), Field::DataColumns, "row 4");
        CHECK_REFUSED(readTable(withColumn("ANL01FL", "")), Field::DataColumns, "every row");
    }

    void stagesAreFound() {
        for (const auto& [header, entry] : std::vector<std::array<QString, 2>>{{"STAGEN", "{h}"},
                                                                               {"Part", "{h}"},
                                                                               {"Study part", "Part {h}"},
                                                                               {"Etapa", "{h}"},
                                                                               {"X", "Stage {h}"},
                                                                               {"STAGE,STAGEN", "Stage {h},{h}"}}) {
            const SubjectData data = readTable(withColumn(header, entry));
            QCOMPARE(data.subjects[3].stage, 0);
            QCOMPARE(data.subjects[4].stage, 1);
        }
        for (const QString header : {"Phase", "Interim", "Xyz"}) {
            const QString text = withColumn(header, "{h}");
            CHECK_REFUSED(readTable(text, {.metric = "Cmax"}), Field::DataColumns, "may hold the stage");
            QVERIFY(hasSecondStage(readTable(text, naming(ColumnRole::Stage, qPrintable(header))).subjects));
        }
        CHECK_REFUSED(readTable(withColumn("Part", "Part {h}5")), Field::DataColumns, "may hold the stage");
        QCOMPARE(observed(readTable(withColumn("Phase,Sex", "{p},{h}"))), expected());
    }

    void groupsAreFound() {
        for (const QString header : {"Group", "Cohort", "Gruppe", "Grupo"})
            QCOMPARE(readTable(withColumn(header, "G{h}")).subjects[4].group, "G2");
        QCOMPARE(readTable(withColumn("Group", "{h}"), naming(ColumnRole::Group, "")).subjects[4].group, "");
        CHECK_REFUSED(readTable(withColumn("Dosing wave", "W{h}")), Field::DataColumns, "dosing group");
        CHECK_REFUSED(readTable(withColumn("Group", marking("3", "{h}"))), Field::DataColumns, "one group in row 4");
        // The word also serves for sequences and for parallel treatments.
        const SubjectData coded = readTable(tableOf("Subject,Group,Period,Treatment,Cmax", [](const Dose& dose) {
            return dose.sequence == "TR" ? "{s},1,{p},{t},{c}" : "{s},2,{p},{t},{c}";
        }));
        QCOMPARE(observed(coded), expected());
        QCOMPARE(coded.subjects[0].group, "");
        QCOMPARE(readTable("Subject,Group,Cmax\n1,Test,50\n2,Reference,60\n").subjects[1].sequence, "R");
    }

    void aCrossoverIsNotTakenForParallelGroups() {
        const QString text = tableOf("ID,Person,When,Treatment,Cmax", "{n},{s},{p},{t},{c}");
        CHECK_REFUSED(readTable(text, {.metric = "Cmax"}), Field::DataColumns, "\"Person\"");
        ReadOptions options = naming(ColumnRole::Subject, "Person");
        options.columns[ColumnRole::Period] = "When";
        QCOMPARE(observed(readTable(text, options)), expected());
        CHECK_REFUSED(readTable(tableOf("Subject,Visit,Treatment,Cmax", "{n},{p},{t},{c}")), Field::DataColumns,
                      "period");
        QCOMPARE(kindOf(readTable(tableOf("Subject,Sex,Treatment,Cmax", "{n},{h},{t},{c}")).subjects),
                 StudyKind::Parallel);
    }

    void severalSeriesNeedAFilter() {
        for (const QString header : {"PPCAT", "end", "Study"}) {
            const QString text = tableOf("Subject,Period,Treatment,PARAMCD,AVAL," + header,
                                         "{s},{p},{t},CMAX,{a},24\n{s},{p},{t},CMAX,{c},Inf");
            CHECK_REFUSED(readTable(text), Field::DataFilter, header + "=24");
            const SubjectData data = readTable(text, {.filters = {{header.toLower().toStdString(), "inf"}}});
            QCOMPARE(observed(data), expected());
            QCOMPARE(data.skippedRows.size(), 16U);
        }
    }

    void filtersOnOneColumnAreAlternatives() {
        const QString text = withColumn("Site", "{h}");
        QCOMPARE(readTable(text, {.filters = {{"Subject", "1"}, {"Subject", "2"}, {"Subject", "7"}, {"Site", "1"}}})
                     .subjects.size(),
                 2U);
        CHECK_REFUSED(readTable(text, {.filters = {{"Site", "3"}}}), Field::DataFilter, "1, 2");
        CHECK_REFUSED(readTable(text, {.filters = {{"Centre", "1"}}}), Field::DataFilter, "Centre");
        CHECK_REFUSED(readTable(text, {.filters = {{"Subject", "7"}, {"Site", "1"}}}), Field::DataFilter,
                      "all the filters");
    }

    void valueColumnsAndUnits() {
        const QString text = tableOf("Subject,Period,Treatment,Parameter,Result,Value", "{s},{p},{t},Cmax,{a},{c}");
        CHECK_REFUSED(readTable(text), Field::DataColumns, "values' column");
        QCOMPARE(observed(readTable(text, naming(ColumnRole::Value, "Value"))), expected());
        CHECK_REFUSED(readTable(withColumn("Parameter,Unit", marking("Cmax,mg/L", "Cmax,ng/mL"))), Field::DataFile,
                      "different units");
    }

    void exclusionsGiveTheirReason() {
        for (const QString& text :
             {tableOf("Subject,Period,Treatment,Cmax", marking("2,1,R,0", "{s},{p},{t},{c}")),
              tableOf("Subject,Sequence,Treatment,Cmax", marking("2,RT,R,0", "{s},{q},{t},{c}"))}) {
            const SubjectData data = readTable(text, {.exclusions = {{"02", 1, "vomited"}}});
            QCOMPARE(observed(data), expectedWithoutMarked());
            QCOMPARE(data.skippedRows.at(0).reason.english(), "Period 1 of subject 2 is excluded: vomited");
            const SubjectData whole = readTable(text, {.exclusions = {{"2"}}});
            QCOMPARE(observed(whole).size(), 14);
            QCOMPARE(sequencesOf(whole.subjects).size(), 2U);
            CHECK_REFUSED(readTable(text, {.exclusions = {{"20"}}}), Field::DataExclusions, "no subject \"20\"");
            CHECK_REFUSED(readTable(text, {.exclusions = {{"2", 3}}}), Field::DataExclusions, "no period 3");
        }
    }

    void allQuestionsComeAtOnce() {
        const QString text = tableOf("Subject,Period,Treatment,Cmax,logAUC,Phase,Outlier",
                                     marking("{s},{p},{t},{c},5.5,{h},Y", "{s},{p},{t},{c},5.25,{h},"))
                                 .replace(",T,", ",A,")
                                 .replace(",R,", ",B,");
        const Workbook workbook = parseWorkbook(text.toStdString());
        const DataPreview preview = inspect(workbook, {}, MetricScope::One, 3);
        for (const Field field : {Field::DataColumns, Field::DataMetric, Field::DataTreatments, Field::DataScale})
            QVERIFY(preview.asks(field));
        QVERIFY(preview.doubtfulRoles == std::vector({ColumnRole::Stage, ColumnRole::Exclude}));
        QCOMPARE(joinedNames(preview.treatmentLabels), "A|B");
        QCOMPARE(preview.readRows.size(), 3U);
        QCOMPARE(preview.rowCount, 16);
        QVERIFY(!inspect(workbook, {}, MetricScope::All).asks(Field::DataMetric));

        ReadOptions options{.metric = "Cmax", .testLabel = "B"};
        options.columns[ColumnRole::Stage] = "Phase";
        options.columns[ColumnRole::Exclude] = "Outlier";
        const DataPreview answered = inspect(workbook, options);
        QVERIFY(answered.problems.empty());
        QCOMPARE(answered.readRows[0].sequence, "RT");
        QCOMPARE(answered.readRows[0].treatment, "R");
        QVERIFY(answered.readRows[2].values[0].omission.has_value());
        QVERIFY(inspect(parseWorkbook("")).asks(Field::DataFile));
    }
};

BEPLAN_TEST(RowChoiceTest);
#include "row_choice_test.moc"
