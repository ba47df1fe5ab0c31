// Times the engines and whole jobs, and prints each figure beside its baseline from the same run. With the argument
// `jobs` it leaves the engines out.
#include "core/analysis/study_evaluation.h"
#include "core/data/data_reader.h"
#include "core/numerics/kernels.h"
#include "core/numerics/memo.h"
#include "core/search/adjust_alpha.h"
#include "core/search/optimise_design.h"
#include "core/search/settled_alpha.h"
#include "core/validation/sheet.h"
#include "tests/benchmarks/baselines.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/benchmarks/whole_jobs.h"

#include <QCoreApplication>

#include <cstdio>

namespace beplan::benchmark {
namespace {

using validation::publishedPlan;
using validation::scaledPlan;

/// Molins B over n1 12 to 60 and CV 10% to 60%, with the threshold tables built anew.
void computeMap(int cvCount, int threads) {
    constexpr std::size_t kSizes = 25;
    Remembering::forgetAll();
    std::vector<Evaluator> evaluators;
    for (int n1 = 12; evaluators.size() < kSizes; n1 += 2)
        evaluators.emplace_back(publishedPlan("molins-b", n1), EngineSettings{.tolerance = 1e-4});
    std::vector<Probability> errors(kSizes * cvCount);
    parallelFor(errors.size(), {threads}, [&](std::size_t point) {
        const std::size_t step = point / kSizes;
        errors[point] = evaluators[point % kSizes].typeOneError({0.1 + 0.5 * step / (cvCount - 1)});
    });
}

struct MapTimes {
    double oneCore = kInfinity;
    double twoCores = kInfinity;
    /// A whole map on each core, with no work shared: the most that the machine's second core can give.
    double twoMaps = kInfinity;
};

/// The three take turns, so that a slow spell of the machine does not fall on one of them alone.
MapTimes timesOfReferenceMap() {
    constexpr int kCvCount = 51;
    const auto twoMaps = [] { parallelFor(2, {2}, [](std::size_t) { computeMap(kCvCount, 1); }); };
    MapTimes least;
    for (int round = 0; round < 20; ++round) {
        least.oneCore = std::min(least.oneCore, timeOf([] { computeMap(kCvCount, 1); }, 1));
        least.twoCores = std::min(least.twoCores, timeOf([] { computeMap(kCvCount, 2); }, 1));
        least.twoMaps = std::min(least.twoMaps, timeOf(twoMaps, 1));
    }
    return least;
}

/// On one core, from the plan to the result.
double timeOfPoint(const Plan& plan, const Scenario& scenario, const EngineSettings& settings, int repeats) {
    return timeOf([&] { static_cast<void>(Evaluator(plan, settings).at(scenario, {1})); }, repeats);
}

double timeOfStudy(const char* framework, std::int64_t runs, int repeats) {
    return timeOfPoint(publishedPlan(framework, 24), {}, {.engine = Engine::Simulation, .runs = runs}, repeats) / runs;
}

double timeOfData(int subjects) {
    std::string text = "subject,sequence,period,treatment,Cmax\n";
    for (int subject = 1; subject <= subjects; ++subject) {
        const QString sequence = subject % 2 == 0 ? "TRTR" : "RTRT";
        for (int period = 0; period < 4; ++period)
            text += QString("%1,%2,%3,%4,%5\n")
                        .arg(subject)
                        .arg(sequence)
                        .arg(period + 1)
                        .arg(sequence[period])
                        .arg(100 * std::exp(0.5 * std::sin(1.0 * subject * subject + 2 * period)), 0, 'f', 2)
                        .toStdString();
    }
    return timeOf(
        [&text] {
            analysis::evaluateStudy(analysis::readSubjectData(analysis::parseWorkbook(text)),
                                    standardRule(Criterion::ExpandingLimits), 0.05);
        },
        3);
}

void timeSingleStage() {
    const Plan plan = scaledPlan("ema", "2x2x4", 24);
    const Baseline abel = abelBaseline();
    printAgainst("One exact ABEL power", timeOfPoint(plan, {0.4, 0.9}, {}, 2000), abel.seconds, abel.program);

    const auto besideSimulator = [](const char* job, const Plan& design, const Scenario& scenario) {
        printAgainst(job, timeOfPoint(design, scenario, {}, 100),
                     timeOfPoint(design, scenario, {Engine::Simulation}, 3), "1,000,000 studies in BEplan");
    };
    besideSimulator("ABEL, unequal variances", plan, {0.45, 0.9, 0.35});
    besideSimulator("The same in TRR|RTR|RRT, unequal sequences", scaledPlan("ema", "2x3x3", 25), {0.45, 0.9, 0.35});
    Plan groups{Layout::parallelGroups(), {100}};
    groups.test = ParallelTest::Welch;
    besideSimulator("Welch's test", groups, {0.3, 0.95, 0.4});
    const QString size = "size --method abel --cv 0.45 --ratio 0.9 --alpha worst-case --threads 1";
    printAgainst("Size, adjusted ABEL, unequal CVs, process", timeOfCommand(size + " --cv-test 0.35", 5),
                 timeOfCommand(size, 5), "equal CVs");

    Plan adjusted = plan;
    adjusted.alphaRule.policy = AlphaPolicy::WorstCase;
    const auto settle = [&adjusted] { settled(adjusted, {1}); };
    const auto settleAnew = [&settle] {
        Remembering::forgetAll();
        settle();
    };
    adjusted.alphaRule.policy = AlphaPolicy::Calibrated;
    const double calibrating = timeOf(settleAnew, 3);
    adjusted.alphaRule.policy = AlphaPolicy::WorstCase;
    printAgainst("A calibrated table of alphas", calibrating, timeOf(settleAnew, 100), "the worst-case alpha");
    printAgainst("Size, calibrated ABEL, process",
                 timeOfCommand("size --method abel --cv 0.45 --ratio 0.9 --alpha calibrated --threads 1", 2),
                 timeOfCommand(size, 5), "the worst-case alpha");
    printAgainst("Worst-case alpha, asked for again", timeOf(settle, 100), timeOf(settleAnew, 100), "the first time");
}

void run() {
    std::printf("Instruction set %s. Columns: job, time | baseline, speed-up, what the baseline is.\n",
                kernels::availableTargets().front().name);
    const MapTimes map = timesOfReferenceMap();
    const double memoryOfMap = peakMegabytes();
    const Baseline point = mapPointBaseline();
    printAgainst("Reference map, 1,275 points, one core", map.oneCore, 1275 * point.seconds, point.program);
    printAgainst("Reference map, two cores", map.twoCores, map.oneCore, "one core");
    printAgainst("Two separate maps at once", map.twoMaps, 2 * map.oneCore, "one after the other");
    std::printf("Peak memory after the map: %.1f MB\n", memoryOfMap);

    const Baseline study = twoStageBaseline();
    const double potvin = timeOfStudy("potvin-b", 1'000'000, 30);
    printAgainst("One simulated study, Potvin B", potvin, study.seconds / 1e6, study.program);
    const double memoryBefore = peakMegabytes();
    printAgainst("The same among 100,000,000", timeOfStudy("potvin-b", 100'000'000, 1), potvin, "among 1,000,000");
    std::printf("Peak memory before and after them: %.1f and %.1f MB\n", memoryBefore, peakMegabytes());
    printAgainst("One simulated study, Karalis", timeOfStudy("karalis", 200'000, 3), potvin, "Potvin B");
    printAgainst("One simulated study, Maurer", timeOfStudy("maurer", 200'000, 3), potvin, "Potvin B");

    timeSingleStage();

    const Region grid{{{12}, {18}, {24}, {30}, {36}, {48}, {60}}, {0.10, 0.20, 0.25, 0.30, 0.40, 0.50, 0.60}};
    const auto searchAlpha = [&grid] {
        Remembering::forgetAll();
        adjustAlpha(publishedPlan("molins-b", 12), grid, Holding::InRegion, Adjusting::AllStages, {}, {2});
    };
    printAgainst("Molins' alpha over 7 x 7 points, two cores", timeOf(searchAlpha, 3), 49 * point.seconds,
                 point.program + ", one pass over the grid");
    const QString suggest = "suggest --cv 0.25:0.45 --threads 2";
    printAgainst("Suggest, two metrics, two regulators, process",
                 timeOfCommand(suggest + " --second-cv 0.25 --regulator ema,fda", 3), timeOfCommand(suggest, 3),
                 "one metric, one regulator");

    const auto timeOfPotvin = [](int n1, double cv) {
        return timeOfPoint(publishedPlan("potvin-b", n1), {cv}, {}, 20);
    };
    printAgainst("Map of 12,750 points, one core", timeOf([] { computeMap(510, 1); }, 2), map.oneCore, "1,275 points");
    printAgainst("Potvin B, n1 600, CV 150%", timeOfPotvin(600, 1.5), timeOfPotvin(60, 0.35), "n1 60, CV 35%");
    printAgainst("Potvin B, n1 24, CV 300%", timeOfPotvin(24, 3), timeOfPotvin(24, 0.3), "CV 30%");
    const double thousand = timeOfData(1'000);
    printAgainst("Reading and evaluating 1,000 subjects", thousand, timeOfData(100), "100 subjects");
    printAgainst("Reading and evaluating 10,000 subjects", timeOfData(10'000), thousand, "1,000 subjects");
}

} // namespace
} // namespace beplan::benchmark

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        if (!QCoreApplication::arguments().contains("jobs"))
            beplan::benchmark::run();
        beplan::benchmark::timeWholeJobs();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
