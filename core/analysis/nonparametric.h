#pragma once

#include "core/data/subject_data.h"
#include "core/numerics/interval.h"

// The Hodges–Lehmann estimate of T − R on the measured scale, with Moses's or Tukey's interval (Hauschke, Steinijans
// and Diletti 1990, Int J Clin Pharmacol Ther Toxicol 28:72). With ties it takes the same order statistics.

namespace beplan::analysis {

struct Shift {
    enum class Basis {
        PeriodDifferences, ///< of the two sequences of a 2×2 crossover, halved
        Groups,
        WalshAverages ///< of each subject's mean T − R
    };

    double estimate = 0;
    std::optional<Interval> interval; ///< none if so few subjects cannot reach the level
    Basis basis = Basis::Groups;
    bool ties = false;
    bool exact = true; ///< beyond 100 subjects a group, or 300 in all, the ranks' law is taken as normal
};

/// With a 1 − 2α interval. None unless both products have values.
std::optional<Shift> hodgesLehmann(const std::vector<Subject>& subjects, double alpha);

} // namespace beplan::analysis
