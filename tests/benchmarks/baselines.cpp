#include "tests/benchmarks/baselines.h"

#include "core/validation/sheet.h"
#include "tests/support/subject_simulator.h"

#include <QProcess>

#include <chrono>

namespace beplan::benchmark {
namespace {

constexpr int kPlainStudies = 20'000;
/// n1 and the CV in percent
constexpr std::array<std::pair<int, int>, 3> kSpreadPoints{{{20, 35}, {36, 52}, {52, 18}}};

/// `call` is timed inside R, so starting R does not count; a short call is repeated to warm up.
/// `plain` simulates kPlainStudies studies.
Baseline measure(const std::string& package, const std::string& call, const std::function<void()>& plain) {
    const std::string script = "suppressMessages(library(" + package + ")); f <- function() system.time(" + call +
                               ")[[3]]; t <- f(); cat(if (t < 2) min(t, f(), f(), f()) else t)";
    QProcess r;
    r.start("Rscript", {"-e", QString::fromStdString(script)});
    if (r.waitForFinished(-1) && r.exitCode() == 0)
        if (const double seconds = r.readAllStandardOutput().toDouble(); seconds > 0)
            return {seconds, package};
    return {timeOf(plain, 1) * 1e6 / kPlainStudies, "the tests' subject simulator"};
}

} // namespace

double timeOf(const std::function<void()>& job, int repeats) {
    double least = kInfinity;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        job();
        least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return least;
}

Baseline mapPointBaseline() {
    Baseline mean;
    for (const std::pair<int, int>& point : kSpreadPoints) {
        const int n1 = point.first;
        const Baseline one = measure(
            "Power2Stage",
            QString("power.tsd(method = 'B', alpha = rep(0.03018396, 2), n1 = %1, CV = %2 / 100, theta0 = 1.25, "
                    "Nmax = 150, min.n2 = %1 / 2, pmethod = 'nct', nsims = 1e6)")
                .arg(n1)
                .arg(point.second)
                .toStdString(),
            [&] {
                testing::simulateSubjects(validation::publishedPlan("molins-b", n1), {point.second / 100.0, 1.25},
                                          {kPlainStudies});
            });
        mean = {mean.seconds + one.seconds / 3, one.program};
    }
    return mean;
}

Baseline estimateDependentBaseline(const std::string& framework) {
    const QString call = framework == "maurer" ? "power.tsd.in(" : "power.tsd.KM(method = 'C', ";
    Baseline mean;
    for (const std::pair<int, int>& point : kSpreadPoints) {
        const Baseline one = measure(
            "Power2Stage",
            (call + QString("n1 = %1, CV = %2 / 100, theta0 = 1.25, nsims = 1e6)").arg(point.first).arg(point.second))
                .toStdString(),
            [&] {
                testing::simulateSubjects(validation::publishedPlan(framework, point.first),
                                          {point.second / 100.0, 1.25}, {kPlainStudies});
            });
        mean = {mean.seconds + one.seconds / 3, one.program};
    }
    return mean;
}

Baseline twoStageBaseline() {
    return measure("Power2Stage", "power.tsd(method = 'B', n1 = 24, CV = 0.3, theta0 = 0.95, nsims = 1e6)",
                   [] { testing::simulateSubjects(validation::publishedPlan("potvin-b", 24), {}, {kPlainStudies}); });
}

Baseline abelBaseline() {
    return measure("PowerTOST", "power.scABEL(CV = 0.4, n = 24, design = '2x2x4', theta0 = 0.9, nsims = 1e6)", [] {
        testing::simulateSubjects(validation::scaledPlan("ema", "2x2x4", 24), {0.4, 0.9}, {kPlainStudies});
    });
}

} // namespace beplan::benchmark
