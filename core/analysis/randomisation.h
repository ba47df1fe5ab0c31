#pragma once
// Block randomisation. The list follows from the request alone, by integer arithmetic that any program can repeat:
// SplitMix64 (Steele, Lea and Flood 2014) from the state seed + 2^63·(stage − 1), rejection of the words that would
// bias a remainder, and a Fisher–Yates shuffle of each block from its last place down.

#include "core/design/layout.h"

#include <cstdint>
#include <optional>

namespace beplan::analysis {

inline constexpr int kMaxRandomised = 100'000;
/// Larger whole numbers do not survive a spreadsheet or a JSON reader.
inline constexpr std::uint64_t kMaxRandomisationSeed = 999'999'999'999'999;

struct RandomisationRequest {
    Layout layout;
    Subjects subjects;            ///< to be dosed
    std::optional<int> blockSize; ///< a multiple of the number of sequences; none: twice that number
    std::uint64_t seed = 1;
    int stage = 1; ///< 1 or 2; one seed gives the stages unrelated lists
    int firstSubject = 1;
    bool operator==(const RandomisationRequest&) const = default;
};

struct Assignment {
    int subject = 0;
    int block = 0;    ///< from 1
    int sequence = 0; ///< its place in the layout
};

struct Randomisation {
    RandomisationRequest request;
    int blockSize = 0;
    std::vector<Assignment> assignments;
    std::vector<Message> warnings;
};

/// A letter for each period in which that sequence is dosed.
std::string treatmentsOf(const Layout& layout, int sequence);

/// Each block holds the sequences equally often, as long as they all have places left. Throws InputError.
Randomisation randomise(const RandomisationRequest& request);

} // namespace beplan::analysis
