#include "core/reports/programme_report.h"
#include "core/trial/trial_evaluation.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/views/card_view.h"

#include <QTabBar>
#include <QTemporaryDir>
#include <QTextEdit>

using namespace beplan;
using testing::bytesOf;
using testing::WindowDriver;

class ProgrammeStoryTest : public QObject {
    Q_OBJECT

    static QString headlineIn(const WindowDriver& driver) { return driver.find<QLabel>("programmeHeadline")->text(); }

    static void showStudy(WindowDriver& driver, int place) {
        driver.find<QTabBar>("studies")->setCurrentIndex(place);
        driver.settle();
    }

    static void evaluateShown(WindowDriver& driver, int subjects, double ratio) {
        const Study study = driver.document().study();
        driver.document().editTrial({}, [&](Trial& trial) {
            freeze(trial, rulesFor(study, study.designs.front(), LayoutSource::Planned), QDate(2026, 1, 1));
            trial.summaries = {{"Cmax", {{.n = {subjects}, .cv = 0.27, .ratio = ratio}}},
                               {"AUC", {{.n = {subjects}, .cv = 0.19, .ratio = 0.97}}}};
        });
        driver.show(View::Evaluation);
    }

private slots:
    void fromTwoIntervalsToThePageForManagement() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.trigger("new");
        driver.click("evidence");
        driver.typeQuickly("citation", "Pilot <P-01>");
        driver.typeQuickly("sizes", "12");
        driver.typeQuickly("interval", "82-112");
        driver.type("interval2", "87-109");
        driver.click("apply");
        int actions = 7;
        const DesignCard& card = driver.find<ui::CardView>()->card();
        QVERIFY(card.success && card.success->value < card.power.value && card.success->detail.startsWith("at most"));
        QVERIFY(driver.find<QLabel>("recommendation")->text().contains("its chance of success is"));

        driver.click("programmeWorkspace");
        QVERIFY(!driver.window.findChild<QTabBar*>("studies")->isVisible());
        driver.click("addFed");
        driver.typeQuickly("subject_cost", "1500");
        driver.type("period_cost", "900");
        const QString headline = headlineIn(driver);
        QVERIFY(headline.startsWith("The programme succeeds with a chance of"));
        WindowDriver::willSaveAs(folder.filePath("programme.beplan"));
        driver.trigger("save");
        actions += 6;

        WindowDriver reopened;
        reopened.window.openFile(folder.filePath("programme.beplan"));
        reopened.settle();
        QCOMPARE(headlineIn(reopened), headline);
        QVERIFY(reopened.document().programme() == driver.document().programme());
        WindowDriver::willSaveAs(folder.filePath("page.html"));
        reopened.click("exportProgramme");
        actions += 5;
        QVERIFY(actions <= 20);
        const QString page = QString::fromUtf8(bytesOf(folder.filePath("page.html")));
        for (const QString& part : {headline.left(45), QString("Fasting"), QString("Fed"), QString("pilot")})
            QVERIFY2(page.contains(part), qPrintable(part));

        showStudy(reopened, 0);
        QCOMPARE(reopened.document().study().budget.periodCost, 900);
        reopened.show(View::Protocol);
        QVERIFY(reopened.find<QTextEdit>()->toPlainText().contains(
            "come from the 90% confidence interval 82.00–112.00% (Pilot <P-01>, 12 subjects"));
    }

    void aRangeIsTypedWhereTheValueIs() {
        WindowDriver driver;
        driver.type("cv", "40-20");
        QVERIFY(driver.visibleText().contains("give its lower end first"));
        driver.type("cv", "20-45");
        QCOMPARE(driver.result().study.metrics.front().scenario.cv, 0.3);
        driver.choose("aim", 1);
        QVERIFY(driver.result().designs.front().aimed().power.value < driver.result().designs.front().power().value);
        driver.type("ratio", "130-150");
        QVERIFY(driver.visibleText().contains("outside the acceptance limits"));
        driver.type("ratio", "95");
        driver.type("cv", "30");
        QVERIFY(!driver.result().designs.front().expected);
    }

    void studiesThatWaitForEachOtherAreMarked() {
        WindowDriver driver;
        driver.click("programmeWorkspace");
        driver.click("addFed");
        showStudy(driver, 0);
        driver.choose("after", "If Fed");
        QCOMPARE(driver.visibleText().count("wait for each other"), 2);
        driver.document().history().undo();
        driver.document().history().undo();
        driver.settle();
        QCOMPARE(driver.document().programme().studies.size(), 1U);
    }

    void aResultIsTheEvidenceForTheNextStudy() {
        WindowDriver driver;
        driver.beginWithBasicDesign();
        driver.click("programmeWorkspace");
        driver.click("addFed");
        driver.click("addPilot");
        evaluateShown(driver, 12, 0.93);
        driver.click("planNext");
        QCOMPARE(driver.document().shown(), 1U);
        QCOMPARE(driver.find<QLineEdit>("cv")->text(), "27");
        QCOMPARE(uncertaintiesOf(driver.document().study()).front().cvDf, 10);

        evaluateShown(driver, driver.result().designs.front().sizes().n1, 0.86);
        driver.show(View::Programme);
        QVERIFY(headlineIn(driver).contains("unless what has failed is repeated: Fasting"));
        driver.show(View::Evaluation);
        driver.click("planNext");
        QCOMPARE(driver.document().study().metrics.front().knowledge.evidence.size(), 2U);
        QVERIFY(driver.visibleText().contains("passes in up to 9.75%, not 5%"));
        driver.show(View::Programme);
        QVERIFY(headlineIn(driver).startsWith("From here on"));
    }
};

BEPLAN_TEST(ProgrammeStoryTest);
#include "programme_story_test.moc"
