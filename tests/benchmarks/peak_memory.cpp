#include "tests/benchmarks/peak_memory.h"

#ifdef _WIN32
#include <windows.h>

#include <psapi.h>
#else
#include <sys/resource.h>
#endif

namespace beplan::benchmark {

#ifdef _WIN32

double peakMegabytes() {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return static_cast<double>(counters.PeakWorkingSetSize) / 1e6;
}

std::optional<double> peakMegabytesOfPrograms() {
    return std::nullopt;
}

#else

namespace {

double peakOf(int who) {
#ifdef __APPLE__
    constexpr double kUnit = 1;
#else
    constexpr double kUnit = 1024;
#endif
    rusage usage{};
    getrusage(who, &usage);
    return static_cast<double>(usage.ru_maxrss) * kUnit / 1e6;
}

} // namespace

double peakMegabytes() {
    return peakOf(RUSAGE_SELF);
}

std::optional<double> peakMegabytesOfPrograms() {
    return peakOf(RUSAGE_CHILDREN);
}

#endif

} // namespace beplan::benchmark
