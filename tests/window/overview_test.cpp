#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/charts/slide_view.h"
#include "ui/charts/small_chart.h"
#include "ui/views/card_view.h"

#include <QDialog>
#include <QFileDialog>
#include <QSlider>
#include <QTemporaryDir>
#include <QTimer>

using namespace beplan;
using testing::WindowDriver;

class OverviewTest : public QObject {
    Q_OBJECT

    static const DesignCard& cardOf(WindowDriver& driver, int design) {
        return driver.window.findChildren<ui::CardView*>().at(design)->card();
    }

    static const Slide& slideOn(WindowDriver& driver) { return driver.find<ui::SlideView>()->slide(); }

    static void press(WindowDriver& driver, Qt::Key key) {
        QTest::keyClick(driver.window.focusWidget(), key);
        driver.settle();
    }

    /// Answers the next file dialog, as the user would.
    static void willSaveAs(const QString& path) {
        QTimer::singleShot(0, [path] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            QVERIFY(dialog != nullptr);
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        });
    }

    static QByteArray bytesOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static qsizetype pagesOf(const QString& pdf) { return bytesOf(pdf).count("/Type /Page\n"); }

private slots:
    void theCardsShowMolinsComparison() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.completeOverview();
        // Molins et al. 2017, Table 1: power 83.9%, mean N 40, 95th percentile 70
        CHECK_NEAR(cardOf(driver, 0).standings[0].power.value.chopped(1).toDouble(), 83.9, 0.3);
        QCOMPARE(cardOf(driver, 0).subjects, "40 subjects on average");
        QVERIFY(cardOf(driver, 0).cost.detail.endsWith("140"));
        QCOMPARE(cardOf(driver, 1).cost.value, "96");
        QVERIFY(cardOf(driver, 0).preferred && !cardOf(driver, 1).preferred);
        QVERIFY(driver.find<QLabel>("summary")->text().startsWith("As planned, “Modified Potvin B"));
        QVERIFY(driver.find<QLabel>("breakEvenSentence")->text().contains("ABEL"));
        QVERIFY(driver.window.findChild<ui::TableView*>("overviewTable")->isHidden());

        auto* risk = driver.find<ui::SmallChart>("glance3");
        QCOMPARE(std::get<LinePlot>(risk->figure().plot).curves.size(), 2U);
        QTest::mouseClick(risk, Qt::LeftButton);
        driver.settle();
        QCOMPARE(driver.figure().id, "error-by-cv");
    }

    void aCardHasALineForEachRegulatorAndTheSumOfItsCost() {
        WindowDriver driver;
        driver.document().edit({}, [](Study& study) {
            addRegulator(study, findRegulator("fda"));
            study.designs.erase(study.designs.begin());
            study.dropout = 0.2;
        });
        driver.click("budgetFold");
        for (const auto& [field, typed] :
             {std::pair{"subject_cost", "1,500"}, {"period_cost", "900"}, {"period_weeks", "2"}})
            driver.typeQuickly(field, typed);
        driver.settle();
        const DesignCard& card = cardOf(driver, 0);
        QCOMPARE(card.standings.size(), 3U);
        QCOMPARE(card.standings[0].power.value, Text::percent(driver.result().designs[0].passAll.value().value, 1));
        QVERIFY(card.standings[1].power.value != card.standings[2].power.value);
        // 24 / 0.8 = 30 enrolled, each for 1,500 + 4 × 900
        QCOMPARE(card.cost.value, "153,000");
        QVERIFY(driver.visibleText().contains("30 enrolled × 1,500") && driver.visibleText().contains("8 weeks"));
    }

    void aWarningComesWithItsCure() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.show(View::Overview, "power-by-cv", 1);
        driver.type("n", "12");
        QVERIFY(cardOf(driver, 1).standings[0].power.alarming);
        driver.click("cure");
        QCOMPARE(driver.result().designs[1].design().subjects.total, 22);
        QVERIFY(cardOf(driver, 1).cautions.empty());
    }

    void aCheaperDesignThatInflatesTheErrorIsNotPreferred() {
        WindowDriver driver;
        driver.document().edit({}, [](Study& study) {
            removeMetric(study, 1);
            study.designs[1].design.alphaRule.policy = AlphaPolicy::Given;
            study.designs[1].design.subjects = {18};
        });
        driver.settle();
        QVERIFY(driver.result().designs[1].outlay.administrations < driver.result().designs[0].outlay.administrations);
        QVERIFY(cardOf(driver, 1).standings[0].risk.alarming && cardOf(driver, 0).preferred);
        QVERIFY(driver.find<QLabel>("summary")->text().contains("keeps the type I error"));
        driver.click("cure");
        QVERIFY(driver.find<QDialog>()->inherits("beplan::ui::AdjustAlphaDialog"));
    }

    void theBreakEvenSlideTakesFourActions() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.trigger("present");
        press(driver, Qt::Key_End);
        const Slide slide = slideOn(driver);
        QVERIFY2(slide.sentence.contains("ABEL") && slide.sentence.contains("type I error"),
                 qPrintable(slide.sentence));
        QVERIFY(slide.figure.value().beneath.has_value());
        QVERIFY(std::ranges::count(slide.figure->markers, MarkerKind::Crossing, &Marker::kind) > 0);
        willSaveAs(folder.filePath("talk.pdf"));
        driver.click("exportShownSlides");
        QCOMPARE(pagesOf(folder.filePath("talk.pdf")), 5);
    }

    void theSlidersNeverChangeTheStudy() {
        WindowDriver driver;
        driver.document().edit({}, [](Study& study) { removeMetric(study, 1); });
        const Study before = driver.document().study();
        driver.trigger("present");
        press(driver, Qt::Key_Right);
        const QString planned = slideOn(driver).sentence;
        driver.find<QSlider>("cvSlider")->setValue(40);
        driver.find<QSlider>("sizeSlider")->setValue(18);
        driver.settle();
        // Molins et al. 2017, Table 1: 82.42%
        QVERIFY2(slideOn(driver).sentence.contains(QRegularExpression("82\\.[2-6]% with “[^”]*n1.36”.*n.24”")),
                 qPrintable(slideOn(driver).sentence));
        QVERIFY(driver.document().study() == before);
        QCOMPARE(driver.document().history().count(), 1);
        driver.click("resetSliders");
        QCOMPARE(slideOn(driver).sentence, planned);
        press(driver, Qt::Key_Right);
        QVERIFY(std::holds_alternative<StackedPlot>(slideOn(driver).figure.value().plot));
        driver.click("leave");
        QCOMPARE(driver.find<QLineEdit>("n1")->text(), "24");
    }

    void theChoiceForTheReportIsObeyedSavedAndUndone() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.trigger("exportReport");
        driver.click("summaryOnly");
        willSaveAs(folder.filePath("summary.pdf"));
        driver.click("exportChosen");
        QCOMPARE(pagesOf(folder.filePath("summary.pdf")), 1);

        driver.trigger("exportReport");
        driver.click("summary");
        QVERIFY(!driver.find<QAbstractButton>("exportChosen")->isEnabled());
        driver.click("power-by-ratio");
        willSaveAs(folder.filePath("one.html"));
        driver.click("exportChosen");
        const QByteArray html = bytesOf(folder.filePath("one.html"));
        QVERIFY(html.contains("Power against the true ratio"));
        QVERIFY(!html.contains("Figure 2") && !html.contains("Protocol text") && !html.contains("<table"));

        const ReportChoices chosen = driver.document().study().report;
        QCOMPARE(chosen.figures.value().size(), 1U);
        QVERIFY(decodeStudy(encodeStudy(driver.document().saved())).study.report == chosen);
        driver.document().history().undo();
        QVERIFY(driver.document().study().report == ReportChoices::summaryOnly());
        QVERIFY(decodeStudy(R"({"format": "beplan-study", "format_version": 2})").study.report == ReportChoices{});
        QVERIFY_THROWS_EXCEPTION(
            InputError, decodeStudy(R"({"format": "beplan-study", "format_version": 2, "report": {"figures": [1]}})"));
    }
};

BEPLAN_TEST(OverviewTest);
#include "overview_test.moc"
