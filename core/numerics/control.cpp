#include "core/numerics/control.h"

#include "core/numerics/thread_pool.h"

#include <algorithm>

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
    static const int cores = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    const int threads = control.threads > 0 ? control.threads : cores;

    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    ThreadPool::instance().share(threads, static_cast<int>(std::min<std::size_t>(threads, count)) - 1, [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                control.checkpoint();
                body(index);
                control.report(static_cast<double>(++done) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    });
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace beplan
