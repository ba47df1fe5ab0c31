#include "tests/benchmarks/whole_jobs.h"

#include "core/document/atomic_file.h"
#include "core/numerics/memo.h"
#include "core/planning/trade_off.h"
#include "core/study/study_file.h"
#include "tests/benchmarks/baselines.h"
#include "tests/support/profiles.h"

#include <QTemporaryDir>

#include <cstdio>

using namespace Qt::StringLiterals;

namespace beplan::benchmark {
namespace {

void timeMaps() {
    const QString grid = u" --n1 12:60:2 --cv 0.10:0.60:0.01 --tolerance 1e-4 --csv --threads 1"_s;
    const auto time = [](const char* job, const QString& words, int points, const Baseline& point) {
        printAgainst(job, timeOfCommand(words, 5), points * point.seconds, point.program);
    };
    const Baseline pooled = mapPointBaseline();
    time("Map of Maurer's design", "tie --method maurer" + grid, 1275, estimateDependentBaseline("maurer"));
    time("Map of Karalis' design", "tie --method karalis" + grid, 1275, estimateDependentBaseline("karalis"));
    time("Map of two stages with scaling", "tie --method two-stage-abel --alpha 0.02" + grid, 1275, pooled);
    time("  with its alpha found for each n1", "tie --method two-stage-abel" + grid, 1275, pooled);
    time("Map of Molins B, two metrics",
         "power --method molins-b --n1 12:60:2 --cv 0.10:0.60:0.02 --second-cv 0.2 --csv --threads 1", 650, pooled);
    time("Welch's test in two stages, 21 points",
         "tie --method fuglsang-parallel-b --n1 48:120:12 --cv 0.2:0.6:0.2 --csv --threads 1", 21, welchBaseline());
    time("Map of ABEL", "power --method abel --n 12:60:2 --cv 0.20:0.70:0.01 --ratio 0.9 --csv --threads 1", 1275,
         abelBaseline());
}

void timeSearches() {
    for (const auto& [words, target] : std::initializer_list<std::pair<const char*, double>>{
             {"choose-n1 --method fuglsang-parallel-b --cv 0.4", 1},
             {"sensitivity --method fuglsang-parallel-b --n1 48 --cv 0.4", 1},
             {"assurance --method maurer --n1 24 --cv 0.3 --pilot-n 12 --uncertain both", 0.5},
             {"suggest --cv 0.3:0.5 --ratio 0.85", 1},
             {"compare " BEPLAN_STUDIES_DIR "/five-designs.beplan --cv 0.20:0.60 --ratio 0.90,0.95", 1},
             {"optimize --method potvin-b --cv 0.2:0.4 --dropout1 10% --dropout2 10%", 3},
             {"optimize --method xu-e-high --cv 0.3:0.55", 3},
             {"assurance --method potvin-b --n1 24 --ci 0.82,1.12 --second-ci 0.87,1.09 --pilot-n 12", 0.2},
             {"programme " BEPLAN_STUDIES_DIR "/../../../resources/examples/programme.beplan", 1},
             {"suggest --cv 0.3:0.5 --ratio 0.81", 5},
             {"optimize --method potvin-b --cv 200%:500%", 5},
             {"power --method two-stage-abel --n1 24 --cv 60% --assumed-ratio 0.81 --target-power 99.9%", 5}}) {
        const QString line = QString::fromUtf8(words) + " --threads 2";
        const double seconds = timeOf([&line] { runProgram("beplan-cli", line.split(u' ')); }, 2);
        printAgainst(qPrintable(QString::fromUtf8(words).remove(BEPLAN_STUDIES_DIR "/")), seconds, target,
                     "the target");
    }
}

void timeOwnAlphas() {
    for (const char* method : {"two-stage-select", "review", "review-blinded"}) {
        const QString design = u"power --n1 18 --csv --method "_s + method;
        std::printf("%s\n", method);
        printAgainst("  one of 100 points, on one core",
                     timeOfCommand(design + " --alpha 0.015 --cv 0.104:0.5:0.004 --threads 1", 3) / 100, 0.005,
                     "the target");
        printAgainst("  finding its alpha", timeOfCommand(design + " --cv 0.2,0.21 --threads 2", 3), 0.5, "the target");
    }
}

void timeFrontier() {
    Study study = loadStudy(u"" BEPLAN_STUDIES_DIR "/five-designs.beplan"_s).study();
    study.metrics.front().knowledge = {Interval{0.25, 0.55}, Interval{0.88, 1.02}};
    study.metrics.front().followKnowledge();
    const auto coldFrontier = [&study] {
        Remembering::forgetAll();
        tradeOffOf(assessFully(study, {2}), {2});
    };
    printAgainst("The frontier of five designs", timeOf(coldFrontier, 2), 2, "the target");
}

void timeEightMetrics() {
    Study study = openingExample();
    study.release = Release::Modified;
    while (study.metrics.size() < kMaxMetrics)
        addMetric(study);
    const auto coldOverview = [&study] {
        Remembering::forgetAll();
        assess(study, {2});
    };
    printAgainst("Two designs with eight metrics", timeOf(coldOverview, 3), 0.3, "the target");
}

void timeProfiles() {
    const QTemporaryDir folder;
    const auto timeFor = [&folder](int samples) {
        const QString path = folder.filePath(u"profiles.csv"_s);
        const std::vector<double> times{0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36};
        writeAtomically(
            path,
            testing::proportionalProfiles(samples / 40, {"TR", "RT"}, times, 0, [](int subject, int period, QChar) {
                return 1 + 0.01 * (subject * (period + 2) % 37);
            }).toUtf8());
        return timeOf([&path] { runProgram("beplan-cli", {"analyze", path, "--metric", "all"}); }, 3);
    };
    const double fewer = timeFor(100'000);
    printAgainst("100,000 samples, from file to verdict", fewer, 1, "the target");
    printAgainst("1,000,000 samples", timeFor(1'000'000), 12 * fewer, "twelve times that");
}

void timeExports() {
    const QTemporaryDir folder;
    const auto time = [](const char* job, const char* study, const char* option, const QString& path, double target) {
        const QStringList words{u"" BEPLAN_STUDIES_DIR "/"_s + study, option, path};
        printAgainst(job, timeOf([&words] { runProgram("beplan", words); }, 2), target, "the target");
    };
    time("PDF of five designs", "five-designs.beplan", "--export-report", folder.filePath("five.pdf"), 2);
    time("PDF of parallel groups in two stages", "welch-stages.beplan", "--export-report", folder.filePath("welch.pdf"),
         2);
    time("All figures of five designs", "five-designs.beplan", "--export-figures", folder.filePath("figures"), 4);
}

} // namespace

void timeWholeJobs() {
    std::printf("\nWhole processes on one core\n");
    timeMaps();
    std::printf("\nWhole processes on two cores\n");
    timeSearches();
    timeOwnAlphas();
    timeFrontier();
    timeEightMetrics();
    timeProfiles();
    timeExports();
}

} // namespace beplan::benchmark
