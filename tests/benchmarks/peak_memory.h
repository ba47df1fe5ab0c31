#pragma once

#include <optional>

namespace beplan::benchmark {

/// The most memory that this process has held so far.
double peakMegabytes();
/// The same for the programs that it has run. Windows does not keep that.
std::optional<double> peakMegabytesOfPrograms();

} // namespace beplan::benchmark
