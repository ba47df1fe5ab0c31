#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>

namespace beplan {

/// Thrown out of a computation whose stop flag was raised.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How a long computation is run: its threads, its stop flag and who hears of its progress. The default uses all
/// cores, never stops and tells nobody. (std::stop_token is missing from Apple's older standard libraries.)
struct Control {
    int threads = 0; ///< 0: one a core
    const std::atomic<bool>* stop = nullptr;
    std::function<void(double)> progress; ///< given the share done, from any worker thread

    /// Throws Cancelled if the stop flag is up.
    void checkpoint() const;
    void report(double share) const;
    /// The control for a step that makes up the shares `from` to `to` of the work.
    [[nodiscard]] Control step(double from, double to) const;
    /// The control for work whose progress is not to be reported.
    [[nodiscard]] Control quiet() const { return {threads, stop, {}}; }
};

/// Calls `body` for every index below `count`, on the control's threads, reporting progress and stopping on request.
/// The first exception is rethrown. A call from inside another takes the threads that the outer one leaves idle, and
/// together they never use more than the outer one may.
void parallelFor(std::size_t count, const Control& control, const std::function<void(std::size_t)>& body);

} // namespace beplan
