#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <ostream>

namespace beplan::cli {

/// "40%, 3 s" on the terminal, once the work has lasted long enough to need it. The seconds count on where a search
/// cannot say how far it is.
class ProgressLine {
public:
    /// Without a terminal nothing is shown.
    explicit ProgressLine(std::ostream* terminal) : terminal_(terminal) {}

    /// Shows the line while `work` runs, and wipes it afterwards.
    void during(const std::function<void()>& work);
    /// From any thread.
    void reach(double share);

private:
    std::ostream* terminal_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::atomic<int> percent_ = 0;
};

} // namespace beplan::cli
