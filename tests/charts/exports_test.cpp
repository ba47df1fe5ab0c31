#include "core/document/atomic_file.h"
#include "core/document/table_file.h"
#include "core/document/text.h"
#include "core/input/input_error.h"
#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/export/figure_export.h"
#include "ui/export/pagination.h"
#include "ui/export/picture_files.h"
#include "ui/export/report_export.h"
#include "ui/export/slide_export.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <zip.h>

#include <future>

#ifdef Q_OS_UNIX
#include <QDir>
#include <QRegularExpression>
#include <csignal>
#include <sys/resource.h>
#endif

using namespace beplan;
using namespace beplan::ui;
using samples::kHostile;

class ExportsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static QMap<QString, QByteArray> unzipped(const QString& path) {
        QMap<QString, QByteArray> parts;
        zip_t* archive = zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr);
        for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
            zip_stat_t status;
            zip_stat_index(archive, index, 0, &status);
            QByteArray& part = parts[status.name];
            part.resize(static_cast<qsizetype>(status.size));
            zip_file_t* file = zip_fopen_index(archive, index, 0);
            zip_fread(file, part.data(), status.size);
            zip_fclose(file);
        }
        zip_discard(archive);
        return parts;
    }

    /// The text of every element of that name; nothing if the XML is not well formed.
    static QStringList textsIn(const QByteArray& xml, const QString& element) {
        QStringList texts;
        QXmlStreamReader reader(xml);
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == element)
                texts << reader.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
        }
        return reader.hasError() ? QStringList() : texts;
    }

    static QString refusalOf(const std::function<void()>& action) {
        try {
            action();
        } catch (const InputError& error) {
            return error.field() == Field::OutputFile ? error.what() : "";
        }
        return {};
    }

private slots:
    void aPptxHasItsTextAsTextAndAPartBehindEachLink() {
        SlideDeck deck = samples::talk();
        deck.slides.back().sentence = kHostile;
        deck.slides.back().notes = "Say\n" + kHostile;
        exportSlides(deck, folder_.filePath("talk.pptx"));
        const QMap<QString, QByteArray> parts = unzipped(folder_.filePath("talk.pptx"));
        const QString last = QString::number(deck.slides.size());
        QCOMPARE(textsIn(parts["ppt/slides/slide" + last + ".xml"], "t").value(0), kHostile);
        QCOMPARE(textsIn(parts["ppt/notesSlides/notesSlide" + last + ".xml"], "t"), QStringList({"Say", kHostile}));
        int drawings = 0;
        for (const QString& name : parts.keys().filter(".rels"))
            for (const auto& link :
                 QRegularExpression("Target=\"([^\"]+)").globalMatch(QString::fromUtf8(parts[name]))) {
                QVERIFY2(parts.contains(QDir::cleanPath(name + "/../../" + link.captured(1))),
                         qPrintable(link.captured(1)));
                drawings += static_cast<int>(link.captured(1).endsWith(".svg"));
            }
        QCOMPARE(drawings,
                 std::ranges::count_if(deck.slides, [](const Slide& slide) { return slide.figure.has_value(); }));
    }

    void inOneColumnThePlotGetsThreeQuartersOfTheHeight() {
        for (Figure figure : {samples::powerCurves(), samples::histogram(), samples::errorMap(), samples::winnerMap(),
                              samples::zones()}) {
            figure.title.clear();
            const QSizeF size = printSizeMm(figure, 85);
            const QImage image = imageOf(pictureOf(figure, size), 192);
            // The y axis is the longest line from top to bottom.
            int longest = 0;
            for (int x = 0; x < image.width(); ++x)
                for (int y = 0, run = 0; y < image.height(); ++y) {
                    run = qGray(image.pixel(x, y)) < 235 ? run + 1 : 0;
                    longest = std::max(longest, run);
                }
            QVERIFY2(longest >= 0.75 * image.height() && size.height() <= 130, qPrintable(figure.id));
        }
    }
    void svgKeepsTextAsText() {
        Figure figure = samples::powerCurves();
        figure.caption = kHostile + QChar(1);
        figure.guides[0].label = kHostile;
        std::get<LinePlot>(figure.plot).curves[0].name = kHostile;
        const QString path = folder_.filePath("figure.svg");
        exportFigure(figure, {.sizeMm = QSizeF(175, 110.5), .title = kHostile, .xRange = Interval{0.2, 0.3}}, path);
        const QByteArray svg = contentOf(path);
        QCOMPARE(textsIn(svg, "text").count(kHostile), 3);
        QVERIFY(textsIn(svg, "text").contains("27"));
        QCOMPARE(textsIn(svg, "desc"), QStringList{kHostile});
        QVERIFY(svg.contains(R"(width="175mm" height="110.5mm")"));
    }

    void vectorFilesHoldNoPictures() {
        const QString path = folder_.filePath("figure.pdf");
        for (const Figure& figure : samples::everyKind()) {
            QVERIFY(!svgOf(figurePicture(figure)).contains("<image"));
            exportFigure(figure, {.sizeMm = QSizeF(254, 127)}, path);
            const QByteArray pdf = contentOf(path);
            QVERIFY(pdf.contains("/FontFile") && !pdf.contains("/Subtype /Image"));
            QVERIFY(QString::fromLatin1(pdf).contains(QRegularExpression(R"(/MediaBox \[0 0 720\S* 360)")));
        }
    }

    void pngRecordsItsResolutionAndIgnoresTheTheme() {
        applyTheme(Theme::Dark);
        const QString path = folder_.filePath("figure.PNG");
        for (const Figure& figure : samples::everyKind()) {
            exportFigure(figure, {.sizeMm = QSizeF(127, 76.2), .dpi = 150, .colours = ColourMode::Greyscale}, path);
            const QImage image(path);
            QCOMPARE(image.size(), QSize(750, 450));
            QCOMPARE(image.dotsPerMeterX(), 5906);
            QCOMPARE(image.pixelColor(1, 1), QColor(Qt::white));
            QVERIFY(image.allGray());
        }
    }

    void csvIgnoresTheLocaleAndHoldsNoFormula() {
        const LanguageScope german(QLocale("de_DE"), nullptr);
        const QString path = folder_.filePath("table.csv");
        exportTable({.header = {"@a", "b"}, .rows = {{{kHostile}, {"-1,5", -1.5}}, {{"x;=1"}, {"-2+3"}}}}, path);
        QCOMPARE(contentOf(path),
                 "\xef\xbb\xbf'@a,b\r\n\"'=SUM(A1) <b>R&D</b> \"\"%1\"\"\",-1.5\r\n\"x;'=1\",'-2+3\r\n");
    }

    void xlsxHoldsNumbersAndNoFormula() {
        const QString path = folder_.filePath("table.xlsx");
        exportTable(samples::overview(), path);
        const auto parts = unzipped(path);
        QVERIFY(textsIn(parts["xl/sharedStrings.xml"], "t").contains(kHostile));
        QVERIFY(textsIn(parts["xl/worksheets/sheet1.xml"], "v").contains("83.86"));
        QVERIFY(!parts["xl/worksheets/sheet1.xml"].contains("<f>"));
    }

    void htmlReportIsSelfContained() {
        const QString path = folder_.filePath("report.html");
        exportReport(samples::report(), path);
        const QByteArray html = contentOf(path);
        QVERIFY(textsIn(html, "h3").contains(kHostile) && textsIn(html, "td").contains(kHostile));
        QCOMPARE(textsIn(html, "svg").size(), std::ssize(samples::everyKind()));
        QVERIFY(textsIn(html, "strong").contains("Figure 10. Decision scheme"));
        QVERIFY(!html.contains("src=") && !html.contains("href="));
    }

    void docxReportHasHeadingsTablesAndPictures() {
        const QString path = folder_.filePath("report.docx");
        exportReport(samples::report(), path);
        const auto parts = unzipped(path);
        for (const QString& name : parts.keys()) {
            QXmlStreamReader reader(parts[name]);
            while (!reader.atEnd())
                reader.readNext();
            QVERIFY2(name.endsWith(".png") || !reader.hasError(), qPrintable(name));
        }
        const QByteArray document = parts["word/document.xml"];
        QCOMPARE(textsIn(document, "t").count(kHostile), 4);
        QVERIFY(textsIn(document, "t").contains("Table 6. Power by sample size"));
        QCOMPARE(document.count(R"(<w:pStyle w:val="Heading1"/>)"), 2);
        QCOMPARE(document.count("<w:tblHeader/>"), 6);
        QVERIFY(!QImage::fromData(parts["word/media/image10.png"]).isNull());
        QVERIFY(textsIn(parts["word/media/drawing1.svg"], "text").contains("Target 80%"));
        QCOMPARE(document.count("<asvg:svgBlip "), std::ssize(samples::everyKind()));
        QVERIFY(document.contains(R"(r:embed="drawing1")"));
        QVERIFY(parts["word/_rels/document.xml.rels"].contains(R"(Target="media/drawing1.svg")"));
        QVERIFY(parts["[Content_Types].xml"].contains("image/svg+xml"));
    }

    void pdfReportRepeatsHeadersAndNumbersPages() {
        const QString path = folder_.filePath("report.pdf");
        exportReport(samples::report(), path);
        QVERIFY(contentOf(path).contains("/MediaBox [0 0 595"));
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("Reading the text of a PDF needs pdftotext.");
        QProcess reader;
        reader.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
        QVERIFY(reader.waitForFinished());
        const QStringList pages = QString::fromUtf8(reader.readAll()).split(u'\f', Qt::SkipEmptyParts);
        QVERIFY(pages[0].contains(kHostile));
        QVERIFY(pages[1].simplified().startsWith("Subjects Chance of passing"));
        QVERIFY(pages[1].contains(QStringLiteral("Page 2 of %1").arg(pages.size())));
        QVERIFY(pages.join(u' ').contains("Target 80%"));
    }

    void summaryFitsOnePageWithOneLegendForItsRow() {
        exportReport(samples::summary(), folder_.filePath("summary.pdf"));
        QVERIFY(contentOf(folder_.filePath("summary.pdf")).contains("/Count 1\n"));
        const QStringList texts =
            textsIn(svgOf(pictureOf(std::get<FigureRow>(samples::summary().blocks[3]), 166)), "text");
        QCOMPARE(texts.count("Modified Potvin B"), 1);
        QCOMPARE(texts.count("Within-subject CV"), 3);
    }

    void slidesAreOnePdfOrAFileEach() {
        SlideDeck deck = samples::talk();
        exportSlides(deck, folder_.filePath("Drug 2.5 mg.pdf"));
        const QString pdf = QString::fromLatin1(contentOf(folder_.filePath("Drug 2.5 mg.pdf")));
        QVERIFY(pdf.contains("/Count 5\n") && pdf.contains(QRegularExpression(R"(/MediaBox \[0 0 960\S* 540)")));
        deck.slides.resize(2);
        exportSlides(deck, folder_.filePath("Drug 2.5 mg.svg"));
        QVERIFY(textsIn(contentOf(folder_.filePath("Drug 2.5 mg-1.svg")), "text").contains(kHostile));
        QVERIFY(textsIn(contentOf(folder_.filePath("Drug 2.5 mg-2.svg")), "text").contains("ABEL from CV 35%"));
        exportSlides(deck, folder_.filePath("talk.png"));
        QCOMPARE(QImage(folder_.filePath("talk-2.png")).size(), QSize(2560, 1440));
        QVERIFY(refusalOf([&] { exportSlides(deck, folder_.filePath("talk.odp")); }).contains(".pdf, .png or .svg"));
    }

    void reportIsWrittenOnAWorkerAndCanBeStopped() {
        for (const QString suffix : {".pdf", ".html", ".docx"}) {
            const QString path = folder_.filePath("worker" + suffix);
            std::atomic<bool> stop = false;
            const Control stopping{.stop = &stop, .progress = [&stop](double share) { stop = share > 0.2; }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, exportReport(samples::summary(), path, stopping));
            QVERIFY(!QFile::exists(path));
            std::async(std::launch::async, [&] { exportReport(samples::summary(), path); }).get();
            QVERIFY(contentOf(path).size() > 10'000);
        }
    }

    void dotInANameIsNoSuffix() {
        QCOMPARE(withSuffix("plan v1.2", {"beplan"}, "beplan"), "plan v1.2.beplan");
        QCOMPARE(withSuffix("a.b/Drug 2.5 mg", {"pdf", "docx"}, "docx"), "a.b/Drug 2.5 mg.docx");
        QCOMPARE(withSuffix("Drug 2.5 mg.PDF", {"pdf", "docx"}, "docx"), "Drug 2.5 mg.PDF");
    }

    void writeThatEndsHalfWayGivesItsReason() {
#ifdef Q_OS_UNIX
        const QString path = folder_.filePath("limited.txt");
        writeAtomically(path, "earlier");
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit small{100, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        QCOMPARE(setrlimit(RLIMIT_FSIZE, &small), 0);
        const QString refusal = refusalOf([&] { writeAtomically(path, QByteArray(1000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(std::signal(SIGXFSZ, handler) != SIG_ERR);
        QVERIFY2(refusal.contains("File too large"), qPrintable(refusal));
        QCOMPARE(contentOf(path), "earlier");
#else
        QSKIP("Only Unix can limit the size of a file.");
#endif
    }

    void headingMovesWithWhatFollows() {
        const std::vector<Strip> strips{{.height = 80}, {.height = 10, .keepWithNext = true}, {.height = 20}};
        const std::vector<Page> pages = paginate(strips, 100);
        QCOMPARE(pages.size(), 2U);
        QCOMPARE(pages[1].front().strip, &strips[1]);
    }

    void refusalsNameTheCureAndLeaveTheOldFile() {
        const Figure figure = samples::powerCurves();
        const QString path = folder_.filePath("kept.png");
        exportFigure(figure, {.dpi = 72}, path);
        const QByteArray before = contentOf(path);
        QVERIFY(refusalOf([&] { exportFigure(figure, {.dpi = 5}, path); }).contains("between 72 and 1200"));
        QVERIFY(refusalOf([&] { exportFigure(figure, {QSizeF(5, 50)}, path); }).contains("between 40 and 420"));
        QVERIFY(refusalOf([&] { exportFigure(figure, {QSizeF(400, 400), 1200}, path); }).contains("too large"));
        QVERIFY(refusalOf([&] { exportTable({}, path); }).contains(".csv or .xlsx"));
        QVERIFY(refusalOf([&] { exportReport({}, path); }).contains(".pdf, .html or .docx"));
        QVERIFY(refusalOf([&] { exportReport({}, folder_.filePath("no/a.pdf")); }).contains("does not exist"));
        QCOMPARE(contentOf(path), before);
    }
};

BEPLAN_TEST(ExportsTest);
#include "exports_test.moc"
