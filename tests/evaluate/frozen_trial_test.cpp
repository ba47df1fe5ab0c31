#include "core/reports/analysis_report.h"
#include "tests/evaluate/evaluation_driver.h"
#include "tests/support/program_run.h"
#include "tests/support/testing.h"
#include "ui/export/report_export.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace beplan;
using namespace beplan::testing;
using analysis::Decision;

class FrozenTrialTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// ABEL with α at the assumed CV of 30%. At 42% that α would be 0.05, with which this study passes.
    static Study plannedAtThirty() {
        Study study{.metrics = {{MetricKind::Cmax, {0.30}}}};
        Design design = withSubjects(designForMethod("abel"), {24});
        design.alphaRule.policy = AlphaPolicy::AtCv;
        addDesign(study, {.design = design});
        addDesign(study, {.design = designForMethod("potvin-b"), .origin = "potvin-b"});
        return study;
    }

    static void finish(EvaluationDriver& user) {
        user.click("typeSummaries");
        for (const auto& [field, text] : {std::pair("n1 Cmax", "24"), {"cv1 Cmax", "42"}, {"pe1 Cmax", "85"}})
            user.typeQuickly(field, text);
        user.click("acceptSummaries");
    }

    /// From the file, as it would be after reopening.
    QString reportOf(EvaluationDriver& user) {
        const Trial trial = decodeStudy(encodeStudy(user.document().saved())).trial();
        ui::exportReport(analysisReport(analyseTrial(trial)), folder_.filePath("results.html"));
        return textOfFile(folder_.filePath("results.html"));
    }

    static std::vector<std::function<void()>> editsOf(QWidget* control) {
        std::vector<std::function<void()>> edits;
        if (auto* box = qobject_cast<QComboBox*>(control))
            for (int index = 0; index < box->count(); ++index)
                edits.emplace_back([box, index] {
                    box->setCurrentIndex(index);
                    emit box->activated(index);
                });
        if (auto* field = qobject_cast<QLineEdit*>(control))
            for (const char* text : {"42", "0.02", "85-120"})
                edits.emplace_back([field, text] {
                    field->selectAll();
                    QTest::keyClicks(field, text);
                });
        if (auto* button = qobject_cast<QAbstractButton*>(control);
            button != nullptr && !button->objectName().endsWith("Fold") && button->objectName() != "regulatorRules")
            edits.emplace_back([button] { button->click(); });
        return edits;
    }

private slots:
    void noEditOfThePlanReachesAFinishedTrial() {
        EvaluationDriver user(plannedAtThirty());
        finish(user);
        const SavedStudy finished = user.document().saved();
        QCOMPARE(finished.trial().verdict.value().decision, Decision::Fail);
        const QString report = reportOf(user);
        const QWidget* form = user.window.findChild<QWidget*>("form");
        user.show(View::Scheme, "limits");
        for (QAbstractButton* fold : form->findChildren<QAbstractButton*>(QRegularExpression("Fold$")))
            fold->setChecked(true);
        int made = 0;
        for (const std::size_t design : {0, 1}) {
            user.show(View::Scheme, "limits", design);
            for (const QPointer<QWidget> control : form->findChildren<QWidget*>()) {
                if (control == nullptr || !control->isVisible() || !control->isEnabled())
                    continue;
                for (const std::function<void()>& edit : editsOf(control)) {
                    edit();
                    made += static_cast<int>(user.document().study() != finished.study());
                    QVERIFY2(user.document().trial() == finished.trial() && reportOf(user) == report,
                             qPrintable(control->objectName()));
                    user.document().history().setIndex(1);
                }
            }
        }
        qInfo("%d edits of the plan", made);
        QVERIFY(made >= 200);
    }

    void anAmendmentShowsItsEffectNeedsAReasonAndIsListed() {
        EvaluationDriver user(plannedAtThirty());
        finish(user);
        user.show(View::Overview);
        user.type("cv", "42");
        user.show(View::Evaluation);
        QVERIFY(user.find<QLabel>("studyConclusion")->text().contains("not concluded"));
        user.click("amend");
        CHECK_SHOWN(user, "The verdict changes from “not concluded” to “concluded”.");
        user.click("confirmProtocol");
        CHECK_SHOWN(user, "needs a reason");
        QVERIFY(user.document().trial().amendments.empty());
        user.amend("The CV was <b>higher");
        const QString conclusion = user.find<QLabel>("studyConclusion")->text();
        QVERIFY2(conclusion.contains("is concluded") && conclusion.contains("does not hold the type I error"),
                 qPrintable(conclusion));
        const QString report = reportOf(user);
        for (const char* words : {"Amendment 1", "The CV was &lt;b&gt;higher", "The verdict until then: not concluded",
                                  "CV 30%, true ratio 95% → CV 42%"})
            QVERIFY2(report.contains(words), words);
    }

    void anotherVerdictThanTheStoredOneIsSaidToBeSo() {
        EvaluationDriver user(plannedAtThirty());
        finish(user);
        SavedStudy saved = user.document().saved();
        saved.trial().verdict = {Decision::Pass, 0, "1.9.9"};
        user.document().reset(decodeStudy(encodeStudy(saved)));
        user.settle();
        QVERIFY(user.find<QLabel>("studyConclusion")->text().contains("1.9.9"));
        QVERIFY(user.document().trial().verdict == saved.trial().verdict);
    }

    void theCommandLineGivesTheSavedEvaluation() {
        EvaluationDriver user(plannedAtThirty());
        finish(user);
        user.document().saveAs(folder_.filePath("trial.beplan"));
        const QString printed = runProgram("beplan-cli", {"analyze", folder_.filePath("trial.beplan"), "--json"}).out;
        QCOMPARE(QJsonDocument::fromJson(printed.toUtf8())["results"][0]["study_conclusion"].toString(),
                 user.find<QLabel>("studyConclusion")->text());
        QCOMPARE(runProgram("beplan-cli", {"analyze", folder_.filePath("trial.beplan"), "--alpha", "0.05"}).status, 2);
    }

    void decliningToFreezeStoresNothing() {
        EvaluationDriver user;
        user.WindowDriver::click("randomise1");
        user.find<QDialog>()->reject();
        user.click("randomise1");
        QTest::keyClick(user.find<QDialog>(), Qt::Key_Escape);
        user.settle();
        QVERIFY(user.document().trial() == Trial());
    }

    void theListIsFrozenAndTheDataAreCheckedAgainstIt() {
        EvaluationDriver user;
        user.click("randomise1");
        user.type("seed", "7");
        user.click("keepList");
        const Trial kept = user.document().trial();
        QCOMPARE(kept.rules.value().randomisation[0].value().seed, 7U);
        user.click("showList");
        user.type("seed", "8");
        QTest::keyClick(user.find<QDialog>(), Qt::Key_Escape);
        user.settle();
        QVERIFY(user.document().trial() == kept);

        user.drop(samplePath("crossover.csv"));
        QCOMPARE(user.document().trial().verdict.value().decision, Decision::Undecided);
        CHECK_SHOWN(user, "randomisation list");
        user.click("showList");
        user.type("seed", "8");
        user.click("keepList");
        user.amend("The wrong seed was typed");
        QCOMPARE(user.document().trial().amendments.size(), 1U);
    }

    void anOldFileKeepsItsNumbersAndOffersTheNewConventions() {
        EvaluationDriver user;
        user.window.openFile(BEPLAN_SOURCE_DIR "/tests/data/studies/format-2.beplan");
        user.settle();
        QVERIFY(!user.document().study().varianceRatios);
        CHECK_SHOWN(user, "assumed variances only");
        user.click("takeConventions");
        QVERIFY(user.document().study().varianceRatios == kUsualVarianceRatios);
        QVERIFY(!user.visibleText().contains("BEplan 1"));
    }
};

BEPLAN_TEST(FrozenTrialTest);
#include "frozen_trial_test.moc"
