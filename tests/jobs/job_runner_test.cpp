// Also run under ThreadSanitizer.
#include "core/figures/charts.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"

#include <QDialog>
#include <QThread>

#include <random>
#include <thread>

using namespace beplan;

class JobRunnerTest : public QObject {
    Q_OBJECT

    static int untilCancelled(const ui::JobContext& job) {
        for (;;) {
            job.control.checkpoint();
            std::this_thread::yield();
        }
    }

    static void unexpected(const ui::JobFailure& failure) { QFAIL(qPrintable(failure.text)); }

private slots:
    void onlyTheLatestAnswerArrivesAndOnTheGuiThread() {
        ui::JobRunner jobs;
        std::vector<int> answers;
        for (int revision = 0; revision < 200; ++revision)
            jobs.start(
                this,
                [this, revision](const ui::JobContext&) {
                    return QThread::currentThread() != thread() ? revision : -1;
                },
                [&](int answer) { answers.push_back(QThread::currentThread() == thread() ? answer : -2); }, unexpected);
        QTRY_VERIFY(jobs.isIdle());
        QCOMPARE(answers, std::vector{199});
    }

    void aJobEndsWithItsOwner() {
        ui::JobRunner jobs;
        auto owner = std::make_unique<QObject>();
        jobs.start(
            owner.get(), untilCancelled, [](int) { QFAIL("a cancelled job answered"); }, unexpected);
        owner.reset();
        QVERIFY(jobs.isIdle());
    }

    void badInputIsToldFromFailure() {
        ui::JobRunner jobs;
        std::optional<ui::JobFailure> failure;
        const auto keep = [&failure](const ui::JobFailure& reported) { failure = reported; };
        jobs.start(
            this, [](const ui::JobContext&) { return assess({.metrics = {{.scenario = {30}}}}); },
            [](const StudyResult&) {}, keep);
        QTRY_VERIFY(failure && failure->field == Field::Cv);
        jobs.start(
            this, [](const ui::JobContext&) { return std::vector<int>().at(0); }, [](int) {}, keep);
        QTRY_VERIFY(!failure->field);
    }

    void aMapFillsInAndIsCancelledByTheNextEdit() {
        testing::WindowDriver driver;
        driver.document().edit({}, [](Study& study) {
            study.designs.pop_back();
            study.engine.tolerance = kToleranceRange.lower;
        });
        driver.settle();
        driver.document().setDisplay({View::TypeOneError, {"error-map"}});
        QTRY_VERIFY_WITH_TIMEOUT(std::holds_alternative<HeatMap>(driver.figure().plot), 120'000);
        QVERIFY(std::ranges::any_of(std::get<HeatMap>(driver.figure().plot).values,
                                    [](double value) { return std::isnan(value); }));
        driver.typeQuickly("cv", "900");
        QVERIFY(driver.window.workspace().jobs.isIdle());
    }

    void aStormOfEditsEndsOnTheLastOne() {
        testing::WindowDriver driver;
        std::mt19937 random(7);
        for (int edit = 0; edit < 120; ++edit) {
            if (random() % 2 == 0)
                driver.typeQuickly("cv", QString::number(10 + random() % 50));
            else
                driver.typeQuickly("n1", QString::number(random() % 70));
            if (edit % 5 == 0)
                driver.document().setDisplay(
                    {static_cast<View>(random() % 8), {std::string(charts()[random() % charts().size()].id)}});
            if (edit % 7 == 0)
                driver.document().history().undo();
            QTest::qWait(static_cast<int>(random() % 12));
        }
        driver.typeQuickly("cv", "40");
        driver.typeQuickly("n1", "36");
        driver.document().edit({}, [](Study& study) { study.metrics.resize(1); });
        driver.show(View::Overview);
        CHECK_NEAR(driver.overview("Power", 0).value.value(), 82.42, 0.3); // Molins et al. 2017, Table 1
    }

    void theWindowClosesInTheMiddleOfAJob() {
        for (const char* tool : {"adjust", "suggest", "validate", "simulate"}) {
            testing::WindowDriver driver;
            driver.document().setDisplay({View::TypeOneError, {"error-map"}});
            driver.find<QAction>(tool)->trigger();
            QVERIFY(!driver.window.workspace().jobs.isIdle());
            QTest::qWait(15);
        }
    }
};

BEPLAN_TEST(JobRunnerTest);
#include "job_runner_test.moc"
