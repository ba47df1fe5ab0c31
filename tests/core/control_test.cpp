#include "core/exact/two_stage.h"
#include "core/planning/performance.h"
#include "core/planning/robustness.h"
#include "core/search/adjust_alpha.h"
#include "core/search/optimise_design.h"
#include "tests/core/plans.h"

#include <mutex>

using namespace beplan;
using namespace beplan::testing;

class ControlTest : public QObject {
    Q_OBJECT

    static std::vector<std::function<void(const Control&)>> longJobs() {
        const Plan plan = publishedPlan("potvin-b", 24);
        const Region region{{{12}, {24}, {36}}, {0.1, 0.6}, true};
        return {[=](const Control& control) {
                    static_cast<void>(
                        evaluatorOf(plan, {}, {.engine = Engine::Simulation, .runs = kMaxRuns}).at({}, control));
                },
                [=](const Control& control) { findWorstCase(plan, region, {}, control); },
                [=](const Control& control) {
                    adjustAlpha(plan, region, Holding::InRegion, Adjusting::AllStages, {}, control);
                },
                [=](const Control& control) {
                    static_cast<void>(Performance(protocolOf(plan, {}), {}).expected({{10, 0.2}}, control));
                },
                [=](const Control& control) { findSensitivity({protocolOf(plan, {})}, 0.7, {}, control); },
                [=](const Control& control) {
                    optimiseDesign({plan, {0.3, 0.4}}, control);
                },
                [](const Control& control) { validation::runValidation(control); }};
    }

private slots:
    void everyIndexIsVisitedOnce() {
        for (const int threads : {1, 2, 7}) {
            std::vector<std::atomic<int>> visits(1000);
            std::mutex mutex;
            double furthest = 0;
            const Control control{threads, nullptr, [&](double share) {
                                      const std::scoped_lock lock(mutex);
                                      furthest = std::max(furthest, share);
                                  }};
            parallelFor(100, control.step(0.2, 0.6), [&](std::size_t outer) {
                parallelFor(10, control.quiet(), [&](std::size_t inner) { ++visits[10 * outer + inner]; });
            });
            QVERIFY(std::ranges::all_of(visits, [](const std::atomic<int>& count) { return count == 1; }));
            CHECK_NEAR(furthest, 0.6, 1e-12);
        }
    }

    void aWorkersExceptionReachesTheCaller() {
        const auto body = [](std::size_t index) {
            if (index == 17)
                throw std::range_error("seventeen");
        };
        QVERIFY_THROWS_EXCEPTION(std::range_error, parallelFor(100, {4}, body));
    }

    void jobsStopAtTheirFirstReport() {
        for (const auto& job : longJobs()) {
            std::atomic<bool> stop = false;
            QVERIFY_THROWS_EXCEPTION(Cancelled, job({2, &stop, [&stop](double) { stop = true; }}));
        }
    }

    void anExactPointLooksAtTheStopFlag() {
        const std::atomic<bool> stop = true;
        const TwoStageScheme scheme({.alpha = 0.0294, .staging = Staging{.dropout2 = 0.1}});
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 exact::characteristics(scheme, {3.0}, {1e-5}, exact::Depth::Full, {1, &stop}));
    }

    void jobsDoNotStartOnceStopped() {
        const std::atomic<bool> stop = true;
        for (const auto& job : longJobs())
            QVERIFY_THROWS_EXCEPTION(Cancelled, job({2, &stop}));
        QVERIFY_THROWS_EXCEPTION(Cancelled, findSampleSize(Plan{}, {}, 0.8, {}, {2, &stop}));
    }
};

BEPLAN_TEST(ControlTest);
#include "control_test.moc"
