// Times the joint power and its size search on one core, beside the simulator at the same standard error.
#include "core/search/joint.h"
#include "core/search/sample_size.h"
#include "core/validation/sheet.h"
#include "tests/benchmarks/baselines.h"

#include <cstdio>

namespace beplan::benchmark {
namespace {

using validation::publishedPlan;
using validation::scaledPlan;

const Control kOneCore{1};

std::vector<JointTest> testsOf(std::span<const Demand> demands, const EngineSettings& settings) {
    std::vector<JointTest> tests;
    for (const Demand& demand : demands)
        for (const auto& [plan, scenario, metric] : demand)
            tests.push_back({metric, scenario, Evaluator(plan, settings, kOneCore)});

    return tests;
}

void timePower(const char* job, const std::vector<Demand>& demands) {
    constexpr std::int64_t kRuns = 50'000;
    Probability power;
    const auto evaluate = [&] { power = jointly(testsOf(demands, {}), {}, kOneCore).study.power(); };
    const double first = timeOf(evaluate, 1);
    const double seconds = timeOf(evaluate, 5);
    const double simulated =
        timeOf([&] { jointly(testsOf(demands, {.engine = Engine::Simulation, .runs = kRuns}), {}, kOneCore); }, 2);
    const double runsForSameError = power.value * (1 - power.value) / (power.error * power.error);
    const double search = timeOf([&] { findSampleSize(demands, {}, 0.8, 12, {}, kOneCore); }, 2);
    std::printf("%-34s %.5f %8.1e %7lld %8.2f %8.2f %9.0fx %9.2f\n", job, power.value, power.error,
                static_cast<long long>(power.runs), 1000 * first, 1000 * seconds,
                simulated / kRuns * runsForSameError / seconds, 1000 * search);
    std::fflush(stdout);
}

/// Cmax under the plan's rule, and AUC unscaled.
Demand cmaxAndAuc(const Plan& plan, double cv = 0.38, double ratio = 0.92) {
    return {{plan, {cv, ratio}}, {plan.under(AcceptanceRule{}), {cv * 0.7, ratio}, 1}};
}

void timeSearches(const char* job, const Plan& plan, int ratios, double tolerance) {
    constexpr int kCvs = 25;
    const auto searchAll = [&] {
        for (int row = 0; row < ratios; ++row)
            for (int column = 0; column < kCvs; ++column)
                findSampleSize(
                    std::array{cmaxAndAuc(plan, 0.12 + 0.02 * column, 0.95 - 0.005 * row + 0.002 * (ratios - 1))}, {},
                    0.8, 12, {.tolerance = tolerance}, kOneCore);
    };
    std::printf("%-34s %3d sizes at a tolerance of %.0e %9.1f ms\n", job, kCvs * ratios, tolerance,
                1000 * timeOf(searchAll, 1));
    std::fflush(stdout);
}

void run() {
    const Plan abel = scaledPlan("ema", "2x2x4", 32);
    const Plan molins = publishedPlan("molins-b", 36);
    std::printf("%-34s %7s %8s %7s %8s %8s %10s %9s\n", "Two metrics unless stated", "power", "error", "points",
                "first ms", "ms", "simulator", "size, ms");
    timePower("2x2", {cmaxAndAuc(Plan{.subjects = {60}})});
    timePower("ABEL", {cmaxAndAuc(abel)});
    timePower("ABEL and RSABE at once", {cmaxAndAuc(abel), cmaxAndAuc(scaledPlan("fda", "2x2x4", 32))});
    timePower("ABEL, unequal variances", {{{abel, {0.45, 0.9, 0.35}}, {abel, {0.3, 0.92, 0.25}, 1}}});
    timePower("ABEL, four metrics",
              {{{abel, {0.4, 0.92}}, {abel, {0.3, 0.95}, 1}, {abel, {0.28, 0.95}, 2}, {abel, {0.5, 0.95}, 3}}});
    timePower("Molins B", {cmaxAndAuc(molins, 0.3, 0.95)});
    timePower("Molins B, two alike", {{{molins, {0.3, 0.95}}, {molins, {0.28, 0.95}, 1}}});
    timePower("Molins B, four metrics",
              {{{molins, {0.3}}, {molins, {0.25}, 1}, {molins, {0.22}, 2}, {molins, {0.28}, 3}}});
    timePower("Maurer", {cmaxAndAuc(publishedPlan("maurer", 24), 0.3, 0.95)});
    timePower("Karalis", {cmaxAndAuc(publishedPlan("karalis", 24), 0.3, 0.95)});
    timePower("Parallel groups, Welch, two stages", {cmaxAndAuc(publishedPlan("fuglsang-parallel-b", 48), 0.3, 0.95)});
    for (const auto& [name, plan] : {std::pair{"ABEL", abel}, {"Molins B", molins}}) {
        timeSearches(name, plan, 1, 1e-5);
        timeSearches(name, plan, 1, 1e-4);
        timeSearches(name, plan, 16, 1e-4);
    }
}

} // namespace
} // namespace beplan::benchmark

int main() {
    try {
        beplan::benchmark::run();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
