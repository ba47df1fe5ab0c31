#include "core/numerics/control.h"
#include "core/numerics/thread_pool.h"
#include "tests/support/testing.h"

#include <array>

using namespace beplan;

class ThreadPoolTest : public QObject {
    Q_OBJECT

    /// Counts this thread in and waits for the others. False if they have not come within ten seconds.
    static bool meet(std::atomic<int>& arrived, int expected) {
        const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(10);
        for (++arrived; arrived < expected && std::chrono::steady_clock::now() < end;)
            std::this_thread::sleep_for(std::chrono::microseconds(100));
        return arrived >= expected;
    }

private slots:
    void threadsAreKept() {
        int started = 0;
        ThreadPool pool([&started](const ThreadPool::Work& work) {
            ++started;
            return std::thread(work);
        });
        std::atomic<int> met = 0;
        for (int round = 0; round < 20; ++round) {
            std::atomic<int> arrived = 0;
            pool.share(3, 2, [&] { met += static_cast<int>(meet(arrived, 3)); });
        }
        QCOMPARE(met, 60);
        QCOMPARE(started, 2);
    }

    void aThreadThatCannotStartIsDoneWithout() {
        for (const int available : {0, 1}) {
            int started = 0;
            ThreadPool pool([&](const ThreadPool::Work& work) {
                if (started == available)
                    throw std::system_error(std::make_error_code(std::errc::resource_unavailable_try_again));
                ++started;
                return std::thread(work);
            });
            std::atomic<int> arrived = 0;
            pool.share(4, 3, [&] { meet(arrived, available + 1); });
            QCOMPARE(arrived, available + 1);
        }
    }

    // Whichever thread has the inner loop, the other must come to it: the outer loop's caller as well as a worker.
    void anInnerLoopGetsTheIdleThreads() {
        const std::thread::id caller = std::this_thread::get_id();
        for (const bool onCaller : {true, false}) {
            std::atomic<int> outside = 0;
            std::atomic<int> inside = 0;
            std::atomic<int> met = 0;
            parallelFor(2, {2}, [&](std::size_t) {
                if (meet(outside, 2) && (std::this_thread::get_id() == caller) == onCaller)
                    parallelFor(2, {2}, [&](std::size_t) { met += static_cast<int>(meet(inside, 2)); });
            });
            QCOMPARE(met, 2);
        }
    }

    void innerLoopsKeepToTheOuterLimit() {
        parallelFor(8, {8}, [](std::size_t) {});
        for (const int threads : {1, 2, 3}) {
            std::atomic<int> busy = 0;
            std::atomic<bool> exceeded = false;
            parallelFor(2, {threads}, [&](std::size_t) {
                parallelFor(20, {8}, [&](std::size_t) {
                    if (++busy > threads)
                        exceeded = true;
                    std::this_thread::sleep_for(std::chrono::microseconds(200));
                    --busy;
                });
            });
            QVERIFY(!exceeded);
        }
    }

    // One caller is cancelled again and again, which must not touch the others.
    void callersShareThePool() {
        std::array<std::atomic<int>, 4> visits{};
        std::atomic<int> cancelled = 0;
        const auto call = [&](std::size_t caller) {
            std::atomic<bool> stop = false;
            const Control control{3, &stop};
            parallelFor(5, control, [&](std::size_t) {
                parallelFor(4, control, [&](std::size_t) {
                    parallelFor(3, control, [&](std::size_t) {
                        ++visits[caller];
                        stop = caller == 0;
                    });
                });
            });
        };
        std::vector<std::thread> callers;
        callers.reserve(visits.size());
        for (std::size_t caller = 0; caller < visits.size(); ++caller)
            callers.emplace_back([&, caller] {
                for (int round = 0; round < 200; ++round)
                    try {
                        call(caller);
                    } catch (const Cancelled&) {
                        ++cancelled;
                    }
            });
        for (std::thread& caller : callers)
            caller.join();
        QCOMPARE(cancelled, 200);
        QVERIFY(visits[0] <= 200 * 3);
        for (std::size_t caller = 1; caller < visits.size(); ++caller)
            QCOMPARE(visits[caller], 200 * 60);
    }
};

BEPLAN_TEST(ThreadPoolTest);
#include "thread_pool_test.moc"
