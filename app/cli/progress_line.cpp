#include "app/cli/progress_line.h"

#include <algorithm>
#include <future>
#include <string>

namespace beplan::cli {

using namespace std::chrono_literals;

void ProgressLine::during(const std::function<void()>& work) {
    if (terminal_ == nullptr)
        return work();
    std::future<void> done = std::async(std::launch::async, work);
    std::string line;
    while (done.wait_for(200ms) == std::future_status::timeout)
        if (const auto elapsed = std::chrono::steady_clock::now() - start_; elapsed > 700ms) {
            line = std::to_string(percent_) + "%, " + std::to_string((elapsed + 500ms) / 1s) + " s";
            *terminal_ << '\r' << line << std::flush;
        }
    if (!line.empty())
        *terminal_ << '\r' << std::string(line.size(), ' ') << '\r' << std::flush;
    done.get();
}

void ProgressLine::reach(double share) {
    const int percent = std::min(99, static_cast<int>(100 * share));
    for (int known = percent_; known < percent && !percent_.compare_exchange_weak(known, percent);)
        continue;
}

} // namespace beplan::cli
