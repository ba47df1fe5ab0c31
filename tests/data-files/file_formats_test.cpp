// tests/data/files/make_samples.py says which programs wrote the samples.
#include "core/files/xls_strings.h"
#include "tests/data-files/tables.h"

#include <QTemporaryDir>
#include <zip.h>

using namespace beplan;
using namespace beplan::analysis;
using namespace beplan::testing;

namespace {

QByteArray fileBytes(const QString& name) {
    return sampleBytes("../files/" + name);
}

SubjectData readCmax(const QByteArray& bytes) {
    return readBytes(bytes, {.metric = "Cmax"});
}

Workbook packageOf(const std::map<QByteArray, QByteArray>& parts) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("package.zip");
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : parts)
        zip_file_add(archive, name, zip_source_buffer(archive, content.data(), content.size(), 0), 0);
    zip_close(archive);
    return loadWorkbook(path.toStdU16String());
}

QByteArray relationship(const QByteArray& type, const QByteArray& target) {
    return "<Relationship Id='" + type + "' Type='x/" + type + "' Target='" + target + "'/>";
}

/// One row of cells, in a workbook none of whose parts has its usual name.
Row xlsxRow(const QByteArray& cells, const QByteArray& settings = {}) {
    QByteArray styles = "<s><cellXfs>";
    for (int format = 0; format < 60; ++format)
        styles += "<xf numFmtId='" + QByteArray::number(format) + "'/>";
    return packageOf(
               {{"_rels/.rels", "<r>" + relationship("officeDocument", "/book/main.xml") + "</r>"},
                {"book/_rels/main.xml.rels", "<r>" + relationship("worksheet", "../my%20sheets/./one.xml") +
                                                 relationship("sharedStrings", "sub\\words.xml") +
                                                 relationship("styles", "/looks.xml") + "</r>"},
                {"book/main.xml", "<w><sheet name='A' id='worksheet'/>" + settings + "</w>"},
                {"book/sub/words.xml", "<s><si><r><t>Te</t></r><r><t>st_x000D_</t></r><rPh><t>x</t></rPh></si></s>"},
                {"looks.xml", styles + "</cellXfs></s>"},
                {"my sheets/one.xml", "<w><row>" + cells + "</row></w>"}})
        .at(0)
        .rows.at(0);
}

Workbook odsOf(const QByteArray& rows) {
    return packageOf({{"content.xml", "<d><table name='A'>" + rows + "</table></d>"}});
}

} // namespace

class FileFormatsTest : public QObject {
    Q_OBJECT

private slots:
    void formatsReadAlike_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"merged.xls", "merged-95.xls", "merged.xlsx", "merged.ods", "crossover.sas7bdat",
                                 "escaped-subject.xlsx", "relative-target.xlsx"})
            QTest::newRow(name) << name;
    }
    void formatsReadAlike() {
        QFETCH(QString, name);
        QCOMPARE(observed(readCmax(fileBytes(name))), observed(sampleData("crossover.csv")));
    }

    void badCellsAreNamed() {
        for (const char* name : {"uncalculated.xls", "uncalculated.xlsx"})
            CHECK_REFUSED(readCmax(fileBytes(name)), Field::DataFile, "formula without a saved value");
        CHECK_REFUSED(readBytes(fileBytes("uncalculated.xlsx")), Field::DataMetric, "Cmax, AUC");
        for (const char* name : {"date.xls", "east-asian-format.xlsx"})
            CHECK_REFUSED(readCmax(fileBytes(name)), Field::DataFile, "is a date");
        CHECK_REFUSED(readCmax(fileBytes("error.xls")), Field::DataFile, "Row 3 has the error #DIV/0!");
        CHECK_REFUSED(readCmax(fileBytes("error-as-subject.xlsx")), Field::DataFile, "Row 2 has the error #REF!");
        CHECK_REFUSED(readTable(withColumn("Note", "").replace("\n3,", "\n#BEZUG!,")), Field::DataFile, "#BEZUG!");
    }

    void truncatedFilesAreRefused() {
        CHECK_REFUSED(readCmax(fileBytes("truncated.xpt")), Field::DataFile, "incomplete");
        for (const char* name : {"merged.xls", "merged.ods", "crossover.sas7bdat", "../analysis/crossover_v8.xpt"}) {
            const QByteArray bytes = fileBytes(name);
            for (qsizetype size = 240; size < bytes.size() - 600; size += 240)
                CHECK_REFUSED(readCmax(bytes.left(size)), Field::DataFile, "damaged");
        }
    }

    void xlsxText() {
        const Row row = xlsxRow("<c t='s'><v>0</v></c>"
                                "<c t='inlineStr'><is><t>7</t><rPh><t>nana</t></rPh></is></c>"
                                "<c t='str'><f>A1</f><v>_x00FC__x005F_x0041_</v></c>");
        QCOMPARE(row.at(0).text, "Test");
        QCOMPARE(row.at(1).text, "7");
        QCOMPARE(row.at(2).text, "\xC3\xBC_x0041_");
    }

    // Source: ECMA-376, part 1, 18.8.30
    void xlsxBuiltInDates() {
        QByteArray cells;
        for (int format = 0; format < 60; ++format)
            cells += "<c s='" + QByteArray::number(format) + "'><v>45413</v></c>";
        QString kinds;
        for (const Cell& cell : xlsxRow(cells).cells)
            kinds += cell.kind == Cell::Kind::Date ? 'd' : '.';
        QCOMPARE(kinds, "..............ddddddddd....dddddddddd........ddd..ddddddddd.");
    }

    void xlsxFormulas() {
        const QByteArray cells = "<c><f>1-1</f><v>0</v></c><c t='str'><f>A</f></c><c t='str'><f>B</f><v/></c>";
        QCOMPARE(xlsxRow(cells).at(0).kind, Cell::Kind::Number);
        const Row row = xlsxRow(cells, "<calcPr fullCalcOnLoad='1'/>");
        QCOMPARE(row.at(0).kind, Cell::Kind::Formula);
        QCOMPARE(row.at(1).kind, Cell::Kind::Formula);
        QCOMPARE(row.at(2).text, "");
    }

    void odsCells() {
        const Sheet sheet =
            odsOf("<table-row number-rows-repeated='3'><table-cell number-columns-repeated='16384'/></table-row>"
                  "<table-row number-rows-repeated='2' visibility='filter'>"
                  "<table-cell><annotation><p>no</p></annotation><p>a<span>b</span>c<s/>d</p></table-cell>"
                  "<table-cell number-columns-repeated='2' value-type='float' value='1.25'><p>1,3</p></table-cell>"
                  "<table-cell value-type='date' date-value='2024-05-01'/><table-cell formula='of:=1'/>"
                  "<table-cell formula='of:=1/0' value-type='float' value='0'><p>#DIV/0!</p></table-cell>"
                  "</table-row><table-row number-rows-repeated='1048570'><table-cell/></table-row>")
                .at(0);
        QCOMPARE(sheet.rows.size(), 2U);
        QCOMPARE(sheet.hiddenRows, 2);
        const Row& row = sheet.rows[1];
        QCOMPARE(row.number, 5);
        QCOMPARE(row.at(0).text, "abc d");
        QCOMPARE(row.at(2).text, "1.25");
        QCOMPARE(row.at(3).kind, Cell::Kind::Date);
        QCOMPARE(row.at(4).kind, Cell::Kind::Formula);
        QCOMPARE(row.at(5).text, "#DIV/0!");
    }

    void aRaisedDigitDoesNotLengthenANumber() {
        const QByteArray raised = "<r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r>";
        QCOMPARE(xlsxRow("<c t='inlineStr'><is><r><t>117</t></r>" + raised + "</is></c>").at(0).text, "117^1");
        const Workbook ods = odsOf("<style name='up'><text-properties text-position='super 58%'/></style><table-row>"
                                   "<table-cell><p>1<span style-name='bold'>17</span><span style-name='up'>1</span></p>"
                                   "<custom-shape><p>a callout</p></custom-shape></table-cell></table-row>");
        QCOMPARE(ods.at(0).rows.at(0).at(0).text, "117^1");
        CHECK_REFUSED(readTable(tableOf("Subject,Period,Treatment,Cmax", "{s},{p},{t},{c}^1"), {.metric = "Cmax"}),
                      Field::DataFile, "row 2");
    }

    // Source: [MS-XLS] 2.5.293
    void xlsStringsRunOverRecords() {
        using namespace std::string_view_literals;
        const XlsTypography modern{.raisedFonts = {false, true}};
        XlsStrings strings(modern,
                           {"\4\0\x08\1\0"
                            "11"sv,
                            "\1"
                            "7\0"
                            "1\0"
                            "\3\0\1\0"
                            "\0\0\0"
                            "\1\0\0\xFC"sv},
                           0);
        QCOMPARE(strings.next(), "117^1");
        QCOMPARE(strings.next(), "");
        QCOMPARE(strings.next(), "ü");
        QVERIFY(strings.atEnd());
        CHECK_REFUSED(strings.next(), Field::DataFile, "damaged");
        const XlsTypography old{.unicode = false, .codePage = 1251};
        QCOMPARE(XlsStrings(old,
                            {"\2\0\xE4\xE0"
                             "\1\1\5"sv},
                            0)
                     .next(XlsStrings::Length::Word, XlsStrings::Runs::Behind),
                 "да");
    }

    void onlyAVisibleSheetIsChosenAndOnlyItsWidthCounts() {
        Workbook workbook = parseWorkbook(withColumn("Note", "").toStdString());
        workbook[0].name = "Draft";
        workbook.push_back({.name = "Notes", .rows = {{1, {{"x"}}}}, .width = 16384});
        QCOMPARE(observed(readSubjectData(workbook)), expected());
        CHECK_REFUSED(readSubjectData(workbook, {.sheet = "Notes"}), Field::DataFile, "columns");
        workbook[0].hidden = true;
        CHECK_REFUSED(readSubjectData(workbook), Field::DataSheet, "hidden");
        QCOMPARE(observed(readSubjectData(workbook, {.sheet = "Draft"})), expected());
    }

    void deletedSasRowsAreRefused() {
        QByteArray sas = fileBytes("crossover.sas7bdat");
        sas[sas.indexOf("\xF7\xF7\xF7\xF7") + 7 * 8] = 2;
        CHECK_REFUSED(readCmax(sas), Field::DataFile, "deleted");
    }

    void aMergedValueIsNotRepeated() {
        Workbook workbook = parseWorkbook(tableOf("Subject,Period,Treatment,Cmax", "{s},{p},{t},{c}").toStdString());
        workbook[0].rows[3].cells[3] = {};
        workbook[0].merged = {{3, 3, 4}};
        QCOMPARE(observed(readSubjectData(workbook)), expectedWithoutMarked());
    }

    void limitsHoldForEveryFormat() {
        CHECK_REFUSED(odsOf("<table-row number-rows-repeated='500001'><table-cell><p>x</p></table-cell></table-row>"),
                      Field::DataFile, "rows");
        CHECK_REFUSED(readSubjectData(odsOf(
                          "<table-row><table-cell number-columns-repeated='1001'><p>x</p></table-cell></table-row>")),
                      Field::DataFile, "columns");
        // The count of rows, 24, in the subheader of the sizes.
        QByteArray sas = fileBytes("crossover.sas7bdat");
        const qsizetype count = sas.indexOf(QByteArray::fromHex("1800000000000000"), sas.indexOf("\xF7\xF7\xF7\xF7"));
        QVERIFY(count > 0);
        sas.replace(count, 3, QByteArray::fromHex("000010"));
        CHECK_REFUSED(readCmax(sas), Field::DataFile, "more than");
    }
};

BEPLAN_TEST(FileFormatsTest);
#include "file_formats_test.moc"
