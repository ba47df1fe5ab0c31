#pragma once
// Tests and estimation in a combination test (Wassmer and Brannath 2016, Group Sequential and Confirmatory
// Adaptive Designs in Clinical Trials, chapter 8). All values are logarithms, found to 1e-10. Tested against
// Power2Stage's final.tsd.in().

#include "core/design/stage_statistics.h"

namespace beplan::analysis {

/// A value for the test against the lower limit, and one for that against the upper.
struct Sides {
    double lower = 0;
    double upper = 0;
};

/// One stage's two one-sided t-tests.
struct StageTests {
    Sides p;
    Sides z; ///< Φ⁻¹(1 − p)
};

struct CombinationTests {
    StageTests stage1;
    double critical1 = 0;   ///< stage 1 passes if both z reach it
    Sides conditionalError; ///< the levels that are left for stage 2's tests
    std::optional<StageTests> stage2;
    std::optional<Sides> combined;
    double critical2 = 0; ///< for the combined statistics
};

CombinationTests combinationTests(const Plan& plan, const StageResult& stage1,
                                  const std::optional<StageResult>& stage2);

/// The means that neither one-sided combination test rejects at α2. With two weights and stages that contradict each
/// other it can be empty.
Interval repeatedInterval(const Plan& plan, const StageResult& stage1, const StageResult& stage2);

/// The mean at which the one-sided p-value of the stage-wise ordering is one half, where stage 1's boundary is that
/// of a test of ratio 1 at α1. Each direction gives one; the one further from zero is returned.
double medianUnbiasedEstimate(const Plan& plan, const StageResult& stage1, const StageResult& stage2);

} // namespace beplan::analysis
