#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/charts/chart_view.h"

#include <QCheckBox>
#include <QListWidget>
#include <QScopeGuard>
#include <QScrollArea>
#include <QScrollBar>

using namespace beplan;
using testing::WindowDriver;

class FormTest : public QObject {
    Q_OBJECT

private slots:
    void opensOnMolinsComparison() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.document().edit("", [](Study& study) { study.varianceRatios.reset(); });
        driver.settle();
        // Molins et al. 2017, Tables 1 and 2, and Figure 5
        CHECK_NEAR(driver.overview("Power", 0).value.value(), 83.9, 0.3);
        CHECK_NEAR(driver.overview("Power", 1).value.value(), 86.4, 0.3);
        QCOMPARE(driver.overview("Subjects, 5th / 50th / 95th percentile", 0).text, "24 / 36 / 70");
        QCOMPARE(driver.overview("Worst type I error", 1).text, "0.0500 at CV 30%");
        driver.show(View::SampleSize, "size-distribution");
        const auto& plot = std::get<StackedPlot>(driver.figure().plot);
        QCOMPARE(plot.positions[0], 24.0);
        QCOMPARE(plot.positions[1], 36.0);
    }

    void resultsFollowTheTyping() {
        WindowDriver driver;
        driver.click("removeMetric2");
        driver.type("cv", "40");
        driver.type("n1", "36");
        CHECK_NEAR(driver.overview("Power", 0).value.value(), 82.42, 0.3); // Molins et al. 2017, Table 1
        for (const char* typed : {"40,5", "40.5", "40.5 %"}) {
            driver.type("cv", typed);
            QCOMPARE(driver.result().study.metrics[0].scenario.cv, 0.405);
        }
    }

    void theRegulatorChangesTheScaledDesign() {
        WindowDriver driver;
        driver.type("cv", "60");
        driver.type("cv2", "60");
        // PowerTOST vignette, scABEL()
        QCOMPARE(driver.overview("Limits at the assumed CV, Cmax", 1).text, "69.84–143.19%");
        driver.click("hc");
        driver.click("ema");
        QCOMPARE(driver.overview("Limits at the assumed CV, Cmax", 1).text, "80.00–125.00%");
        QCOMPARE(driver.overview("Limits at the assumed CV, AUC", 1).text, "66.67–150.00%");
    }

    void badInputIsMarkedAndKeptWhileTheResultsGoStale() {
        WindowDriver driver;
        driver.click("removeMetric2");
        for (const auto& [field, typed, cure] : {std::tuple{"cv", "0.30", "enter 30"},
                                                 {"cv", "abc", "Enter a percentage"},
                                                 {"cv", "900", "must lie between"},
                                                 {"n1", "3", "at least 4"},
                                                 {"n1", "2.5", "whole number"},
                                                 {"target_power", "", "Enter a percentage"}}) {
            const QString before = driver.find<QLineEdit>(field)->text();
            driver.type(field, typed);
            QCOMPARE(driver.find<QLineEdit>(field)->text(), typed);
            QVERIFY2(driver.visibleText().contains(cure) && driver.visibleText().contains("Outdated"), typed);
            QVERIFY(driver.overview("Power", 0).value.has_value());
            driver.type(field, before);
            QVERIFY(!driver.visibleText().contains(cure) && !driver.visibleText().contains("Outdated"));
        }
    }

    void aProblemInAFoldedSectionUnfoldsIt() {
        WindowDriver driver;
        driver.choose("method", "Xu E, CV 10");
        driver.type("n1", "48");
        QCOMPARE(driver.find<QLineEdit>("cap")->text(), "42");
        QVERIFY(driver.visibleText().contains("The cap on the total size is 42"));
    }

    void editingAPublishedDesignMakesItCustom() {
        WindowDriver driver;
        driver.choose("method", "Potvin B");
        QVERIFY(!driver.visibleText().contains("custom"));
        driver.click("advancedFold");
        driver.type("alpha2", "0.04");
        QCOMPARE(driver.find<QComboBox>("method")->currentText(), "Custom two-stage design");
        QVERIFY(driver.visibleText().contains("Potvin B, custom, n1\u00a024"));
        QVERIFY(driver.visibleText().contains("The type I error reaches"));
    }

    void aPooledCvIsSplitByTheVarianceRatio() {
        WindowDriver driver;
        driver.choose("method", "ABE:");
        driver.show(View::Overview, "power-by-cv", 1);
        driver.trigger("removeDesign");
        driver.click("moreFold");
        QCOMPARE(driver.find<QLabel>("cvHeading")->text(), "CV");
        driver.type("pooledCv", "55");
        driver.type("varianceRatio", "1.5");
        QCOMPARE(driver.find<QLabel>("cvHeading")->text(), "CVwR");
        // PowerTOST vignette, CVp2CV(0.55, ratio = 1.5)
        CHECK_NEAR(driver.result().study.metrics[0].scenario.cv, 0.4852, 1e-4);
        CHECK_NEAR(driver.result().study.metrics[0].scenario.cvTest.value(), 0.6109, 1e-4);
    }

    void everyMethodCanBeChosenAndDrawn() {
        WindowDriver driver;
        driver.document().edit({}, [](Study& study) {
            study.engine = {.tolerance = 1e-2, .runs = kMinRuns};
            study.designs.pop_back();
            removeMetric(study, 1);
        });
        const auto* list = driver.find<QComboBox>("method");
        for (int method = 0; method < list->count(); ++method) {
            if (!list->model()->index(method, 0).flags().testFlag(Qt::ItemIsEnabled))
                continue; // a heading
            driver.choose("method", method);
            QVERIFY2(driver.window.workspace().results.isCurrent(), qPrintable(driver.visibleText()));
            const auto view = static_cast<View>(1 + method % 5);
            driver.show(view, "size-by-cv");
            // A single stage has no chart of its sample size, but a table.
            const bool tabulated = view == View::SampleSize && !driver.result().designs.front().twoStage();
            QVERIFY(!(tabulated ? driver.find<ui::TableView>("pageTable")->table() : tableOf(driver.figure()))
                         .rows.empty());
        }
    }

    void pickingACellMakesItTheScenario() {
        WindowDriver driver;
        driver.show(View::TypeOneError, "error-map");
        const Marker maximum = driver.figure().markers.back();
        QCOMPARE(maximum.label, "Maximum 0.0502"); // 10^9 simulated studies give 0.050212 at n1 12, CV 23%
        QWidget* chart = driver.find<ui::ChartView>()->viewport();
        QTest::mouseClick(chart, Qt::LeftButton, {}, chart->rect().center());
        driver.settle();
        const QPointF picked = driver.figure().markers.front().at;
        QVERIFY(picked != QPointF(24, 0.30));
        QCOMPARE(driver.find<QLineEdit>("n1")->text().toDouble(), picked.x());
        CHECK_NEAR(driver.find<QLineEdit>("cv")->text().toDouble(), 100 * picked.y(), 1e-9);
    }

    void everyEditCanBeUndoneAndRedone() {
        WindowDriver driver;
        std::vector<Study> states{driver.document().study()};
        const auto note = [&] { states.push_back(driver.document().study()); };
        driver.type("cv", "35.5");
        note();
        driver.click("fda");
        note();
        driver.trigger("duplicateDesign");
        note();
        driver.type("designName", "Mine");
        note();
        driver.trigger("removeDesign");
        note();
        QVERIFY(driver.window.isWindowModified());
        for (std::size_t step = states.size() - 1; step > 0; --step) {
            driver.document().history().undo();
            QVERIFY(driver.document().study() == states[step - 1]);
        }
        QCOMPARE(driver.find<QLineEdit>("cv")->text(), "30");
        QVERIFY(!driver.window.isWindowModified());
        driver.document().history().setIndex(5);
        QVERIFY(driver.document().study() == states.back());
    }

    void undoFromInsideAFieldUsesTheStudysHistory() {
        WindowDriver driver;
        driver.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&driver.window));
        driver.type("cv", "35");
        driver.click("fda");
        driver.find<QLineEdit>("cv")->setFocus();
        QTest::keySequence(driver.find<QLineEdit>("cv"), QKeySequence::Undo);
        QCOMPARE(driver.document().study().regulators.size(), 1U);
        QCOMPARE(driver.document().study().metrics[0].scenario.cv, 0.35);
    }

    void theListOfDesignsStaysUnderThePointer() {
        WindowDriver driver;
        auto* list = driver.find<QListWidget>("designs");
        const auto place = [&] { return QRect(list->mapTo(&driver.window, QPoint()), list->size()); };
        driver.click("advancedFold");
        QScrollBar* bar = driver.find<QScrollArea>("designsHalf")->verticalScrollBar();
        QTRY_VERIFY(bar->value() > 0); // to what the fold has opened
        for (const int scrolled : {0, bar->maximum()}) {
            bar->setValue(scrolled);
            const QRect before = place();
            for (const int row : {1, 0}) {
                list->setCurrentRow(row);
                driver.settle();
                QCOMPARE(place(), before);
            }
        }
    }

    void theRegulatorsNamesFitWithASmallFont() {
        const QFont usual = QApplication::font();
        const auto restore = qScopeGuard([&usual] { QApplication::setFont(usual); });
        QFont font = usual;
        font.setPixelSize(9);
        QApplication::setFont(font);
        const WindowDriver driver;
        const QList<QCheckBox*> ticks =
            driver.window.findChild<QWidget*>("regulatorRules")->parentWidget()->findChildren<QCheckBox*>();
        QVERIFY(!ticks.isEmpty());
        for (const QCheckBox* tick : ticks)
            QTRY_VERIFY2(tick->width() >= tick->sizeHint().width(), qPrintable(tick->text()));
    }
};

BEPLAN_TEST(FormTest);
#include "form_test.moc"
