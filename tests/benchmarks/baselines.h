#pragma once
// What the same jobs take in Power2Stage and PowerTOST where R has them, or else in the tests' subject simulator.

#include <QStringList>

#include <functional>
#include <string>

namespace beplan::benchmark {

/// The least wall time of several runs, in seconds.
double timeOf(const std::function<void()>& job, int repeats);

/// Runs a program that is built beside this one, drops its output, and returns its exit status.
int runProgram(const char* name, const QStringList& words);

/// The least time of the command line's whole process. Throws if it fails.
double timeOfCommand(const QString& words, int repeats);

void printAgainst(const char* job, double seconds, double baseline, const std::string& baselineName);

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
/// Potvin B in parallel groups under Welch's test: the mean over three points.
Baseline welchBaseline();

} // namespace beplan::benchmark
