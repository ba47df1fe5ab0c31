#include "tests/evaluate/evaluation_driver.h"

using namespace beplan;
using namespace beplan::testing;

class EvaluationViewTest : public QObject {
    Q_OBJECT

private slots:
    // Source: R 4.2, lm(), and PowerTOST 1.5-7, sampleN.TOST(), in reference_values.R
    void twoStagesFromASheetAndPastedCells() {
        EvaluationDriver user;
        user.type("dropout", "10");
        user.chooseMethod("potvin-b");
        user.drop(samplePath("stage1.xlsx"));
        QVERIFY(user.isAsking());
        QVERIFY(!user.find<QAbstractButton>("acceptMapping")->isEnabled());
        user.choose("testLabel", "B");
        user.click("acceptMapping");
        CHECK_SHOWN(user, "26 evaluable subjects in stage 2");
        CHECK_SHOWN(user, "94.12% confidence interval, 72.28–114.97%");
        CHECK_SHOWN(user, "Study 24-017");
        CHECK_SHOWN(user, "The test is \"B\", and the reference \"A\".");

        user.paste("paste2", sampleText("stage2.csv"));
        QVERIFY(user.isAsking());
        user.click("acceptMapping");
        CHECK_SHOWN(user, "does not meet the criteria. The 94.12% confidence interval, 79.26–112.53%");
        CHECK_SHOWN(user, "the method asks for 26");
        CHECK_SHOWN(user, "Sequence × stage\n1\n0.392304");
        user.showPage("Decision path");
        QVERIFY(std::get<Flowchart>(user.figure().plot).steps.back().ends.at(1).taken);
    }

    // Source: Power2Stage 0.5.4, interim.tsd.in() and final.tsd.in(); the estimate by integrate() in R
    void fromSummaries() {
        EvaluationDriver user;
        user.chooseMethod("maurer");
        user.click("typeSummaries");
        user.type("n1 Cmax", "12; 12");
        user.type("cv1 Cmax", "35");
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "Cmax, stage 1: ");
        user.type("pe1 Cmax", "106,0");
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "28 evaluable subjects in stage 2");
        CHECK_SHOWN(user, "86.70–129.59%");

        user.click("editSummaries");
        for (const auto& [field, text] : {std::pair("n1 Cmax", "20"),
                                          {"cv1 Cmax", "30"},
                                          {"pe1 Cmax", "92"},
                                          {"n2 Cmax", "2"},
                                          {"cv2 Cmax", "28"},
                                          {"pe2 Cmax", "97"}})
            user.typeQuickly(field, text);
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "needs at least 3 subjects");
        QVERIFY(!user.hasResult());
        user.click("editSummaries");
        user.type("n2 Cmax", "36");
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "is concluded");
        CHECK_SHOWN(user, "Median-unbiased estimate of T/R\n95.01%");
        CHECK_SHOWN(user, "85.89–105.73%");
    }

    // Source: R 4.2, lm() and nlme::lme()
    void replicateStudyAndItsCv() {
        EvaluationDriver user;
        const Study before = user.document().study();
        user.chooseMethod("abel");
        user.drop(samplePath("replicate.csv"));
        CHECK_SHOWN(user, "Point estimate of T/R\n94.88%");
        CHECK_SHOWN(user, "3, 6, 15\nThe subject lacks a value for the reference");
        user.showPage("Options");
        user.choose("intervalModel", "Random");
        user.amend("Periods are missing");
        CHECK_SHOWN(user, "Point estimate of T/R\n95.08%");
        user.click("useCvs");
        CHECK_NEAR(user.document().study().metrics[0].scenario.cv, cvOfVariance(0.1667876621), 5e-5);
        user.document().history().undo();
        QVERIFY(user.document().study() == before);
    }

    // Source: R 4.2, t.test()
    void parallelGroups() {
        EvaluationDriver user;
        user.chooseMethod("abe");
        user.paste("paste1", sampleText("parallel.csv").replace(QRegularExpression(",(Stage|1|2),"), ","));
        CHECK_SHOWN(user, "78.33–");
        user.showPage("Options");
        user.choose("parallelTest", "t-test");
        user.amend("As the protocol says");
        CHECK_SHOWN(user, "–129.49%");
    }

    // Source: PowerTOST 1.5-7, scABEL.ad(CV = 0.3, n = c(10, 7), design = "2x2x4") gives 0.03047 by simulation
    void usesTheAdjustedAlphaOfTheDesign() {
        Study study{.varianceRatios = std::nullopt};
        auto plan = designForMethod("abel");
        plan.alphaRule.policy = AlphaPolicy::WorstCase;
        addDesign(study, {.design = plan});
        EvaluationDriver user(study);
        user.drop(samplePath("replicate.csv"));
        CHECK_SHOWN(user, "confidence interval (α = 0.030");
    }

    // Source: PowerTOST 1.5-7, scABEL.ad(CV = 0.426, n = c(10, 7), design = "2x2x4") finds nothing to adjust
    void alphaCanFollowTheObservedCv() {
        Study study;
        auto plan = designForMethod("abel");
        plan.alphaRule.policy = AlphaPolicy::AtObservedCv;
        addDesign(study, {.design = plan});
        EvaluationDriver user(study);
        user.drop(samplePath("replicate.csv"));
        CHECK_SHOWN(user, "confidence interval (α = 0.05)");
    }

    // The EMA scales Cmax only.
    void eachMetricHasItsRule() {
        Study study;
        addDesign(study, {.design = designForMethod("abel")});
        EvaluationDriver user(study);
        user.paste("paste1", sampleText("replicate.csv").replace("Cmax", "AUC"));
        CHECK_SHOWN(user, "Acceptance limits\n80.00–125.00%");
        user.click("useCvs");
        QCOMPARE(user.document().study().metrics[0].scenario.cv, study.metrics[0].scenario.cv);
        QVERIFY(user.document().study().metrics[1].scenario.cv > 0.3);
    }

    void aRuleThatTheRegulatorDoesNotProvideCannotBeFrozen() {
        Study study{.metrics = {{MetricKind::Auc}}};
        addDesign(study, {.design = designForMethod("abel")});
        EvaluationDriver user(study);
        user.paste("paste1", sampleText("replicate.csv").replace("Cmax", "AUC"));
        CHECK_SHOWN(user, "EMA does not judge AUC by ABEL, but by ABE");
        QVERIFY(!user.document().trial().rules && !user.find<QAbstractButton>("confirmProtocol")->isEnabled());
    }

    // Source: R 4.2, lm()
    void asksForTheSheet() {
        EvaluationDriver user;
        user.chooseMethod("abe");
        user.drop(samplePath("sheets.xlsx"));
        user.choose("sheet", "Fasted");
        user.click("acceptMapping");
        CHECK_SHOWN(user, "80.11–102.45%");
    }

    void aMetricCanBeLeftOut() {
        EvaluationDriver user(smallStudy({}));
        user.drop(samplePath("two-metrics.csv"));
        user.showPage("Options");
        user.choose("use AUC", "Left out");
        user.amend("The assay failed");
        CHECK_SHOWN(user, "These metrics were left out of the evaluation: AUC.");
        QVERIFY(!user.find<QLabel>("studyConclusion")->text().contains("is concluded"));
    }

    void badDataGiveTheirRowAndLoseNothing() {
        EvaluationDriver user;
        user.chooseMethod("abel");
        user.paste("paste1", sampleText("replicate.csv").replace("120.12", "0"));
        CHECK_SHOWN(user, "row 3");
        QVERIFY(!user.hasResult());
        QApplication::clipboard()->setText(sampleText("replicate.csv"));
        user.trigger("replaceByCells1");
        user.drop(samplePath("no such file.csv"));
        user.click("asStage1");
        CHECK_SHOWN(user, "cannot be read");
        QVERIFY(user.hasResult());
        CHECK_SHOWN(user, "Data: Pasted cells");
    }

    void aCorrectedFileKeepsTheExclusions() {
        EvaluationDriver user;
        user.drop(samplePath("crossover.csv"));
        user.document().editTrial("", [](Trial& trial) { trial.data[0].options.exclusions = {{"3", {}, "Smoked"}}; });
        user.drop(samplePath("crossover.xlsx"));
        user.click("asStage1");
        QVERIFY(user.isAsking());
        user.click("acceptMapping");
        CHECK_SHOWN(user, "Data: crossover.xlsx");
        CHECK_SHOWN(user, "Smoked");
    }

    void controlsAreNamedAndFit() {
        EvaluationDriver user;
        user.chooseMethod("fuglsang-parallel-b");
        user.click("typeSummaries");
        QVERIFY(user.find<QLineEdit>("mean2 Cmax") != nullptr);
        user.drop(samplePath("sheets.xlsx"));
        for (const QWidget* control : user.window.findChildren<QWidget*>())
            if (control->inherits("QComboBox") || control->inherits("QLineEdit") || control->inherits("QCheckBox"))
                QVERIFY2(!control->accessibleName().isEmpty() && !control->toolTip().isEmpty(),
                         qPrintable(control->objectName()));
        for (const QWidget* dialog : user.window.findChildren<QDialog*>())
            QVERIFY(dialog->minimumSizeHint().width() <= 1346 && dialog->minimumSizeHint().height() <= 700);
    }
};

BEPLAN_TEST(EvaluationViewTest);
#include "evaluation_view_test.moc"
