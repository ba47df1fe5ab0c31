#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/charts/slide_view.h"
#include "ui/charts/small_chart.h"
#include "ui/views/card_view.h"

#include <QClipboard>
#include <QDialog>
#include <QSlider>
#include <QTemporaryDir>

using namespace beplan;
using testing::bytesOf;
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

    static qsizetype pagesOf(const QString& pdf) { return bytesOf(pdf).count("/Type /Page\n"); }

private slots:
    void theCardsShowMolinsComparison() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.completeOverview();
        // Molins et al. 2017, Table 1: power 83.9%, mean N 40, 95th percentile 70
        CHECK_NEAR(cardOf(driver, 0).power.value.chopped(1).toDouble(), 83.9, 0.3);
        QCOMPARE(cardOf(driver, 0).remarks.front(), "Mean N 40; 95%: up to 70");
        QVERIFY(cardOf(driver, 0).sizes && !cardOf(driver, 1).sizes);
        QVERIFY(cardOf(driver, 0).cost.detail.endsWith("140"));
        QCOMPARE(cardOf(driver, 1).cost.value, "96");
        QVERIFY(cardOf(driver, 0).recommended && !cardOf(driver, 1).recommended);
        QVERIFY(
            driver.find<QLabel>("recommendation")->text().startsWith("Recommended: two stages, “Modified Potvin B"));
        QVERIFY(!driver.find<QLabel>("change")->text().isEmpty());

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
        QCOMPARE(card.power.value, Text::percent(driver.result().designs[0].passAll.value().value, 1));
        QVERIFY(card.remarks.front().contains(QRegularExpression("EMA.\\d+\\.\\d%, FDA.\\d")));

        // 24 / 0.8 = 30 enrolled, each for 1,500 + 4 × 900
        QCOMPARE(card.cost.value, "153,000");
        QVERIFY(card.cost.note.contains("30 enrolled × 1,500") && driver.visibleText().contains("8 weeks"));
    }

    void aWarningComesWithItsCure() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.show(View::Overview, "power-by-cv", 1);
        driver.type("n", "12");
        QVERIFY(cardOf(driver, 1).power.alarming);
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
        QVERIFY(cardOf(driver, 1).risk.alarming && cardOf(driver, 0).recommended);
        driver.completeOverview();
        QVERIFY(driver.find<QLabel>("change")->text().startsWith("The agencies' own rule saves"));
        driver.click("cure");
        QVERIFY(driver.find<QDialog>()->inherits("beplan::ui::AdjustAlphaDialog"));
    }

    void theTalkSpeaksPlainlyAndEndsOnTheRecommendation() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.trigger("present");
        press(driver, Qt::Key_End);
        QVERIFY(slideOn(driver).sentence.startsWith("Recommended: Two stages, with 24 subjects"));
        QVERIFY(slideOn(driver).detail.contains("Two stages: Modified Potvin B"));
        press(driver, Qt::Key_Left);
        QVERIFY(slideOn(driver).sentence.contains("“Wider limits” is never dearer than “Two stages”"));
        QVERIFY(std::ranges::count(slideOn(driver).figure.value().markers, MarkerKind::Crossing, &Marker::kind) > 0);
        // The study has no unadjusted design. Labes and Schütz (2016) have about 8% for equal variances.
        press(driver, Qt::Key_Left);
        QVERIFY(
            slideOn(driver).sentence.contains(QRegularExpression("agencies' own rule: .* up to 8\\.\\d% of studies")));
        WindowDriver::willSaveAs(folder.filePath("talk.pdf"));
        driver.click("exportShownSlides");
        QCOMPARE(pagesOf(folder.filePath("talk.pdf")), 7);
    }

    void aHundredStudiesFallOneByOne() {
        WindowDriver driver;
        driver.trigger("present");
        press(driver, Qt::Key_Right);
        const auto dots = [&driver] { return std::get<ZoneMap>(slideOn(driver).figure.value().plot).dots; };
        QCOMPARE(dots().size(), 500U);
        driver.click("runStudies");
        QTRY_VERIFY(dots().size() < 50);
        QTRY_COMPARE_WITH_TIMEOUT(dots().size(), 100U, 60'000);
        QVERIFY(slideOn(driver).sentence.contains(
            QString("Passed: %1.").arg(std::ranges::count(dots(), true, &ZoneMap::Dot::passed))));
        driver.click("copySlide");
        QVERIFY(!QGuiApplication::clipboard()->image().isNull());
    }

    void theSlidersNeverChangeTheStudy() {
        WindowDriver driver;
        driver.document().edit({}, [](Study& study) { removeMetric(study, 1); });
        const Study before = driver.document().study();
        driver.trigger("present");
        driver.click("step3");
        const QString planned = slideOn(driver).sentence;
        driver.find<QSlider>("cvSlider")->setValue(40);
        driver.find<QSlider>("sizeSlider")->setValue(18);
        driver.settle();
        // Molins et al. 2017, Table 1: 82.42%
        QVERIFY2(slideOn(driver).sentence.contains(
                     QRegularExpression("8[23]% with “Two stages” and \\d+% with “Wider limits”")),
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
        WindowDriver::willSaveAs(folder.filePath("summary.pdf"));
        driver.click("exportChosen");
        QCOMPARE(pagesOf(folder.filePath("summary.pdf")), 1);

        driver.trigger("exportReport");
        driver.click("summary");
        QVERIFY(!driver.find<QAbstractButton>("exportChosen")->isEnabled());
        driver.click("power-by-ratio");
        WindowDriver::willSaveAs(folder.filePath("one.html"));
        driver.click("exportChosen");
        const QByteArray html = bytesOf(folder.filePath("one.html"));
        QVERIFY(html.contains("Power against the true ratio"));
        QVERIFY(!html.contains("Figure 2") && !html.contains("Protocol text") && !html.contains("<table"));

        const ReportChoices chosen = driver.document().study().report;
        QCOMPARE(chosen.figures.value().size(), 1U);
        QVERIFY(decodeStudy(encodeStudy(driver.document().saved())).study().report == chosen);
        driver.document().history().undo();
        QVERIFY(driver.document().study().report == ReportChoices::summaryOnly());
        QVERIFY(decodeStudy(R"({"format": "beplan-study", "format_version": 2})").study().report == ReportChoices{});
        QVERIFY_THROWS_EXCEPTION(
            InputError, decodeStudy(R"({"format": "beplan-study", "format_version": 2, "report": {"figures": [1]}})"));
    }
};

BEPLAN_TEST(OverviewTest);
#include "overview_test.moc"
