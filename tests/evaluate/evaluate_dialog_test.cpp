#include "tests/evaluate/dialog_driver.h"
#include "ui/charts/figure_pane.h"

#include <QTemporaryDir>

using namespace beplan;
using namespace beplan::testing;

class EvaluateDialogTest : public QObject {
    Q_OBJECT

private slots:
    // Source: R 4.2, lm(), and PowerTOST 1.5-7, sampleN.TOST(), in reference_values.R
    void fromSpreadsheetToExport() {
        DialogDriver user;
        user.chooseMethod("potvin-b");
        user.open("stage1.xlsx");
        QVERIFY(user.isAsking());
        QVERIFY(!user.find<QPushButton>("acceptMapping").isEnabled());
        user.choose("testLabel", "B");
        user.press("acceptMapping");
        user.type("dropout", "10");
        CHECK_SHOWN(user, "stage 2 needs at least 26 evaluable subjects");
        CHECK_SHOWN(user, "94.12% confidence interval, 72.28–114.97%");
        CHECK_SHOWN(user, "Study 24-017");
        CHECK_SHOWN(user, "The test is \"B\", and the reference \"A\".");

        user.paste("data2", sampleText("stage2.csv"));
        user.choose("testLabel", "B");
        user.press("acceptMapping");
        CHECK_SHOWN(user, "does not meet the criteria. The 94.12% confidence interval, 79.26–112.53%");
        CHECK_SHOWN(user, "the method asks for 26");
        CHECK_SHOWN(user, "Sequence × stage\n1\n0.392304");
        const Figure& path = user.dialog->findChildren<ui::FigurePane*>().constFirst()->figure();
        const Figure& other = user.dialog->findChildren<ui::FigurePane*>().constLast()->figure();
        const auto& chart = std::get<Flowchart>((path.id.startsWith("decision-path") ? path : other).plot);
        QVERIFY(chart.steps.back().ends.at(1).taken);

        ui::ReportBuilder builder;
        connect(user.dialog.get(), &ui::EvaluateDialog::addToReport, this,
                [&builder](const ui::ReportBuilder& given) { builder = given; });
        user.press("addToReport");
        user.dialog.reset();
        QCOMPARE(std::get<Heading>(builder({}).blocks.front()).level, 1);
        const QTemporaryDir folder;
        QWidget window;
        ui::writeReport(&window, user.workspace.jobs, folder.filePath("result.html"), ui::Language::English, builder);
        user.settle();
        QFile page(folder.filePath("result.html"));
        QVERIFY(page.open(QIODevice::ReadOnly));
        QVERIFY(QString::fromUtf8(page.readAll()).contains("79.26–112.53%"));
    }

    // Source: Power2Stage 0.5.4, interim.tsd.in() and final.tsd.in(); the estimate by integrate() in R
    void fromSummaries() {
        DialogDriver user;
        user.chooseMethod("maurer");
        user.choose("input", "Summary");
        user.type("n1", "12; 12");
        user.type("cv1", "35");
        user.type("pe1", "106,0");
        user.pressEnter();
        CHECK_SHOWN(user, "at least 28 evaluable subjects");
        CHECK_SHOWN(user, "86.70–129.59%");

        user.type("n1", "20");
        QVERIFY(!user.hasResult());
        user.type("cv1", "30");
        user.type("pe1", "92");
        user.press("secondStage");
        user.type("n2", "2");
        user.type("cv2", "28");
        user.type("pe2", "97");
        user.pressEnter();
        CHECK_SHOWN(user, "needs at least 3 subjects");
        QVERIFY(!user.hasResult());
        user.type("n2", "36");
        user.pressEnter();
        CHECK_SHOWN(user, "The criteria are met for Cmax.");
        CHECK_SHOWN(user, "Median-unbiased estimate of T/R\n95.01%");
        CHECK_SHOWN(user, "85.89–105.73%");
    }

    // Source: R 4.2, lm() and nlme::lme()
    void replicateStudyAndItsCv() {
        DialogDriver user;
        const Study before = user.workspace.document.study();
        user.chooseMethod("abel");
        user.open("replicate.csv");
        CHECK_SHOWN(user, "Point estimate of T/R\n94.88%");
        CHECK_SHOWN(user, "3, 6, 15\nThe subject lacks a value for the reference");
        user.choose("model", "Random");
        CHECK_SHOWN(user, "Point estimate of T/R\n95.08%");
        user.press("useCv");
        CHECK_NEAR(user.workspace.document.study().metrics[0].scenario.cv, cvOfVariance(0.1667876621), 5e-5);
        user.workspace.document.history().undo();
        QVERIFY(user.workspace.document.study() == before);
    }

    // Source: R 4.2, t.test()
    void parallelGroups() {
        DialogDriver user;
        user.chooseMethod("abe");
        user.open("parallel.csv");
        CHECK_SHOWN(user, "78.33–");
        user.choose("test", "t-test");
        CHECK_SHOWN(user, "–129.49%");
    }

    // Source: PowerTOST 1.5-7, scABEL.ad(CV = 0.3, n = c(10, 7), design = "2x2x4") gives 0.03047 by simulation
    void usesTheAdjustedAlphaOfTheDesign() {
        Study study;
        auto plan = designForMethod("abel");
        plan.policy = AlphaPolicy::WorstCase;
        addDesign(study, {.plan = plan});
        DialogDriver user(study);
        user.open("replicate.csv");
        CHECK_SHOWN(user, "confidence interval (α = 0.030");
    }

    // Source: PowerTOST 1.5-7, scABEL.ad(CV = 0.426, n = c(10, 7), design = "2x2x4") finds nothing to adjust
    void alphaCanFollowTheObservedCv() {
        Study study;
        auto plan = designForMethod("abel");
        plan.policy = AlphaPolicy::AtObservedCv;
        addDesign(study, {.plan = plan});
        DialogDriver user(study);
        user.open("replicate.csv");
        CHECK_SHOWN(user, "confidence interval (α = 0.05)");
    }

    // The EMA scales Cmax only.
    void eachMetricHasItsRule() {
        Study study;
        addDesign(study, {.plan = designForMethod("abel")});
        DialogDriver user(study);
        user.paste("data1", sampleText("replicate.csv").replace("Cmax", "AUC"));
        CHECK_SHOWN(user, "Acceptance limits\n80.00–125.00%");
        user.press("useCv");
        QCOMPARE(user.workspace.document.study().metrics[0].scenario.cv, study.metrics[0].scenario.cv);
        QVERIFY(user.workspace.document.study().metrics[1].scenario.cv > 0.3);
    }

    void aScaledMetricThatTheRegulatorDoesNotScaleIsNamed() {
        Study study{.metrics = {{MetricKind::Auc}}};
        addDesign(study, {.plan = designForMethod("abel")});
        DialogDriver user(study);
        user.paste("data1", sampleText("replicate.csv").replace("Cmax", "AUC"));
        CHECK_SHOWN(user, "EMA does not allow scaling of AUC");
    }

    // Source: R 4.2, lm()
    void asksForSheetAndMetric() {
        DialogDriver user;
        user.chooseMethod("abe");
        user.open("sheets.xlsx");
        user.choose("sheet", "Fasted");
        CHECK_SHOWN(user, "several metrics");
        user.choose("metric", "Cmax");
        user.press("acceptMapping");
        CHECK_SHOWN(user, "80.11–102.45%");
    }

    void badDataGiveTheirRowAndLoseNothing() {
        DialogDriver user;
        user.chooseMethod("abel");
        user.paste("data1", sampleText("replicate.csv").replace("120.12", "0"));
        CHECK_SHOWN(user, "row 3");
        QVERIFY(!user.hasResult());
        user.paste("data1", sampleText("replicate.csv"));
        user.open("no such file.csv");
        CHECK_SHOWN(user, "cannot be read");
        QVERIFY(!user.hasResult());
        user.dialog->compute();
        user.settle();
        CHECK_SHOWN(user, "Pasted cells");
    }

    void tabFollowsTheForm() {
        const DialogDriver user;
        QStringList order;
        for (int step = 0; step < 8; ++step) {
            order += user.dialog->focusWidget()->objectName();
            QTest::keyClick(user.dialog->focusWidget(), Qt::Key_Tab);
        }
        QCOMPARE(order.join(u' '), "design plannedMetric input source open paste dropout model");
    }

    void controlsAreNamedAndFit() {
        DialogDriver user;
        user.open("sheets.xlsx");
        QWidgetList controls;
        for (QWidget* widget : user.dialog->findChildren<QWidget*>())
            if (qobject_cast<QComboBox*>(widget) != nullptr || qobject_cast<QLineEdit*>(widget) != nullptr ||
                qobject_cast<QCheckBox*>(widget) != nullptr)
                controls += widget;
        QVERIFY(controls.size() > 30);
        for (const QWidget* control : controls)
            QVERIFY2(!control->accessibleName().isEmpty() && !control->toolTip().isEmpty(),
                     qPrintable(control->objectName()));
        user.dialog->findChild<ui::DataMappingDialog*>()->reject();
        user.chooseMethod("fuglsang-parallel-b");
        user.choose("input", "Summary");
        user.press("secondStage");
        QVERIFY(user.find<QLineEdit>("mean2").isVisible());
        // A complaint that wraps must leave every row in its place.
        user.pressEnter();
        CHECK_SHOWN(user, "Enter a total");
        int bottom = 0;
        for (const char* name :
             {"n1", "pe1", "cv1", "cvTest1", "mean1", "secondStage", "n2", "pe2", "cv2", "cvTest2", "mean2", "test"}) {
            const QRect place = user.find<QWidget>(name).geometry();
            QVERIFY2(place.top() > bottom && place.height() > 10, name);
            bottom = place.bottom();
        }
        QVERIFY(user.dialog->minimumSizeHint().width() <= 1346 && user.dialog->minimumSizeHint().height() <= 700);
    }
};

BEPLAN_TEST(EvaluateDialogTest);
#include "evaluate_dialog_test.moc"
