#include "core/files/data_limits.h"
#include "tests/analysis/samples.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

QString cleanText() {
    return QString::fromUtf8(sampleBytes("crossover.csv"));
}

QString substituted(const QString& pattern, const QString& replacement, QString text = cleanText()) {
    return text.replace(QRegularExpression(pattern, QRegularExpression::MultilineOption), replacement);
}

SubjectData readText(const QString& text, ReadOptions options = {}) {
    options.metric = options.metric.value_or("Cmax");
    return readBytes(text.toUtf8(), options);
}

QStringList contentOf(const SubjectData& data) {
    QStringList lines;
    for (const Subject& subject : data.subjects)
        for (const Observation& one : subject.observations)
            lines << QString::asprintf("%s %d %s %d %c %.9f", subject.id.c_str(), subject.stage,
                                       subject.sequence.c_str(), one.period, static_cast<char>(one.treatment),
                                       one.logValue);
    return lines;
}

QString parallelText(const QStringList& values) {
    QString text = "Subject;Treatment;Cmax\n";
    for (int index = 0; index < values.size(); ++index)
        text += QString("%1;%2;%3\n").arg(index + 1).arg(index % 2 == 0 ? "T" : "R", values[index]);
    return text;
}

double firstValue(const SubjectData& data) {
    return std::exp(data.subjects.at(0).observations.at(0).logValue);
}

} // namespace

class DataReaderTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheCleanFile() {
        const SubjectData data =
            readSubjectData(loadWorkbook(BEPLAN_SOURCE_DIR "/tests/data/analysis/crossover.csv"), {.metric = "cmax"});
        QCOMPARE(data.metric, "Cmax");
        QCOMPARE(data.subjects.size(), 12U);
        QCOMPARE(data.subjects[1].sequence, "RT");
        QCOMPARE(data.subjects[1].observations[1].treatment, Treatment::Test);
        CHECK_NEAR(data.subjects[1].observations[1].logValue, std::log(122.90), 1e-15);
        QCOMPARE(data.skippedRows.size(), 1U);
        QCOMPARE(data.skippedRows[0].row, 17);
    }

    void variantsReadAlike_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const QString& text) { QTest::newRow(name) << text.toUtf8(); };
        const QString semicolons = substituted(",", ";");
        add("semicolons", semicolons);
        add("pasted cells", substituted(",", "\t"));
        add("blanks", substituted(",", "   "));
        add("decimal commas", substituted("\\.", ",", semicolons));
        add("quoted decimal commas", substituted("(\\d+)\\.(\\d+)", "\"\\1,\\2\""));
        add("all quoted", substituted("([^,\n]+)", "\"\\1\""));
        add("ditto marks", substituted("(?<=\\d)\n", ",\"\n", substituted("AUC", "AUC,Remark")));
        add("remarks of two lines",
            substituted("(?<=\\d)\n", ",\"late,\nchecked\"\n", substituted("AUC", "AUC,Remark")));
        add("padded", substituted(",", " , "));
        add("trailing delimiter", substituted("\n", ",\n"));
        add("CRLF", substituted("\n", "\r\n"));
        add("CR", substituted("\n", "\r"));
        add("BOM", QChar(0xFEFF) + cleanText());
        add("title", "Study 12, \"fasted\", final\n\n" + substituted("^5,RT,1", "# checked\n,,,\n\n5,RT,1") +
                         "Mean,,,,150,900\n");
        add("upper case", cleanText().toUpper());
        add("lower case", cleanText().toLower());
        add("short headers", substituted("^Subject.*ment", "Subj,Seq,Per,Trt"));
        add("other headers", substituted("^Subject.*ment", "ID,Sequence no.,Period,Formulation"));
        add("words", substituted(",T,", ",Test,", substituted(",R,", ",Reference,")));
        add("coded sequences", substituted(",TR,", ",1,", substituted(",RT,", ",2,")));
        add("no sequences", substituted(",(TR|RT|Sequence),", ","));
        add("named periods", substituted(",([12]),", ",Period \\1,"));
        add("missing as point", substituted("NA", "."));
        add("missing as empty", substituted("NA", ""));
        add("row a metric",
            "Subject,Sequence,Period,Treatment,PARAMCD,AVAL\n" +
                substituted("^(.*),(.*),(.*)$", "\\1,CMAX,\\2\n\\1,AUC,\\3", cleanText().section('\n', 1)));
        const QString units = substituted("AUC", QString::fromUtf8("AUC (\xC2\xB5g/L)"));
        QTest::newRow("Windows-1252") << units.toLatin1();
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default})
                QTest::addRow("UTF-16 %d %d", encoding, static_cast<int>(flag))
                    << QByteArray(QStringEncoder(encoding, flag)(units));
        // Written by LibreOffice and by ReadStat.
        for (const char* name : {"crossover.xlsx", "crossover_v5.xpt", "crossover_v8.xpt"})
            QTest::newRow(name) << sampleBytes(name);
    }
    void variantsReadAlike() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(contentOf(readBytes(bytes, {.metric = "Cmax"})), contentOf(readText(cleanText())));
    }

    void decodesWindowsText() {
        const Workbook workbook = parseWorkbook("Unit,\xB5g \x96 \x80\n" + cleanText().toStdString());
        QCOMPARE(workbook.at(0).rows.at(0).cells.at(1).text, "\xC2\xB5g \xE2\x80\x93 \xE2\x82\xAC");
    }

    void listsEverySkippedRow() {
        QList<int> rows;
        for (const SkippedRow& skipped :
             readText("Title\n" + substituted("^2,RT,1", "#2,RT,1") + "Mean,,,,1,2\n").skippedRows)
            rows << skipped.row;
        QCOMPARE(rows, QList<int>({1, 5, 18, 27}));
    }

    void badRowsAreNamed() {
        CHECK_REFUSED(readText(cleanText() + "1,TR,2,R,5,6\n"), Field::DataFile, "Row 26 repeats");
        CHECK_REFUSED(readText(substituted("^1,TR,2,R", "1,TR,2,T")), Field::DataFile, "row 3 contradicts");
        CHECK_REFUSED(readText(substituted("^1,TR,2", "1,RT,2")), Field::DataFile, "row 3");
        CHECK_REFUSED(readText(substituted("^3,TR", "3,2", substituted(",RT,", ",2,"))), Field::DataFile,
                      "Rows 4 and 6");
        for (const char* value : {"0", "-3", "BLQ", "1e999"})
            CHECK_REFUSED(readText(substituted("89.42", value)), Field::DataFile, "row 3");
        CHECK_REFUSED(readText(substituted("89.42", "89,42")), Field::DataFile, "Row 3 has more cells");
        CHECK_REFUSED(readText(substituted("89.42,", "")), Field::DataFile, "Row 3 has 5 cells");
        CHECK_REFUSED(readText(substituted("^1,TR,2", ",TR,2")), Field::DataFile, "Row 3 names no subject");
        CHECK_REFUSED(readText(substituted("^1,TR,2", "1,TR,9")), Field::DataFile, "period in row 3");
        CHECK_REFUSED(readText(substituted("^1,TR,2,R", "1,TR,2,E")), Field::DataTreatments, "row 3");
    }

    void asksForTheTestTreatment() {
        const QString letters = substituted("(?<=[,TRA])T(?=[,R])", "A", substituted("(?<=[,T])R(?=[,T])", "B"))
                                    .replace("TB", "AB")
                                    .replace("BT", "BA");
        CHECK_REFUSED(readText(letters), Field::DataTreatments, "which is the test");
        QCOMPARE(contentOf(readText(letters, {.testLabel = "a"})), contentOf(readText(cleanText())));
        QCOMPARE(readText(letters, {.referenceLabel = "A"}).subjects[0].sequence, "RT");
        CHECK_REFUSED(readText(letters, {.testLabel = "C"}), Field::DataTreatments, "A, B");
    }

    void skipsAThirdTreatmentOnRequest() {
        const QString text = "ID,Seq,Per,Trt,Cmax\n1,ABC,1,A,50\n1,ABC,2,B,60\n1,ABC,3,C,70\n";
        CHECK_REFUSED(readText(text, {.testLabel = "C"}), Field::DataTreatments, "more than two");
        const SubjectData data = readText(text, {.testLabel = "C", .referenceLabel = "A"});
        QCOMPARE(data.subjects[0].sequence, "R-T");
        QCOMPARE(data.skippedRows.at(0).row, 3);
    }

    void asksForMetricAndColumns() {
        CHECK_REFUSED(readBytes(cleanText().toUtf8()), Field::DataMetric, "Cmax, AUC");
        const QString renamed = substituted(",TR,", ",1,", substituted(",RT,", ",2,", substituted("Treatment", "Arm")))
                                    .replace(",T,", ",A,")
                                    .replace(",R,", ",B,");
        CHECK_REFUSED(readText(renamed), Field::DataColumns, "Treatment");
        for (const char* column : {"arm", "4"}) {
            ReadOptions options{.testLabel = "A"};
            options.columns[ColumnRole::Treatment] = column;
            QCOMPARE(contentOf(readText(renamed, options)), contentOf(readText(cleanText())));
        }
        CHECK_REFUSED(readText(substituted("AUC", "ID")), Field::DataColumns, "may mean the same");
    }

    void asksForTheScale() {
        const QString logs = parallelText({"4.6", "5.1", "4.9", "5.4"});
        CHECK_REFUSED(readText(logs), Field::DataScale, "logarithms");
        CHECK_NEAR(firstValue(readText(logs, {.scale = ValueScale::Raw})), 4.6, 1e-12);
        CHECK_NEAR(firstValue(readText(logs, {.scale = ValueScale::NaturalLog})), std::exp(4.6), 1e-12);
        CHECK_NEAR(firstValue(readText(logs, {.scale = ValueScale::DecimalLog})), std::pow(10, 4.6), 1e-8);
        CHECK_REFUSED(readText(parallelText({"0.6", "-0.2", "1.3"})), Field::DataScale, "row 3");
        CHECK_REFUSED(readText(substituted("AUC", "logAUC"), {.metric = "logAUC"}), Field::DataScale, "logAUC");
    }

    void asksForTheDecimalMark() {
        const QString doubtful = parallelText({"1.234", "987", "1.050"});
        CHECK_REFUSED(readText(doubtful), Field::DataDecimal, "row 2");
        CHECK_NEAR(firstValue(readText(doubtful, {.decimalMark = DecimalMark::Comma})), 1234, 1e-9);
        CHECK_NEAR(firstValue(readText(parallelText({"1.234,5", "987", "1.050"}))), 1234.5, 1e-9);
        CHECK_NEAR(firstValue(readText(parallelText({"1 234,5", "987"}))), 1234.5, 1e-9);
        CHECK_REFUSED(readText(parallelText({"95.3", "181,095"})), Field::DataDecimal, "row 3");
        CHECK_REFUSED(readText(parallelText({"95.3", "81,5"})), Field::DataDecimal, "row 3");
    }

    void asksForTheSheet() {
        const QByteArray bytes = sampleBytes("sheets.xlsx");
        CHECK_REFUSED(readBytes(bytes), Field::DataSheet, "Notes, Fasted");
        QCOMPARE(contentOf(readBytes(bytes, {.sheet = "fasted", .metric = "Cmax"})), contentOf(readText(cleanText())));
        CHECK_REFUSED(readBytes(bytes, {.sheet = "Date", .metric = "Cmax"}), Field::DataFile, "row 6 is a date");
        CHECK_NEAR(readBytes(bytes, {.sheet = "Formula", .metric = "Cmax"}).subjects[1].observations[0].logValue,
                   std::log(100), 1e-15);
    }

    void secondStageMayGoOnCountingPeriods() {
        const QString text = QString::fromUtf8(sampleBytes("two_stages.csv"));
        const QString counted = substituted(",2,(..),2,", ",2,\\1,4,", substituted(",2,(..),1,", ",2,\\1,3,", text));
        QVERIFY(counted != text);
        QCOMPARE(contentOf(readText(counted)), contentOf(readText(text)));
        CHECK_REFUSED(readText(substituted("^13,", "1,", text)), Field::DataFile, "code of its own");
    }

    void refusesDamageAndExcess() {
        CHECK_REFUSED(loadWorkbook(BEPLAN_SOURCE_DIR "/tests/data"), Field::DataFile, "cannot be read");
        CHECK_REFUSED(readBytes(sampleBytes("crossover.xlsx").left(3000)), Field::DataFile, "damaged");
        CHECK_REFUSED(readBytes(sampleBytes("crossover_v5.xpt").chopped(80)), Field::DataFile, "damaged");
        CHECK_REFUSED(parseWorkbook(std::string(kMaxFileBytes + 1, 'x')), Field::DataFile, "32 MB");
        CHECK_REFUSED(parseWorkbook(std::string(kMaxColumns, ',')), Field::DataFile, "columns");
        CHECK_REFUSED(readBytes(QByteArray("x\n").repeated(kMaxRows + 1)), Field::DataFile, "rows");
        CHECK_REFUSED(readBytes(sampleBytes("oversized.xlsx")), Field::DataFile, "unpacks to more");
    }
};

BEPLAN_TEST(DataReaderTest);
#include "data_reader_test.moc"
