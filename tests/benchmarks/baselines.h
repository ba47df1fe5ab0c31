#pragma once
// What the same jobs take in Power2Stage and PowerTOST where R has them, or else in the tests' subject simulator.

#include <functional>
#include <string>

namespace beplan::benchmark {

/// The least wall time of several runs, in seconds.
double timeOf(const std::function<void()>& job, int repeats);

/// Seconds for 10⁶ simulated studies on one core.
struct Baseline {
    double seconds = 0;
    std::string program;
};

/// The mean over three points spread over the reference map.
Baseline mapPointBaseline();
/// The same for `maurer` or `karalis`.
Baseline estimateDependentBaseline(const std::string& framework);
/// Potvin B, n1 24, CV 30%
Baseline twoStageBaseline();
/// The EMA's ABEL in TRTR|RTRT, n 24, CV 40%, ratio 90%
Baseline abelBaseline();

} // namespace beplan::benchmark
