#pragma once

namespace beplan::benchmark {

/// The most memory that this process has held so far.
double peakMegabytes();

} // namespace beplan::benchmark
