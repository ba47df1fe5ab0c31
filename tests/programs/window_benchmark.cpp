// Times the window: launch, the way from an edit to the redrawn view, the longest stall of the GUI thread, a report.
#include "core/numerics/memo.h"
#include "core/planning/break_even.h"
#include "core/reports/study_report.h"
#include "core/search/settled_alpha.h"
#include "tests/support/window_driver.h"
#include "ui/charts/theme.h"
#include "ui/export/report_export.h"
#include "ui/views/result_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>

namespace {

using namespace beplan;

double millisecondsOf(const std::function<void()>& action) {
    QElapsedTimer clock;
    clock.start();
    action();
    return 1e-6 * static_cast<double>(clock.nsecsElapsed());
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Notes the longest time that the GUI thread spends on one event.
class StallWatchingApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread() || nested_)
            return QApplication::notify(receiver, event);
        bool handled = false;
        nested_ = true;
        longest = std::max(longest, millisecondsOf([&] { handled = QApplication::notify(receiver, event); }));
        nested_ = false;
        return handled;
    }

    double longest = 0;

private:
    bool nested_ = false;
};

void printTiming(const char* what, double milliseconds, double target) {
    std::printf("%-52s %8.1f ms   %.2f of the target (%.0f ms)\n", what, milliseconds, milliseconds / target, target);
}

void timeEdits(StallWatchingApplication& application, testing::WindowDriver& driver, const char* what, View view,
               const char* chart, double target = 50) {
    driver.show(view, chart);
    const auto* shown = driver.find<ui::ResultView>();
    std::vector<double> times;
    std::vector<double> stalls;
    for (int edit = 0; edit < 21; ++edit) {
        application.longest = 0;
        times.push_back(millisecondsOf([&] {
            QTest::keyClick(driver.find<QLineEdit>("cv"), Qt::Key_Up);
            while (shown->isOutdated())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::processEvents();
        }));
        driver.settle();
        stalls.push_back(application.longest);
    }
    printTiming(what, medianOf(times), target);
    printTiming("    longest event on the GUI thread, median edit", medianOf(stalls), 16.7);
    printTiming("    the same, worst edit", std::ranges::max(stalls), 16.7);
    driver.type("cv", "30");
}

/// From an edit of the ratio, each time with nothing remembered.
void timeComparison(testing::WindowDriver& driver, const char* chart, const char* first, double firstTarget,
                    const char* whole = nullptr) {
    driver.show(View::Compare, chart);
    const auto* shown = driver.find<ui::ResultView>();
    std::vector<double> firsts;
    std::vector<double> wholes;
    for (int edit = 0; edit < (whole != nullptr ? 3 : 9); ++edit) {
        Remembering::forgetAll();
        firsts.push_back(millisecondsOf([&] {
            QTest::keyClick(driver.find<QLineEdit>("ratio"), edit % 2 == 0 ? Qt::Key_Down : Qt::Key_Up);
            while (shown->isOutdated())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::processEvents();
        }));
        wholes.push_back(firsts.back() + millisecondsOf([&] { driver.settle(); }));
    }
    printTiming(first, medianOf(firsts), firstTarget);
    if (whole != nullptr)
        printTiming(whole, medianOf(wholes), 3000);
    driver.type("ratio", "95");
}

/// What follows the cards: their type I errors, and after a pause the charts and the break-even.
void timeRestOfOverview(testing::WindowDriver& driver) {
    driver.show(View::Overview);
    const auto* shown = driver.find<ui::OverviewView>();
    const auto waitUntil = [](const std::function<bool()>& holds) {
        while (!holds())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
    };
    std::vector<double> risks;
    std::vector<double> wholes;
    for (int edit = 0; edit < 11; ++edit) {
        driver.completeOverview();
        risks.push_back(millisecondsOf([&] {
            QTest::keyClick(driver.find<QLineEdit>("cv"), Qt::Key_Up);
            waitUntil([&] { return !shown->isOutdated() && driver.result().risksAssessed; });
        }));
        wholes.push_back(risks.back() + millisecondsOf([&] { waitUntil([&] { return shown->isComplete(); }); }));
    }
    printTiming("    until it has its type I errors and its verdict", medianOf(risks), 50);
    printTiming("    until it has its charts and its break-even", medianOf(wholes), 400);
    driver.type("cv", "30");
}

void timeMaurer(StallWatchingApplication& application, testing::WindowDriver& driver) {
    Study study;
    addDesign(study, {.design = designForMethod("maurer"), .origin = "maurer"});
    driver.document().reset({study});
    timeEdits(application, driver, "Maurer, two metrics: from an edit to the Overview", View::Overview, "power-by-cv",
              300);
    Study three = study;
    for (const char* method : {"karalis", "maurer-standard"})
        addDesign(three, {.design = designForMethod(method), .origin = method});
    study.metrics.resize(1);
    driver.document().reset({study});
    timeEdits(application, driver, "Maurer, one metric: from an edit to the Overview", View::Overview, "power-by-cv",
              100);
    const QTemporaryDir folder;
    printTiming("The PDF of two Maurer designs and Karalis'",
                millisecondsOf([&] { ui::exportReport(studyReport(three), folder.filePath("three.pdf")); }), 3000);
}

void timeEverything(StallWatchingApplication& application) {
    std::vector<double> launches(5);
    std::ranges::generate(launches, [] {
        return millisecondsOf([] { QProcess::execute(QApplication::applicationFilePath(), {"launch"}); });
    });
    printTiming("From launch to the filled opening example, and exit", medianOf(launches), 1000);

    testing::WindowDriver driver;
    timeEdits(application, driver, "From an edit to the redrawn Overview", View::Overview, "power-by-cv");
    timeRestOfOverview(driver);
    timeEdits(application, driver, "From an edit to the redrawn Power view", View::Power, "power-by-cv");
    timeEdits(application, driver, "From an edit to the redrawn Sample size view", View::SampleSize,
              "size-distribution");

    timeComparison(driver, "break-even", "From an edit to the break-even, nothing remembered", 200);
    timeComparison(driver, "winner-map", "From an edit to the winner map in outline", 300, "    and whole");
    const QTemporaryDir folder;
    for (const char* name : {"report.pdf", "report.html", "report.docx"})
        printTiming(qPrintable(QString("The opening example's %1").arg(name)),
                    millisecondsOf([&] { ui::exportReport(studyReport(openingExample()), folder.filePath(name)); }),
                    3000);
    Study three = openingExample();
    addDesign(three, basicDesign(three));
    addRegulator(three, findRegulator("fda"));
    printTiming("The PDF of three designs under two regulators",
                millisecondsOf([&] { ui::exportReport(studyReport(three), folder.filePath("three.pdf")); }), 3000);
    timeMaurer(application, driver);
}

} // namespace

int main(int argc, char** argv) {
    StallWatchingApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    try {
        ui::applyTheme(ui::Theme::Light);
        if (QApplication::arguments().contains("launch"))
            return testing::WindowDriver().result().risksAssessed ? 0 : 1;
        timeEverything(application);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
