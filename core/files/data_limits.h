#pragma once
// What a data file may hold. Anything larger is refused before it is worked on.

#include <cstddef>

namespace beplan::analysis {

inline constexpr std::size_t kMegabyte = std::size_t{1024} * 1024;
inline constexpr std::size_t kMaxFileBytes = 32 * kMegabyte;
inline constexpr std::size_t kMaxUnpackedBytes = 128 * kMegabyte;
inline constexpr int kMaxRows = 500'000;
inline constexpr int kMaxColumns = 1'000;
inline constexpr int kMaxCells = 5'000'000;
inline constexpr int kMaxSheets = 100;
inline constexpr int kMaxPeriods = 8;
inline constexpr int kMaxSequences = 32;

} // namespace beplan::analysis
