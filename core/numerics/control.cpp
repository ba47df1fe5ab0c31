#include "core/numerics/control.h"

#include <algorithm>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace beplan {

void Control::checkpoint() const {
    if (stop != nullptr && stop->load(std::memory_order_relaxed))
        throw Cancelled();
}

void Control::report(double share) const {
    if (progress)
        progress(share);
}

Control Control::step(double from, double to) const {
    Control part = quiet();
    if (progress)
        part.progress = [whole = progress, from, to](double share) { whole(from + share * (to - from)); };
    return part;
}

void parallelFor(std::size_t count, const Control& control, const std::function<void(std::size_t)>& body) {
    static const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
    thread_local bool insideTeam = false;
    const std::size_t wanted = control.threads > 0 ? static_cast<std::size_t>(control.threads) : cores;
    const std::size_t team = insideTeam ? 1 : std::min(wanted, count);

    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::exception_ptr failure;
    std::mutex failureMutex;
    const auto work = [&] {
        const bool wasInside = std::exchange(insideTeam, insideTeam || team > 1);
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                control.checkpoint();
                body(index);
                control.report(static_cast<double>(++done) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
        }
        insideTeam = wasInside;
    };

    std::vector<std::thread> helpers;
    for (std::size_t member = 1; member < team; ++member)
        helpers.emplace_back(work);
    work();
    for (std::thread& helper : helpers)
        helper.join();
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace beplan
