#include "tests/benchmarks/baselines.h"

#include "core/validation/sheet.h"
#include "tests/support/subject_simulator.h"

#include <QCoreApplication>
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

std::string duration(double seconds) {
    const std::array units{"s", "ms", "us", "ns"};
    std::size_t unit = 0;
    for (; seconds < 1 && unit + 1 < units.size(); ++unit)
        seconds *= 1000;
    return QString::number(seconds, 'f', seconds < 10 ? 2 : seconds < 100 ? 1 : 0).toStdString() + ' ' + units[unit];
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

int runProgram(const char* name, const QStringList& words) {
    QProcess program;
    program.setStandardOutputFile(QProcess::nullDevice());
    program.start(QCoreApplication::applicationDirPath() + u'/' + name, words);
    if (!program.waitForFinished(-1) || program.exitStatus() != QProcess::NormalExit)
        throw std::runtime_error(std::string(name) + ' ' + words.join(u' ').toStdString() + " crashed");
    return program.exitCode();
}

double timeOfCommand(const QString& words, int repeats) {
    return timeOf(
        [&words] {
            if (runProgram("beplan-cli", words.split(u' ')) != 0)
                throw std::runtime_error("beplan-cli " + words.toStdString() + " failed");
        },
        repeats);
}

void printAgainst(const char* job, double seconds, double baseline, const std::string& baselineName) {
    const double ratio = baseline / seconds;
    std::printf("%-46s %9s | %9s %9.*fx  %s\n", job, duration(seconds).c_str(), duration(baseline).c_str(),
                ratio < 100 ? 2 : 0, ratio, baselineName.c_str());
    std::fflush(stdout);
}

Baseline welchBaseline() {
    Baseline mean;
    for (const std::pair<int, int>& point : {std::pair{48, 40}, {84, 60}, {120, 20}}) {
        const Baseline one = measure(
            "Power2Stage",
            QString("power.tsd.p(method = 'B', test = 'welch', n1 = %1, CV = %2 / 100, theta0 = 1.25, nsims = 1e6)")
                .arg(point.first)
                .arg(point.second)
                .toStdString(),
            [&] {
                testing::simulateSubjects(validation::publishedPlan("fuglsang-parallel-b", point.first),
                                          {point.second / 100.0, 1.25}, {kPlainStudies});
            });
        mean = {mean.seconds + one.seconds / 3, one.program};
    }
    return mean;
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
