#include "core/data/data_preview.h"
#include "core/nca/dataset.h"
#include "tests/data-files/tables.h"

using namespace Qt::StringLiterals;

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

/// A row for each subject, in which {1} to {4} are the values of the periods and {T1}, {R2}... those of the treatments.
QString wideTable(const QString& header, const QString& pattern, const std::vector<Dose>& doses = dosesOf()) {
    QString text = header + '\n';
    QString row;
    for (const Dose& dose : doses) {
        row = dose.period == 1 ? filled(pattern, dose) : row;
        const QString value = QString::number(dose.cmax);
        row.replace(QString("{%1}").arg(dose.period), value).replace(QString("{t%1}").arg(dose.period), dose.treatment);
        row.replace(QString("{%1%2}").arg(dose.treatment).arg(dose.sequence.left(dose.period).count(dose.treatment)),
                    value);
        if (dose.period == dose.sequence.size())
            text += row + '\n';
    }
    return text;
}

QString numberedLabel(const Dose& dose) {
    return dose.treatment + QString::number(dose.sequence.left(dose.period).count(dose.treatment));
}

} // namespace

class TableShapesTest : public QObject {
    Q_OBJECT

private slots:
    void crossoverIsRead_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const QString& text) { QTest::newRow(name) << text; };
        add("treatments", wideTable("Subject,Sequence,Test,Reference", "{s},{q},{T1},{R1}"));
        add("treatments, mean below", wideTable("Study 1\nID,Seq,R,T,T/R", "{s},{q},{R1},{T1},1.1") + "Mean,,1,2,3\n");
        add("metrics by treatment",
            wideTable("Subject,Sequence,AUC0-t_T,AUC0-t_R,Cmax_T,Cmax_R", "{s},{q},1,2,{T1},{R1}"));
        add("treatment first", wideTable("Subject,Sequence,Test Cmax (ng/mL),Ref Cmax (ng/mL)", "{s},{q},{T1},{R1}"));
        add("in brackets", wideTable("Subject,Sequence,Cmax (T),Cmax (R)", "{s},{q},{T1},{R1}"));
        add("run together", wideTable("SUBJ,SEQ,CMAXT,CMAXR,AUCTT,AUCTR", "{s},{q},{T1},{R1},1,2"));
        add("periods", wideTable("Subject,Sequence,Period 1,Period 2", "{s},{q},{1},{2}"));
        add("numbered metrics", wideTable("Subject,Sequence,Cmax.1,Cmax.2,AUC.1,AUC.2", "{s},{q},{1},{2},1,2"));
        add("periods with treatments", wideTable("Subject,Trt P1,Cmax P1,Trt P2,Cmax P2", "{s},{t1},{1},{t2},{2}"));
        add("wide parameters", wideTable("Subject,Sequence,Parameter,T,R", "{s},{q},AUC,1,2\n,,Cmax,{T1},{R1}"));
        add("metrics over treatments", wideTable("Subject,Sequence,AUC,,Cmax,\n,,T,R,T,R", "{s},{q},1,2,{T1},{R1}"));
        add("periods over metrics",
            wideTable(",,Period 1,,Period 2,\nSubject,Sequence,AUC,Cmax,AUC,Cmax", "{s},{q},1,{1},2,{2}"));
        add("period over numbers", wideTable("Subject,Sequence,Period,\n,,1,2", "{s},{q},{1},{2}"));
        add("two header rows",
            tableOf("Subject,Sequence,Period,Treatment,PK,\n,,,,AUC,Cmax", "{s},{q},{p},{t},{a},{c}"));
        add("units below", tableOf("Subject,Sequence,Period,Treatment,Cmax\n,,,,ng/mL", "{s},{q},{p},{t},{c}"));
        add("units beside the roles",
            tableOf(",,,,Cmax\nSubject,Sequence,Period,Treatment,(ng/mL)", "{s},{q},{p},{t},{c}"));
        add("no treatment", tableOf("Subject,Sequence,Period,Cmax", "{s},{q},{p},{c}"));
        add("no period", tableOf("Subject,Sequence,Treatment,Cmax", "{s},{q},{t},{c}"));
        add("periods from 0", tableOf("Subject,Sequence,Period,Cmax",
                                      [](const Dose& dose) { return QString("{s},{q},%1,{c}").arg(dose.period - 1); }));
        add("subject once", tableOf("Subject,Sequence,Period,Cmax", [](const Dose& dose) {
                return dose.period == 1 ? "{s},{q},{p},{c}" : ",,{p},{c}";
            }));
        add("label with the period", tableOf("Subject,Period,Treatment,Cmax", "{s},{p},{t}{p},{c}"));
        add("German", tableOf("Probanden-Nr.;Reihenfolge;Periode;Präparat;Cmax", "{s};{q};Periode {p};{t};{c}"));
        add("Spanish", tableOf("N.º de sujeto;Secuencia;Período;Formulación;Cmáx", "{s};{q};{p};{t};{c}")
                           .replace(";T;", ";Prueba;")
                           .replace(";R;", ";Referencia;"));
        add("decomposed", tableOf("Voluntario,Secuencia,PERÍODO,Tratamiento,Cmax", "{s},{q},{p},{t},{c}")
                              .normalized(QString::NormalizationForm_D));
        add("by their entries", tableOf("Subject,A,B,C,Cmax", "{s},{q},Period {p},{t},{c}"));
        add("line breaks", withColumn("Comment", marking("\"AE:\nnausea, rash, cough, fever, pain, itch\n\"", "")));
        add("ditto marks", tableOf("Subject,Comment,Sequence,Period,Treatment,Cmax", "{s},\",{q},{p},{t},{c}"));
        add("ADPP", tableOf("USUBJID,SUBJID,TRTSEQP,APERIOD,APERIODC,TRTP,TRTA,PARAM,PARAMCD,PPSEQ,PPSTRESN,AVAL,SAFFL",
                            "{s},S{s},{q},{p},Period {p},{t},{t},Max Conc,CMAX,1,{a},{c},Y\n"
                            "{s},S{s},{q},{p},Period {p},{t},{t},AUC to Last,AUCLST,2,{a},{a},Y"));
        add("total below",
            tableOf("Subject,Period,Treatment,Parameter,Value", "{s},{p},{t},Cmax,{c}") + "Total,24,,,3000\n");
        add("PKNCA, wide", tableOf("Treatment,Period,Subject,start,end,auclast,cmax",
                                   "{t},{p},{s},0,24,{a},NA\n{t},{p},{s},0,Inf,NA,{c}"));
        add("PKNCA", tableOf("Treatment,Period,Subject,start,end,PPTESTCD,PPORRES,exclude,PPORRESU",
                             "{t},{p},{s},0,24,auclast,{a},NA,h*ng/mL\n{t},{p},{s},0,Inf,cmax,{c},NA,ng/mL"));
    }
    void crossoverIsRead() {
        QFETCH(QString, text);
        QCOMPARE(observed(readTable(text, {.metric = "Cmax"})), expected());
    }

    void replicatesAreRead() {
        for (const QStringList& sequences : {QStringList{"TRTR", "RTRT"}, QStringList{"TRR", "RTR", "RRT"}}) {
            const std::vector<Dose> doses = dosesOf(sequences);
            const auto numbered = [](const QString& pattern) {
                return [pattern](const Dose& dose) { return pattern.arg(numberedLabel(dose)); };
            };
            const bool full = sequences.size() == 2;
            for (const QString& text :
                 {tableOf("Subject,Period,Treatment,Cmax", numbered("{s},{p},%1,{c}"), doses),
                  tableOf("Subject,Sequence,Treatment,Cmax", numbered("{s},{q},%1,{c}"), doses),
                  full ? wideTable("Subject,Sequence,T1,T2,R1,R2", "{s},{q},{T1},{T2},{R1},{R2}", doses)
                       : wideTable("Subject,Sequence,Cmax T,Cmax R1,Cmax R2", "{s},{q},{T1},{R1},{R2}", doses)})
                QCOMPARE(observed(readTable(text)), expected(doses));
            CHECK_REFUSED(readTable(tableOf("Subject,Sequence,Treatment,Cmax", "{s},{q},{t},{c}", doses)),
                          Field::DataColumns, "does not tell the period");
        }
    }

    void twoTestProductsAreNotPooled() {
        const QString text =
            "Subject,Period,Treatment,Cmax\n1,1,T1,50\n1,2,T2,60\n1,3,R,70\n2,1,T2,55\n2,2,R,65\n2,3,T1,75\n";
        CHECK_REFUSED(readTable(text), Field::DataTreatments, "more than two");
        QCOMPARE(readTable(text, {.testLabel = "T2", .referenceLabel = "R"}).subjects[1].sequence, "TR-");
        CHECK_REFUSED(readTable("Subject,Sequence,T1,T2,R\n1,T1T2R,50,60,70\n2,T2RT1,55,65,75\n"),
                      Field::DataTreatments, "more than two");
    }

    void lettersNeedTheTest() {
        const QString text =
            wideTable("Subject,Sequence,A,B", "{s},{q},{T1},{R1}").replace("TR", "AB").replace("RT", "BA");
        CHECK_REFUSED(readTable(text), Field::DataTreatments, "which is the test");
        QCOMPARE(observed(readTable(text, {.testLabel = "A"})), expected());
    }

    void pairsNeedTheUsersWord() {
        const std::vector<Dose> doses = dosesOf({"TR"});
        for (const QString& text : {wideTable("Subject,Test,Reference", "{s},{T1},{R1}", doses),
                                    tableOf("Subject,Treatment,Cmax", "{s},{t},{c}", doses)}) {
            CHECK_REFUSED(readTable(text), Field::DataColumns, "period");
            QCOMPARE(observed(readTable(text, naming(ColumnRole::Period, ""))), expected(doses));
        }
        QCOMPARE(observed(readTable("Subject,Test,Reference\n1,50,\n2,,60\n")),
                 QStringList({"1 T 1 T 50", "2 R 1 R 60"}));
    }

    void aStrayGapIsNotFilled() {
        const QString text = tableOf("Subject,Sequence,Period,Cmax", [](const Dose& dose) {
            return dose.period == 2 ? ",,{p},{c}" : dose.subject == 8 ? "{s},,{p},{c}" : "{s},{q},{p},{c}";
        });
        CHECK_REFUSED(readTable(text), Field::DataFile, "Row 16 names no treatment");
    }

    void aSequenceThatIsNeededMustBeSpelled() {
        for (const char* header : {"Subject,Sequence,T,R", "Subject,Sequence,P1,P2"}) {
            const QString text = wideTable(header, "{s},{q},{1},{2}").replace("3,TR", "3,first");
            QVERIFY(QString(inspect(parseWorkbook(text.toStdString())).problems.at(0).what())
                        .contains("\"first\" in row 4"));
        }
    }

    void wordsForMissingValues() {
        for (const QString word : {"ND", "n.c.", "NR", ".A", ".z", "._", "not done", "#NV"})
            QCOMPARE(observed(readTable(
                         tableOf("Subject,Sequence,Period,Cmax", marking("{s},{q},{p}," + word, "{s},{q},{p},{c}")))),
                     expectedWithoutMarked());
        QCOMPARE(readTable("Subject,Treatment,Cmax\nND,T,50\nNC,R,60\n").subjects.size(), 2U);
    }

    void unicodeFormsAreOneSubject() {
        const SubjectData data = readTable(tableOf("Subject,Sequence,Period,Cmax", [](const Dose& dose) {
            return dose.period == 1 ? u"M\u00FCller{s},{q},{p},{c}"_s : u"MU\u0308LLER{s},{q},\uFF12,{c}"_s;
        }));
        QCOMPARE(observed(data).replaceInStrings(u"M\u00FCller"_s, ""), expected());
    }

    void metricsComeInTheFilesOrder() {
        const auto metricsOf = [](const QString& text) {
            return joinedNames(inspect(parseWorkbook(text.toStdString()), {}, MetricScope::All).metrics);
        };
        QCOMPARE(metricsOf(withColumn("AUC,lnAUC,Tmax,Kel,Age", "{a},1,2,3,4")), "Cmax|AUC");
        QCOMPARE(metricsOf(wideTable("Subject,Sequence,AUC_T,Cmax_T,AUC_R,Cmax_R", "{s},{q},1,2,3,4")), "AUC|Cmax");
        QCOMPARE(metricsOf(tableOf("Subject,Period,Trt,PPTESTCD,PPORRES",
                                   "{s},{p},{t},cmax,1\n{s},{p},{t},half.life,1\n{s},{p},{t},auclast,1")),
                 "cmax|auclast");
    }

    void concentrationsAreToldFromMetrics() {
        const QString samples = "{s},{p},{t},0,0\n{s},{p},{t},1,{c}\n{s},{p},{t},4,12";
        for (const QString& text : {tableOf("Subject,Period,Treatment,Time (h),Conc", samples),
                                    tableOf("USUBJID,APERIOD,TRTA,NFRLT,AVAL", samples),
                                    tableOf("Subject,Period,Treatment,0,0.5,1,2,4,8", "{s},{p},{t},0,1,{c},3,2,1")}) {
            const analysis::Workbook workbook = analysis::parseWorkbook(text.toStdString());
            const analysis::Dataset dataset(workbook, {}, {});
            QVERIFY(dataset.profiles());
            QCOMPARE(observed(dataset.read("Cmax", {}, 0)), expected());
        }
        QCOMPARE(observed(readTable(withColumn("Time", "{n}"))), expected());
    }
};

BEPLAN_TEST(TableShapesTest);
#include "table_shapes_test.moc"
