// Times the designs whose size depends on the estimate, on one core and with nothing kept from an earlier job.
#include "core/exact/plane/interim_map.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/memo.h"
#include "core/planning/break_even.h"
#include "core/planning/first_stage_choice.h"
#include "core/planning/robustness.h"
#include "core/reports/protocol.h"
#include "core/reports/study_report.h"
#include "core/search/optimise_design.h"
#include "core/search/settled_alpha.h"
#include "core/validation/sheet.h"
#include "tests/benchmarks/baselines.h"
#include "tests/benchmarks/peak_memory.h"

#include <QCoreApplication>

#include <cstdio>

namespace beplan::benchmark {
namespace {

using validation::publishedPlan;

const Control kOneCore{1};

double timeCold(const std::function<void()>& job) {
    return timeOf(
        [&job] {
            Remembering::forgetAll();
            job();
        },
        3);
}

void print(const char* job, double seconds) {
    std::printf("%-52s %9.1f ms\n", job, 1000 * seconds);
    std::fflush(stdout);
}

void timeMap(const char* framework) {
    const double seconds = timeCold([framework] {
        for (int n1 = 12; n1 <= 60; n1 += 2) {
            const Evaluator evaluator(publishedPlan(framework, n1), {.tolerance = 1e-4});
            for (int cv = 10; cv <= 60; ++cv)
                static_cast<void>(evaluator.typeOneError({cv / 100.0}));
        }
    });
    const Baseline point = estimateDependentBaseline(framework);
    std::printf("Map of 1,275 points, %-31s %9.1f ms %7.0fx  %s, %.1f s a point\n", framework, 1000 * seconds,
                1275 * point.seconds / seconds, point.program.c_str(), point.seconds);
    std::fflush(stdout);
}

Study studyOf(std::initializer_list<const char*> methods, std::size_t metrics) {
    Study study;
    study.metrics.resize(metrics);
    for (const char* method : methods)
        addDesign(study, {.design = withSubjects(designForMethod(method), {24}), .origin = method});
    return study;
}

void timeStagesWithScaling() {
    Plan plan = publishedPlan("two-stage-abel", 24);
    plan.alphaRule.policy = AlphaPolicy::Given;
    for (const Scenario& scenario : {Scenario{0.3, 1.25}, Scenario{0.5, 0.95}}) {
        const auto point = [&] { static_cast<void>(Evaluator(plan).at(scenario, kOneCore)); };
        print(scenario.cv < 0.4 ? "Two stages with scaling: a point at CV 30%" : "  at CV 50%", timeOf(point, 20));
        print("    with its sizes found anew", timeCold(point));
    }
    print("  its alpha for n1 24", timeCold([] { Evaluator(publishedPlan("two-stage-abel", 24), {}, kOneCore); }));
    const Study study = studyOf({"potvin-b", "two-stage-abel"}, 1);
    print("  break-even with Potvin B, two cores", timeOf([&] { findBreakEven(study, {2}); }, 1));
    print("  then the winner map, two cores", timeOf([&] { findWinners(study, {2}); }, 1));
    const DesignProblem problem{.plan = plan,
                                .cvs = costGrid({0.2, 0.6}),
                                .objective = Objective::Administrations,
                                .holding = Holding::AtAnyCv};
    print("  optimised for CVs of 20-60%, two cores", timeOf([&] { optimiseDesign(problem, {2}); }, 1));
}

void timeStudies() {
    Study one = studyOf({"maurer"}, 1);
    const Study two = studyOf({"maurer"}, 2);
    print("Maurer: power and worst type I error", timeCold([&] { assessFully(one, kOneCore); }));
    const auto editCv = [&one] {
        one.metrics[0].scenario.cv += 0.01;
        assessFully(one, kOneCore);
    };
    print("  the same after an edit of the CV", timeOf(editCv, 3));
    print("  two metrics: power", timeCold([&] { assess(two, kOneCore); }));
    print("  two metrics: power and worst type I errors", timeCold([&] { assessFully(two, kOneCore); }));
    print("  protocol text", timeCold([&] { protocolSection(assessFully(one, kOneCore), 0, kOneCore); }));

    print("  choice of n1", timeCold([&] { chooseFirstStage(one, one.designs.front().design, {}, 0.7, kOneCore); }));
    print("  sensitivity",
          timeCold([&] { findSensitivity({protocolOf(one, one.designs.front().design)}, 0.7, {}, kOneCore); }));
    const Study three = studyOf({"maurer", "maurer-standard", "karalis"}, 2);
    print("Content of a report: three designs, two metrics", timeCold([&] { studyReport(three, {}, kOneCore); }));
}

} // namespace
} // namespace beplan::benchmark

int main(int argc, char** argv) {
    using namespace beplan::benchmark;
    const QCoreApplication application(argc, argv);
    try {
        timeStagesWithScaling();
        timeStudies();
        timeMap("maurer");
        timeMap("karalis");
        std::printf("Peak memory: %.0f MB\n", peakMegabytes());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
